/** The record of sign-ins, and of changes to roles, rules and settings. */
@NullMarked
package org.crewbook.platform.audit;

import org.jspecify.annotations.NullMarked;
