/** Pages and API routes for a person's own details, sign-ins and second step. */
@NullMarked
package org.crewbook.people.web.profile;

import org.jspecify.annotations.NullMarked;
