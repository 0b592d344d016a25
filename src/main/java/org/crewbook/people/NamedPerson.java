package org.crewbook.people;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A person as a file names them. Either part may be empty. */
public record NamedPerson(String name, String email) {
    private static final Pattern BOTH = Pattern.compile("([^<]*)<([^<>\\s]+@[^<>\\s]+)>");

    /** The name may itself be an address, or end in one as mail programs write it. */
    public static Optional<NamedPerson> of(String name, String email) {
        String text = name.replaceAll("[\\s\\p{Cc}]+", " ").strip();
        Matcher both = BOTH.matcher(text);
        if (both.matches()) {
            return Optional.of(new NamedPerson(both.group(1).strip(), both.group(2)));
        }
        if (text.contains("@") && !text.contains(" ") && email.isEmpty()) {
            return Optional.of(new NamedPerson(text, text));
        }
        return text.isEmpty() && email.isEmpty() ? Optional.empty() : Optional.of(new NamedPerson(text, email));
    }
}
