package org.crewbook.platform.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/**
 * A menu of people or accounts. A few are all in the page. Of more, it has only the chosen one and those that match what
 * is typed into its search box.
 *
 * @param typed what is in the search box
 * @param matches how many of the choices match that
 * @param more whether there are further matches
 */
public record Picker(List<Choice> choices, String chosen, boolean searchable, String typed, int matches, boolean more) {

    /** The search box of the field {@code x} is the parameter {@code find-x}. */
    static final String PREFIX = "find-";

    private static final Pattern ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}$");
    private static final int MOST_AT_ONCE = 200;
    private static final int MOST_MATCHES = 20;
    private static final int MOST_ROWS = 8;

    /** The fixed entries, such as "Nobody", come first and are always there. */
    static <T> Picker of(
            List<Choice> fixed,
            Candidates<T> candidates,
            Function<T, Choice> entry,
            String chosen,
            String typed,
            Locale language) {
        List<Choice> choices = new ArrayList<>(fixed);
        if (!candidates.exceed(MOST_AT_ONCE)) {
            candidates.all().stream()
                    .map(entry)
                    .sorted(Languages.byName(language, Choice::label))
                    .forEach(choices::add);
            return new Picker(choices, chosen, false, "", 0, false);
        }
        SearchText text = new Checks().attempt(() -> SearchText.of(typed), SearchText.NONE);
        Page<Choice> found = text.isEmpty()
                ? new Page<>(List.of(), null, 0)
                : candidates.matching(text, MOST_MATCHES).map(entry);
        choices.addAll(found.items());
        new Checks()
                .attempt(() -> Optional.of(Fields.uuid("id", chosen)), Optional.<UUID>empty())
                .flatMap(candidates::withId)
                .map(entry)
                .filter(current -> !choices.contains(current))
                .ifPresent(choices::add);
        String selected = found.items().size() == 1 ? found.items().get(0).value() : chosen;
        return new Picker(choices, selected, true, typed, found.items().size(), found.next() != null);
    }

    /** A choice's value ends in the id of what it stands for. */
    Picker annotatedBy(PickerNotes source, Wording wording) {
        Map<UUID, String> notes = source.about(
                choices.stream().flatMap(choice -> idOf(choice).stream()).toList(), wording);
        List<Choice> annotated = choices.stream()
                .map(choice -> idOf(choice)
                        .map(notes::get)
                        .map(note -> new Choice(choice.value(), choice.label() + " · " + note))
                        .orElse(choice))
                .toList();
        return new Picker(annotated, chosen, searchable, typed, matches, more);
    }

    /** While there are several matches to choose from, the menu stands open as a list. */
    public @Nullable Integer rows() {
        return matches > 1 ? Math.min(MOST_ROWS, choices.size()) : null;
    }

    public boolean foundNothing() {
        return !typed.isBlank() && matches == 0;
    }

    private static Optional<UUID> idOf(Choice choice) {
        return ID.matcher(choice.value()).results().findFirst().map(found -> UUID.fromString(found.group()));
    }
}
