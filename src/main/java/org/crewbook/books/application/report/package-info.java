/** Reading the books: reports, the journal, and their exports. */
@NullMarked
package org.crewbook.books.application.report;

import org.jspecify.annotations.NullMarked;
