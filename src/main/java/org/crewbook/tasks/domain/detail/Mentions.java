package org.crewbook.tasks.domain.detail;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonName;

/**
 * Finds the people whom a text mentions: an {@code @} and their name, in any case and with or without accents. The first
 * name will do if nobody else has it. The longest name that fits wins, so "@Mina Park" is not taken for "@Mina".
 */
public final class Mentions {

    /** A stretch of text that names a person, from its {@code @}. */
    public record Mention(int start, int end, List<PersonName> people) {}

    private static final int LONGEST_NAME = 100;
    private static final Pattern AT = Pattern.compile("(?<![A-Za-z0-9._-])[@＠]");
    // Scripts without spaces have no word ends, so there a name may run straight on into the sentence.
    private static final Pattern WORD_GOES_ON =
            Pattern.compile("[\\p{L}\\p{N}\\p{M}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]]");

    private final Map<String, List<PersonName>> byName = new HashMap<>();
    private final NavigableSet<String> names;

    public Mentions(List<PersonName> people) {
        Map<String, List<PersonName>> byFirstName = people.stream()
                .collect(Collectors.groupingBy(
                        person -> Folding.of(person.name()).split(" ", 2)[0]));
        byFirstName.values().removeIf(namesakes -> namesakes.size() > 1);
        byName.putAll(byFirstName);
        byName.putAll(people.stream().collect(Collectors.groupingBy(person -> Folding.of(person.name()))));
        byName.remove("");
        names = new TreeSet<>(byName.keySet());
    }

    public static boolean couldBeIn(String text) {
        return AT.matcher(text).find();
    }

    public List<Mention> in(String text) {
        List<Mention> found = new ArrayList<>();
        Matcher at = AT.matcher(text);
        int done = 0;
        while (at.find(done)) {
            Optional<Mention> mention = longestAt(text, at.start());
            mention.ifPresent(found::add);
            done = mention.map(Mention::end).orElseGet(at::end);
        }
        return found;
    }

    private Optional<Mention> longestAt(String text, int start) {
        Optional<Mention> longest = Optional.empty();
        for (int end = start + 2; end <= Math.min(text.length(), start + 1 + LONGEST_NAME); end++) {
            String typed = Folding.of(text.substring(start + 1, end));
            List<PersonName> people = byName.get(typed);
            if (people != null
                    && !WORD_GOES_ON.matcher(text).region(end, text.length()).lookingAt()) {
                longest = Optional.of(new Mention(start, end, people));
            }
            if (!Character.isHighSurrogate(text.charAt(end - 1))
                    && !requireNonNullElse(names.ceiling(typed), "").startsWith(typed)) {
                break;
            }
        }
        return longest;
    }
}
