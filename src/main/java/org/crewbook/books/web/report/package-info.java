/** The pages, API routes and downloads of reports. */
@NullMarked
package org.crewbook.books.web.report;

import org.jspecify.annotations.NullMarked;
