/** The pages and API routes of notifications. */
@NullMarked
package org.crewbook.notifications.web;

import org.jspecify.annotations.NullMarked;
