/** Tells people what concerns them, in the app and by mail. Other modules call {@link org.crewbook.notifications.Notifier}. */
@NullMarked
package org.crewbook.notifications;

import org.jspecify.annotations.NullMarked;
