/** The pages and API routes for keeping the books. */
@NullMarked
package org.crewbook.books.web;

import org.jspecify.annotations.NullMarked;
