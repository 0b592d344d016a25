/** Use cases for joining: registration, invitations, and the rules for both. */
@NullMarked
package org.crewbook.people.application.joining;

import org.jspecify.annotations.NullMarked;
