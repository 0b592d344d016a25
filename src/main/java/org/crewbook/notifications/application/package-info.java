/** Each person's notifications, and their choice of which to get. */
@NullMarked
package org.crewbook.notifications.application;

import org.jspecify.annotations.NullMarked;
