/** The pages and API routes of claims. */
@NullMarked
package org.crewbook.books.web.claim;

import org.jspecify.annotations.NullMarked;
