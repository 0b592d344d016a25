package org.crewbook.tasks.web.task;

import java.time.LocalDate;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.detail.TaskHistoryService;
import org.crewbook.tasks.application.query.ProjectView;
import org.jspecify.annotations.Nullable;

/** A line of a task's history, in words. */
record HistoryRow(String what, String when, @Nullable String previous) {

    static HistoryRow of(TaskHistoryService.Line line, Wording wording) {
        PersonName actor = line.actor();
        return new HistoryRow(
                what(line, wording),
                actor == null
                        ? wording.text("history.automatic", line.at())
                        : wording.text("record.byAt", actor.label(), line.at()),
                Fields.given(line.previous()).isPresent() ? line.previous() : null);
    }

    private static String what(TaskHistoryService.Line line, Wording wording) {
        PersonName person = line.person();
        String detail = line.detail();
        String shown = switch (line.kind()) {
            case DUE, START -> detail.isEmpty() ? wording.text("history.none") : wording.date(LocalDate.parse(detail));
            case PROJECT, LABELS -> detail.isEmpty() ? wording.text("history.none") : detail;
            case BLOCKER_ADDED, BLOCKER_REMOVED, PARENT ->
                detail.isEmpty() ? wording.text("history.none") : "#" + detail;
            case COLUMN -> ProjectView.nameOfColumn(detail, wording);
            case REWARD_OFFERED -> wording.money(Money.ofStored(detail));
            case IMPORTED -> wording.text("import.source." + detail);
            case PRIORITY -> wording.text("priority." + detail);
            default -> person == null ? detail : person.label();
        };
        return wording.text("history." + line.kind(), shown);
    }
}
