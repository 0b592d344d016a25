package org.crewbook.platform.pages;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crewbook.platform.language.RequestFields;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** Works out what a form shows on one request: what was typed or kept as a draft, and what is wrong with it. */
final class FormState {

    static final String ALREADY_SENT = "FORM.ALREADY_SENT";
    static final String STALE = "REQUEST.STALE";

    private final HttpServletRequest request;
    private final Wording wording;
    private List<Violation> violations = List.of();
    private List<Record> submitted = List.of();
    private @Nullable Map<String, String> draft;

    FormState(HttpServletRequest request, Wording wording) {
        this.request = request;
        this.wording = wording;
    }

    void refuse(List<Violation> reasons, List<Record> forms) {
        violations = reasons;
        submitted = forms;
    }

    /** What was typed, if a form of this type has just been refused. */
    Record typedOr(Record otherwise) {
        return submitted.stream()
                .filter(otherwise.getClass()::isInstance)
                .findFirst()
                .orElse(otherwise);
    }

    boolean wasRefused() {
        return !violations.isEmpty();
    }

    boolean wasRefusedFor(String code) {
        return violations.stream().anyMatch(violation -> violation.code().equals(code));
    }

    Form form(Record typed, List<TextRule> rules) {
        return formOf(valuesOf(typed), rules);
    }

    Form form(List<Record> parts, List<TextRule> rules) {
        Map<String, @Nullable String> values = new LinkedHashMap<>();
        parts.forEach(part -> values.putAll(valuesOf(part)));
        return formOf(values, rules);
    }

    Form editForm(Record typed, Record saved, List<TextRule> rules) {
        Map<String, @Nullable String> values = valuesOf(typed);
        String shown = draft().getOrDefault(FieldMerge.PARAMETER, request.getParameter(FieldMerge.PARAMETER));
        if (shown == null && !wasRefusedFor(STALE)) {
            Form form = formOf(values, rules);
            // A post that did not say what it had shown must not pass for one that has seen what is saved.
            form.edits(wasRefused() ? "" : FieldMerge.fingerprintOf(saved));
            return form;
        }
        FieldMerge merge = FieldMerge.of(requireNonNullElse(shown, ""), values, saved);
        Form form = formOf(merge.values(), rules);
        form.edits(FieldMerge.fingerprintOf(saved));
        Map<String, @Nullable String> theirs = FormFields.valuesOf(saved);
        for (String field : merge.clashes()) {
            if (Form.isPassword(field)) {
                continue;
            }
            String label = wording.hasLabel(field) ? "field." + field : "form.theirs";
            form.clash(field, new Fact(label, requireNonNullElse(theirs.get(field), "")), wording.text("form.clash"));
        }
        if (!merge.clashes().isEmpty() && !wasRefusedFor(STALE)) {
            form.reject(null, wording.explain(Violation.of(STALE)));
        }
        return form;
    }

    /** A box that is not ticked sends nothing, so a draft that lacks a field says that it was empty. */
    private Map<String, @Nullable String> valuesOf(Record typed) {
        Map<String, @Nullable String> values = FormFields.valuesOf(typed);
        boolean whole = draft().containsKey(FieldMerge.PARAMETER);
        values.replaceAll((name, value) -> whole || draft().containsKey(name) ? draft().get(name) : value);
        return values;
    }

    private Form formOf(Map<String, @Nullable String> values, List<TextRule> rules) {
        Map<String, String> shown = new LinkedHashMap<>();
        values.forEach((name, value) -> shown.put(name, requireNonNullElse(value, "")));
        Form form = new Form(shown, rules);
        violations.forEach(violation -> form.reject(RequestFields.atFaultIn(violation), wording.explain(violation)));
        return form;
    }

    /** A form keeps its key through a summary, a refusal or a sign-in, so that it is still the same form when it is sent. */
    private Map<String, String> draft() {
        if (draft == null) {
            draft = Draft.collect(request);
            if (!wasRefusedFor(ALREADY_SENT)) {
                request.setAttribute(Form.KEY, draft.getOrDefault(Form.KEY, request.getParameter(Form.KEY)));
            }
            Draft.keepForSwitching(request);
        }
        return draft;
    }
}
