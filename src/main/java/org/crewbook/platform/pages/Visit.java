package org.crewbook.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.once.AlreadyAnswered;
import org.crewbook.platform.once.KeyedRequest;
import org.crewbook.platform.once.Once;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.AmountReader;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;

/**
 * One request for a page. A controller takes this as an argument, and it gives every form the same manners: success
 * redirects and says what happened, a refusal shows the form again as it was typed, and a repeat does nothing.
 */
public final class Visit {

    /** Joins the values of a field that has several, as Spring's binder does. */
    static final String BETWEEN_VALUES = ",";

    private static final String ALREADY_SENT = "FORM.ALREADY_SENT";

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Wording wording;
    private final Once once;
    private List<Violation> violations = List.of();
    private @Nullable Map<String, String> draft;

    Visit(HttpServletRequest request, HttpServletResponse response, Wording wording, Once once) {
        this.request = request;
        this.response = response;
        this.wording = wording;
        this.once = once;
    }

    public Wording wording() {
        return wording;
    }

    public Locale language() {
        return wording.language();
    }

    /** Reads amounts as this person types them. */
    public AmountParser amounts() {
        return (field, text, unit) -> new AmountReader(language(), unit).read(field, text);
    }

    /** Writes a number into a field so that {@link #amounts} reads it back. */
    public String editable(BigDecimal number) {
        return new AmountReader(language(), new Unit("", 0)).write(number);
    }

    /** The same as taking the record as an argument, for a page on which the difference in speed counts. */
    public <R extends Record> R read(Class<R> typed) {
        return QueryRecords.read(typed, request);
    }

    /** The app's context path. */
    public String root() {
        return request.getContextPath();
    }

    /** This page with its filters, less one parameter. */
    public String here(String without) {
        return Requests.pathAndQuery(request, List.of(without));
    }

    public Outcome done(String path, String noticeKey, Object... arguments) {
        return new Outcome(path, wording.text(noticeKey, arguments), "");
    }

    /** The page that a button says it is on, if that is one of ours. */
    public String back(String otherwise) {
        return Requests.back(request).orElse(otherwise);
    }

    /** Runs a use case once for the form's key, and redirects; if it is refused, shows the page again. */
    public ModelAndView submit(Supplier<Outcome> useCase, Supplier<ModelAndView> again) {
        return attempt(() -> redirect(once(useCase)), again);
    }

    /** For a button with nothing typed: a refusal is told on the page that the button was on. */
    public ModelAndView press(Supplier<Outcome> useCase, String pathIfRefused) {
        return follow(() -> redirect(once(useCase)), pathIfRefused);
    }

    /** Takes a step that may be refused, in which case the reason is told on the page at that path. */
    public ModelAndView follow(Supplier<ModelAndView> step, String pathIfRefused) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            requireCorrectable(refusal);
            Notice.refusing(wording.explain(refusal)).leaveFor(request);
            return redirectTo(pathIfRefused);
        }
    }

    /** Takes a step that may be refused, in which case the other page is shown with the reasons. */
    public ModelAndView attempt(Supplier<ModelAndView> step, Supplier<ModelAndView> again) {
        try {
            return step.get();
        } catch (Refusal refusal) {
            requireCorrectable(refusal);
            violations = refusal.violations();
            Failure.of(refusal).applyTo(response);
            return again.get();
        }
    }

    /** Runs a use case unless this form has been sent before. */
    public Outcome once(Supplier<Outcome> useCase) {
        String key = request.getParameter(Form.KEY);
        if (key == null) {
            return useCase.get();
        }
        String sender = SignedIn.of(request)
                .map(person -> person.actor().id().toString())
                .orElse("");
        try {
            KeyedRequest keyed = KeyedRequest.of("form " + sender, key, content());
            boolean holdsPassword = request.getParameterMap().keySet().stream().anyMatch(Visit::isPassword);
            return once.run(holdsPassword ? keyed.hardened() : keyed, useCase, Outcome::asReply);
        } catch (AlreadyAnswered repeat) {
            return Outcome.of(repeat.reply());
        } catch (Refusal refusal) {
            throw refusal.code().equals("REQUEST.KEY_REUSED")
                    ? Violation.of(ALREADY_SENT).refusal()
                    : refusal;
        }
    }

    public ModelAndView redirect(Outcome outcome) {
        Notice.of(outcome).leaveFor(request);
        return redirectTo(outcome.path());
    }

    public boolean wasRefusedFor(String code) {
        return violations.stream().anyMatch(violation -> violation.code().equals(code));
    }

    /**
     * Shows a form whose fields are the record's components, which are all strings.
     *
     * @param rules the domain's rules for those fields, so that the browser can check them too
     */
    public Form form(Record typed, TextRule... rules) {
        if (draft == null) {
            draft = Draft.collect(request);
            carryKey(draft);
            Draft.keepForSwitching(request);
        }
        Map<String, String> values = new LinkedHashMap<>();
        DirectFieldAccessor fields = new DirectFieldAccessor(typed);
        for (RecordComponent component : typed.getClass().getRecordComponents()) {
            String name = component.getName();
            values.put(name, draft.getOrDefault(name, Objects.toString(fields.getPropertyValue(name), "")));
        }
        return rejecting(new Form(values, List.of(rules)));
    }

    /** A form keeps its key through a summary, a refusal or a sign-in, so that it is still the same form when it is sent. */
    private void carryKey(Map<String, String> restored) {
        if (!wasRefusedFor(ALREADY_SENT)) {
            request.setAttribute(Form.KEY, restored.getOrDefault(Form.KEY, request.getParameter(Form.KEY)));
        }
    }

    private Form rejecting(Form form) {
        violations.forEach(violation -> form.reject(violation.field(), wording.explain(violation)));
        return form;
    }

    /** The values of a field that has several, such as a row of boxes. */
    public static List<String> valuesOf(@Nullable String field) {
        return Arrays.stream(requireNonNullElse(field, "").split(BETWEEN_VALUES))
                .filter(value -> !value.isBlank())
                .toList();
    }

    static boolean isPassword(String field) {
        return field.toLowerCase(Locale.ROOT).endsWith("password");
    }

    private String content() {
        StringBuilder content = new StringBuilder(Requests.path(request));
        new TreeMap<>(request.getParameterMap()).forEach((name, values) -> {
            if (!name.startsWith("_")) {
                Arrays.stream(values)
                        .forEach(value ->
                                content.append('\n').append(name).append('=').append(URLEncoder.encode(value, UTF_8)));
            }
        });
        return content.toString();
    }

    private static void requireCorrectable(Refusal refusal) {
        if (refusal.kind() == Refusal.Kind.FORBIDDEN || refusal.kind() == Refusal.Kind.NOT_FOUND) {
            throw refusal;
        }
    }

    public static ModelAndView redirectTo(String path) {
        // Spring would take braces for a template.
        return new ModelAndView(new RedirectView(path.replace("{", "%7B").replace("}", "%7D"), true, false, false));
    }
}
