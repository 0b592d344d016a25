/** Spring Security, set up for pages (sessions and remember-me) and for the API (tokens alone). */
@NullMarked
package org.crewbook.people.web.security;

import org.jspecify.annotations.NullMarked;
