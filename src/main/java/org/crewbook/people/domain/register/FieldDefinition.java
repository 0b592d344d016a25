package org.crewbook.people.domain.register;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldVisibility;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** What a field is called, what it holds and who sees it. Only a field of choices has any. */
public record FieldDefinition(String name, FieldType type, List<String> choices, FieldVisibility visibility) {

    public static final TextRule NAME = TextRule.line("name", 1, 60);
    private static final TextRule CHOICE = TextRule.line("choices", 1, 80);
    private static final TextRule TEXT = TextRule.line("value", 0, 1000);
    private static final int MOST_CHOICES = 100;
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,18}(\\.[0-9]{1,9})?");

    public static FieldDefinition typed(
            @Nullable String name, FieldType type, List<String> choices, FieldVisibility visibility) {
        Checks checks = new Checks();
        FieldDefinition definition = new FieldDefinition(
                checks.text(NAME, name),
                type,
                type == FieldType.CHOICE ? checks.attempt(() -> choicesOf(choices), List.of()) : List.of(),
                visibility);
        checks.refuseIfAny();
        return definition;
    }

    /** Reads a number as {@code 12.5}, a date as {@code 2027-01-31}, and yes or no as {@code true} or {@code false}. Nothing, if it is empty. */
    public Optional<FieldValue> read(@Nullable String typed) {
        try {
            return Fields.given(TEXT.accept(requireNonNullElse(typed, "").replaceAll("\\R", " ")))
                    .map(this::stored)
                    .map(content -> new FieldValue(content, type == FieldType.YES_NO ? "" : Folding.of(content)));
        } catch (Refusal refusal) {
            throw Refusal.of(refusal.violations().stream()
                    .map(violation -> violation.at("fields." + name).with("field", name))
                    .toList());
        }
    }

    private String stored(String text) {
        return switch (type) {
            case TEXT -> text;
            case NUMBER ->
                Optional.of(text)
                        .filter(DECIMAL.asMatchPredicate())
                        .map(number ->
                                new BigDecimal(number).stripTrailingZeros().toPlainString())
                        .orElseThrow(() -> Violation.of("MONEY.NOT_A_NUMBER")
                                .with("example", "12.5")
                                .refusal());
            case DATE -> Fields.date("value", text).toString();
            case CHOICE -> oneOf(choices, text);
            case YES_NO -> oneOf(List.of("true", "false"), text);
        };
    }

    private static String oneOf(List<String> allowed, String text) {
        return allowed.contains(text)
                ? text
                : allowed.stream()
                        .filter(choice -> Folding.of(choice).equals(Folding.of(text)))
                        .findFirst()
                        .orElseThrow(() -> Violation.of("FIELD.NOT_ONE_OF")
                                .with("choices", String.join(", ", allowed))
                                .refusal());
    }

    private static List<String> choicesOf(List<String> typed) {
        if (typed.isEmpty()) {
            throw Fields.missing("choices");
        }
        if (typed.size() > MOST_CHOICES) {
            throw Fields.tooMany("choices", MOST_CHOICES);
        }
        return typed.stream().map(CHOICE::accept).distinct().toList();
    }
}
