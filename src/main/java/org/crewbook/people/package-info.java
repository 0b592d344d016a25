/** Who belongs to the organisation, in which role, and how they sign in. Other modules look people up in {@link org.crewbook.people.PeopleDirectory} and hear of changes through events, inside the same transaction. */
@NullMarked
package org.crewbook.people;

import org.jspecify.annotations.NullMarked;
