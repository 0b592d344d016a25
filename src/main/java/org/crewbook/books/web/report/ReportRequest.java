package org.crewbook.books.web.report;

import org.crewbook.books.application.report.JournalQueries;
import org.jspecify.annotations.Nullable;

/** What a report is asked for: a period, this financial year unless given; or the day of a balance sheet, today unless given. */
record ReportRequest(
        @Nullable String from,
        @Nullable String to,
        @Nullable String on,
        @Nullable String activity,
        @Nullable String q,
        @Nullable String accountId) {

    JournalQueries.Filter filter() {
        return new JournalQueries.Filter(from, to, q, activity);
    }
}
