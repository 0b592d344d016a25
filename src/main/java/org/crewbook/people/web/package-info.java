/** The pages and API routes of people. */
@NullMarked
package org.crewbook.people.web;

import org.jspecify.annotations.NullMarked;
