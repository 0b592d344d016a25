package org.crewbook.platform.pages;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** A form as a page shows it: what was typed, and what is wrong with it. */
public final class Form {

    static final String KEY = "_key";

    static final String VERSION = "version";

    /** Joins the values of a field that has several, as Spring's binder does. */
    static final String BETWEEN_VALUES = ",";

    private final Map<String, String> values;
    private final List<TextRule> rules;
    private final Map<String, String> errors = new LinkedHashMap<>();
    private final List<String> generalErrors = new ArrayList<>();
    private String fingerprint = "";
    private final Map<String, Fact> savedMeanwhile = new LinkedHashMap<>();

    /** The values come in the order of the fields on the page. */
    Form(Map<String, String> values, List<TextRule> rules) {
        this.values = values;
        this.rules = rules;
    }

    /** The values of a field that has several, such as a row of boxes. */
    public static List<String> valuesOf(@Nullable String field) {
        return Arrays.stream(requireNonNullElse(field, "").split(BETWEEN_VALUES))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    static boolean isPassword(String field) {
        return field.toLowerCase(Locale.ROOT).endsWith("password");
    }

    void reject(@Nullable String field, String message) {
        if (field != null && values.containsKey(field) && !field.equals(VERSION)) {
            errors.merge(field, message, (first, second) -> first + " " + second);
        } else {
            generalErrors.add(message);
        }
    }

    /** Makes it an edit of the record as it is saved now. Having seen any clashes, the person may save again. */
    void edits(String fingerprintOfSaved) {
        fingerprint = fingerprintOfSaved;
    }

    /** Marks a field that someone else has changed too, and shows what they saved. */
    void clash(String field, Fact theirs, String message) {
        errors.put(field, message);
        savedMeanwhile.put(field, theirs);
    }

    /** How to show someone else's value of a field that clashes, where that is not as a browser would send it. */
    public Form savedAs(String field, String inWords) {
        savedMeanwhile.computeIfPresent(field, (name, raw) -> new Fact(raw.label(), inWords));
        return this;
    }

    public String fingerprint() {
        return fingerprint;
    }

    /** Gives a field a value if it has none. */
    public Form orElse(String field, String value) {
        values.compute(field, (name, typed) -> typed == null || typed.isEmpty() ? value : typed);
        return this;
    }

    /** For a page that does not show the field: what is said of it goes to the top. */
    public Form without(String field) {
        Optional.ofNullable(errors.remove(field)).ifPresent(generalErrors::add);
        return this;
    }

    public Map<String, String> values() {
        return values;
    }

    public String value(String field) {
        return values.getOrDefault(field, "");
    }

    public @Nullable TextRule rule(String field) {
        return rules.stream()
                .filter(rule -> rule.field().equals(field))
                .findFirst()
                .orElse(null);
    }

    public boolean has(String field, Object value) {
        return valuesOf(value(field)).contains(value.toString());
    }

    public @Nullable String error(String field) {
        return errors.get(field);
    }

    /** The first field at fault takes the focus; with none at fault, the one that asks for it. */
    public boolean focuses(String field, boolean asksForFocus) {
        return values.keySet().stream()
                .filter(errors::containsKey)
                .findFirst()
                .map(field::equals)
                .orElse(asksForFocus && generalErrors.isEmpty());
    }

    public List<String> generalErrors() {
        return generalErrors;
    }

    public boolean hasFieldErrors() {
        return !errors.isEmpty();
    }

    public List<Fact> savedMeanwhile() {
        return List.copyOf(savedMeanwhile.values());
    }
}
