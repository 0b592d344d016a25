/** Keeping and reading the register: a person's entry, the organisation's own fields, and groups. */
@NullMarked
package org.crewbook.people.application.register;

import org.jspecify.annotations.NullMarked;
