/** Writing to many people: each gets a mail of their own, and can turn news off. */
@NullMarked
package org.crewbook.notifications.application.mailing;

import org.jspecify.annotations.NullMarked;
