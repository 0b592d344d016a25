/** Use cases for a person's own details and data. */
@NullMarked
package org.crewbook.people.application.profile;

import org.jspecify.annotations.NullMarked;
