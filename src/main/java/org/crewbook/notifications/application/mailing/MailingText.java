package org.crewbook.notifications.application.mailing;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.platform.markdown.SafeMarkdown;
import org.crewbook.shared.Checks;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** What a mailing says, in Markdown. Fields such as <code>{name}</code> are filled in for each recipient. */
public record MailingText(String subject, String text) {

    public static final TextRule SUBJECT = TextRule.line("subject", 1, 200);
    public static final TextRule TEXT = TextRule.paragraphs("text", 1, 20_000);
    public static final List<String> FIELDS = List.of("name", "number", "owed", "link");
    private static final Pattern FIELD = Pattern.compile("\\{\\{ *(\\p{L}+) *}}|\\{(\\p{L}+)}");
    private static final int MOST_FIELDS = 100;

    /** The mailing as one person gets it. */
    public record Letter(String subject, String plain, String html) {}

    public static MailingText typed(@Nullable String subject, @Nullable String text) {
        Checks checks = new Checks();
        MailingText typed = new MailingText(checks.text(SUBJECT, subject), checks.text(TEXT, text));
        checks.refuseIfAny();
        if (typed.fieldNames().filter(FIELDS::contains).count() > MOST_FIELDS) {
            throw Violation.of("MAILING.TOO_MANY_FIELDS")
                    .at("text")
                    .with("maximum", MOST_FIELDS)
                    .refusal();
        }
        return typed;
    }

    /** What looks like a field and is none. It is sent as it stands. */
    public List<String> unknownFields() {
        return fieldNames()
                .filter(name -> !FIELDS.contains(name))
                .distinct()
                .map(name -> "{" + name + "}")
                .toList();
    }

    boolean asksForMoney() {
        return fieldNames().anyMatch(name -> name.equals("owed") || name.equals("link"));
    }

    /** A value stays text in the HTML, whatever Markdown would make of it. Only the link, which is ours, is left to become one. */
    Letter filledWith(Map<String, String> values) {
        Map<String, String> escaped = new HashMap<>(values);
        escaped.replaceAll((name, value) -> name.equals("link") ? value : SafeMarkdown.escape(value));
        return new Letter(
                SUBJECT.shorten(fill(subject, values)),
                fill(text, values),
                SafeMarkdown.of(fill(text, escaped)).html());
    }

    private Stream<String> fieldNames() {
        return FIELD.matcher(subject + "\n" + text).results().map(MailingText::nameOf);
    }

    private static String fill(String template, Map<String, String> values) {
        return FIELD.matcher(template)
                .replaceAll(field -> Matcher.quoteReplacement(values.getOrDefault(nameOf(field), field.group())));
    }

    private static String nameOf(MatchResult field) {
        return requireNonNullElse(field.group(1), field.group(2)).toLowerCase(Locale.ROOT);
    }
}
