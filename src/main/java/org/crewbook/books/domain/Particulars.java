package org.crewbook.books.domain;

import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * What an entry says besides its lines.
 *
 * @param party who paid or was paid
 * @param activity such as "Summer fair", across categories
 * @param dossier what its receipts are kept under
 */
public record Particulars(LocalDate date, String text, String party, String activity, UUID dossier, PersonId author) {

    public static final TextRule TEXT = TextRule.line("text", 0, 200);
    public static final TextRule PARTY = TextRule.line("party", 0, 200);
    public static final TextRule ACTIVITY = TextRule.line("activity", 0, 80);

    public static Particulars typed(
            @Nullable String date,
            @Nullable String text,
            @Nullable String party,
            @Nullable String activity,
            UUID dossier,
            PersonId author) {
        Checks checks = new Checks();
        Particulars typed = new Particulars(
                checks.attempt(() -> Fields.date("date", date), LocalDate.EPOCH),
                checks.text(TEXT, text),
                checks.text(PARTY, party),
                checks.text(ACTIVITY, activity),
                dossier,
                author);
        checks.refuseIfAny();
        return typed;
    }

    public static Particulars of(LocalDate date, String text, PersonId author) {
        return new Particulars(date, TEXT.shorten(text), "", "", UUID.randomUUID(), author);
    }

    public Particulars on(LocalDate day) {
        return new Particulars(day, text, party, activity, dossier, author);
    }

    public Particulars by(PersonId other) {
        return new Particulars(date, text, party, activity, dossier, other);
    }

    public Particulars in(UUID otherDossier) {
        return new Particulars(date, text, party, activity, otherDossier, author);
    }
}
