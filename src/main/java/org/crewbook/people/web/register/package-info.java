/** The pages and API routes of groups, the register's own fields, and doing one thing to many people. */
@NullMarked
package org.crewbook.people.web.register;

import org.jspecify.annotations.NullMarked;
