/** Pages and API routes for registration, invitations and forgotten passwords. */
@NullMarked
package org.crewbook.people.web.joining;

import org.jspecify.annotations.NullMarked;
