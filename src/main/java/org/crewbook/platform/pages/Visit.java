package org.crewbook.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.once.AlreadyAnswered;
import org.crewbook.platform.once.KeyedRequest;
import org.crewbook.platform.once.Once;
import org.crewbook.platform.settings.Settings;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.AmountReader;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;

/**
 * One request for a page. A controller takes this as an argument, and it gives every form the same manners: success
 * redirects and says what happened, a refusal shows the form again as it was typed, and a repeat does nothing.
 */
public final class Visit {

    /** Joins the values of a field that has several, as Spring's binder does. */
    static final String BETWEEN_VALUES = ",";

    /** Marks the address of a summary. Its value is the language that the form was typed in. */
    public static final String REVIEW = "review";

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Wording wording;
    private final Once once;
    private final Settings settings;
    private final FormState state;

    Visit(HttpServletRequest request, HttpServletResponse response, Wording wording, Once once, Settings settings) {
        this.request = request;
        this.response = response;
        this.wording = wording;
        this.once = once;
        this.settings = settings;
        this.state = new FormState(request, wording);
    }

    public Wording wording() {
        return wording;
    }

    public Locale language() {
        return wording.language();
    }

    /** Reads amounts as this person types them. */
    public AmountParser amounts() {
        Locale typedIn =
                Languages.find(Requests.queryParameter(request, REVIEW)).orElse(language());
        return (field, text, unit) -> new AmountReader(typedIn, unit).read(field, text);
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
            state.refuse(refusal.violations());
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
        try {
            KeyedRequest keyed = keyed(key);
            boolean holdsPassword = request.getParameterMap().keySet().stream().anyMatch(Visit::isPassword);
            return once.run(holdsPassword ? keyed.hardened() : keyed, useCase, Outcome::asReply);
        } catch (AlreadyAnswered repeat) {
            return Outcome.of(repeat.reply());
        } catch (Refusal refusal) {
            throw refusal.code().equals("REQUEST.KEY_REUSED")
                    ? Violation.of(FormState.ALREADY_SENT).refusal()
                    : refusal;
        }
    }

    /** Redirects, and says why something was not done. */
    public ModelAndView refuse(String path, Violation reason) {
        Notice.refusing(wording.explain(reason)).leaveFor(request);
        return redirectTo(path);
    }

    public ModelAndView redirect(Outcome outcome) {
        if (!outcome.notice().isEmpty()) {
            Notice.of(outcome).leaveFor(request);
        }
        return redirectTo(outcome.path());
    }

    public boolean wasRefusedFor(String code) {
        return state.wasRefusedFor(code);
    }

    /**
     * Shows a form whose fields are the record's components, which are all strings.
     *
     * @param rules the domain's rules for those fields, so that the browser can check them too
     */
    public Form form(Record typed, TextRule... rules) {
        return state.form(typed, List.of(rules));
    }

    /** Shows a form that edits a record, merged with whatever has been saved since it was opened. Its handler calls {@link #merge}. */
    public Form editForm(Record typed, Record saved, TextRule... rules) {
        return state.editForm(typed, saved, List.of(rules));
    }

    /**
     * What an edit form should save: the person's own changes, on top of the record as it is now. It refuses if someone else
     * has changed one of the same fields.
     */
    public <R extends Record> R merge(Class<R> type, R typed, Supplier<R> saved) {
        String shown = request.getParameter(FieldMerge.PARAMETER);
        if (shown == null) {
            return typed;
        }
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            // Not every record has a version, so merges take turns.
            settings.lock();
        }
        FieldMerge merge = FieldMerge.of(shown, FieldMerge.valuesOf(typed), saved.get());
        if (!merge.clashes().isEmpty()) {
            throw Refusal.stale();
        }
        return merge.as(type);
    }

    /**
     * Shows the summary of a form, or the form again if it is refused. A summary has an address of its own, so that Back never
     * asks to send a post again. The form's key is in that address, which is how a summary that has been confirmed is known.
     */
    public ModelAndView review(Record typed, Supplier<ModelAndView> summary, Supplier<ModelAndView> again) {
        String key = Fields.given(request.getParameter(Form.KEY)).orElseGet(Secrets::random);
        boolean posted = HttpMethod.POST.matches(request.getMethod());
        boolean used = once.wasUsed(keyed(key));
        if (used && !posted) {
            return redirect(done(Requests.path(request), "form.confirmedAlready"));
        }
        ModelAndView page = attempt(summary, again);
        // A used key stays with its form, so that confirming once more is recognised as a repeat.
        if (!posted || used || state.wasRefused()) {
            return page;
        }
        Map<String, @Nullable String> query = FieldMerge.valuesOf(typed);
        query.put(Form.KEY, key);
        StringBuilder address = new StringBuilder(
                Requests.path(request) + "?" + REVIEW + "=" + language().toLanguageTag());
        query.forEach((name, value) ->
                address.append(value == null ? "" : "&" + name + "=" + URLEncoder.encode(value, UTF_8)));
        return redirectTo(address.toString());
    }

    /** Has the form filled in as it is now when a redirect leads back to it, but for a field that the address gives. */
    public void keepTyped(String except) {
        Draft.keepWithout(except, request);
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

    private KeyedRequest keyed(String key) {
        String sender = SignedIn.of(request)
                .map(person -> person.actor().id().toString())
                .orElse("");
        return KeyedRequest.of("form " + sender, key, content());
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

    /** A missing role gets the error page. A refusal that has its own reason, though it be a 403, is told where it arose. */
    private static void requireCorrectable(Refusal refusal) {
        if (refusal.code().equals("REQUEST.FORBIDDEN") || refusal.kind() == Refusal.Kind.NOT_FOUND) {
            throw refusal;
        }
    }

    public static ModelAndView redirectTo(String path) {
        // Spring would take braces for a template.
        return new ModelAndView(new RedirectView(path.replace("{", "%7B").replace("}", "%7D"), true, false, false));
    }
}
