/** The demo's mailing. */
@NullMarked
package org.crewbook.notifications.operator;

import org.jspecify.annotations.NullMarked;
