package org.crewbook.people.application.files;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crewbook.people.NamedPerson;
import org.crewbook.people.PersonView;
import org.crewbook.people.Recognised;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.sheets.Warnings;
import org.jspecify.annotations.Nullable;

/** Tells who each row is: by member number where the name or the address agrees, then as {@link Newcomers} does. */
final class RowMatcher {

    /** With no id, the row is passed over: it repeats another, or could be several people. */
    record Match(
            ImportedRow row,
            Recognised.How how,
            @Nullable PersonId id,
            @Nullable PersonView current) {}

    private final Map<PersonId, PersonView> byId;
    private final Map<String, PersonView> byNumber = new HashMap<>();
    private final Map<PersonId, ImportedRow> claimed = new HashMap<>();

    private final boolean lenient;
    private final Warnings warnings;

    /** @param lenient only member numbers tell two rows of one name apart */
    RowMatcher(List<PersonView> known, boolean lenient, Warnings warnings) {
        this.lenient = lenient;
        this.warnings = warnings;
        byId = known.stream().collect(Collectors.toMap(PersonView::id, person -> person));
        known.stream()
                .filter(person -> person.number() != null)
                .forEach(person -> byNumber.put(person.number(), person));
    }

    List<Match> match(List<ImportedRow> rows, Map<NamedPerson, Recognised> recognised) {
        rows.forEach(row -> numbered(row).ifPresent(person -> claimed.putIfAbsent(person.id(), row)));
        return rows.stream()
                .map(row -> match(row, requireNonNull(recognised.get(row.named))))
                .toList();
    }

    Optional<PersonView> holderOf(String number) {
        return Optional.ofNullable(byNumber.get(number));
    }

    private Match match(ImportedRow row, Recognised found) {
        Optional<PersonView> numbered = numbered(row);
        if (numbered.isPresent()) {
            PersonView person = numbered.get();
            return row.equals(claimed.get(person.id()))
                    ? new Match(row, Recognised.How.BY_NUMBER, person.id(), person)
                    : repeat(row);
        }
        PersonId id = found.id();
        if (id == null) {
            return new Match(row, found.how(), null, null);
        }
        PersonView current = byId.get(id);
        ImportedRow earlier = claimed.get(id);
        boolean sameAddress = found.how() == Recognised.How.BY_EMAIL
                || (earlier != null
                        && !row.named.email().isEmpty()
                        && row.named.email().equalsIgnoreCase(earlier.named.email()));
        boolean otherNumber = current != null
                && current.number() != null
                && row.detail(ColumnTarget.NUMBER).isPresent();
        if (sameAddress && otherNumber && !lenient && current != null && !sameName(current, row)) {
            warnings.add(FileRefusals.about("IMPORT.SHARED_EMAIL", row.line, row.named.name())
                    .with("name", current.name()));
            return new Match(row.withoutAddress(), Recognised.How.NEW, PersonId.random(), null);
        }
        if (earlier == null && (sameAddress || !otherNumber || found.how() == Recognised.How.CHOSEN)) {
            claimed.put(id, row);
            return new Match(
                    found.how() == Recognised.How.CHOSEN ? row.called(found.name()) : row, found.how(), id, current);
        }
        if (earlier != null && (sameAddress || areAlike(row, earlier))) {
            return repeat(row);
        }
        // A namesake, whose row says something else.
        return new Match(row, Recognised.How.NEW, PersonId.random(), null);
    }

    private Optional<PersonView> numbered(ImportedRow row) {
        return row.detail(ColumnTarget.NUMBER)
                .flatMap(this::holderOf)
                .filter(person -> sameName(person, row) || row.named.email().equalsIgnoreCase(person.email()));
    }

    private boolean areAlike(ImportedRow row, ImportedRow earlier) {
        return lenient
                ? row.detail(ColumnTarget.NUMBER).equals(earlier.detail(ColumnTarget.NUMBER))
                : row.saysTheSameAs(earlier);
    }

    private static boolean sameName(PersonView person, ImportedRow row) {
        return Folding.of(person.name()).equals(Folding.of(row.named.name()));
    }

    private static Match repeat(ImportedRow row) {
        return new Match(row, Recognised.How.BY_NAME, null, null);
    }
}
