/** Opening the books, daily entries, the chart, receipts, years and rules. */
@NullMarked
package org.crewbook.books.application;

import org.jspecify.annotations.NullMarked;
