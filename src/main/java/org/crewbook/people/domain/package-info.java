/** People, the rules of the roster, passwords and tokens. */
@NullMarked
package org.crewbook.people.domain;

import org.jspecify.annotations.NullMarked;
