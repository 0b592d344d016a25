package org.crewbook.tasks.domain.detail;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonName;

/**
 * Finds the people whom a text mentions: an {@code @} and their name, in any case and with or without accents. The first
 * name will do if nobody else has it. The longest name that fits wins, so "@Mina Park" is not taken for "@Mina".
 */
public final class Mentions {

    /**
     * A stretch of text that names a person, from its {@code @}.
     *
     * @param clear false for a first name that several people have, which tells none of them
     */
    public record Mention(String text, List<PersonName> people, boolean clear) {}

    /** The most characters that are read for one mention: the sign, a name, a namesake's number, and what follows. */
    public static final int LONGEST = 112;

    private static final Pattern AT = Pattern.compile("(?<![A-Za-z0-9._-])[@＠]");
    // Scripts without spaces have no word ends, so there a name may run straight on into the sentence.
    private static final Pattern WORD_GOES_ON =
            Pattern.compile("[\\p{L}\\p{N}\\p{M}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}]]");

    private final Map<String, List<PersonName>> byName = new HashMap<>();
    private final Map<String, List<PersonName>> byFirstName;
    private final NavigableSet<String> names;

    public Mentions(List<PersonName> people) {
        byFirstName = people.stream()
                .collect(Collectors.groupingBy(
                        person -> Folding.of(person.name()).split(" ", 2)[0]));
        byName.putAll(people.stream().collect(Collectors.groupingBy(person -> Folding.of(person.name()))));
        people.stream()
                .filter(person -> person.namesake() != null)
                .forEach(person -> byName.put(Folding.of(person.label()), List.of(person)));
        names = new TreeSet<>(byName.keySet());
        names.addAll(byFirstName.keySet());
        names.remove("");
    }

    public static boolean couldBeIn(String text) {
        return AT.matcher(text).find();
    }

    /** Whether a mention can begin after that character. In an e-mail address, the sign follows a letter. */
    public static boolean canFollow(int character) {
        return couldBeIn(Character.toString(character) + "@");
    }

    /** The mention that a text begins with. */
    public Optional<Mention> atStartOf(String text) {
        Optional<Mention> longest = Optional.empty();
        for (int end = 2; end <= Math.min(text.length(), LONGEST - 2); end++) {
            String typed = Folding.of(text.substring(1, end));
            if (names.contains(typed)
                    && !WORD_GOES_ON.matcher(text).region(end, text.length()).lookingAt()) {
                List<PersonName> people = byName.getOrDefault(typed, byFirstName.getOrDefault(typed, List.of()));
                longest = Optional.of(
                        new Mention(text.substring(0, end), people, byName.containsKey(typed) || people.size() == 1));
            }
            if (!Character.isHighSurrogate(text.charAt(end - 1))
                    && !requireNonNullElse(names.ceiling(typed), "").startsWith(typed)) {
                break;
            }
        }
        return longest;
    }
}
