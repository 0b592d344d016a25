/** What the register holds beyond a name: member numbers, contact details, the organisation's own fields, and groups. */
@NullMarked
package org.crewbook.people.domain.register;

import org.jspecify.annotations.NullMarked;
