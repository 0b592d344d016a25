package org.crewbook.platform.pages;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.IdempotencyStore;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.AmountReader;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;

/** What a page's controller needs of its request: the reader's language, and the state of the page's form. */
public final class PageContext {

    private final HttpServletRequest request;
    private final Wording wording;
    private final SettingsService settings;
    private final FormKey key;
    private final FormState state;
    private final PickerNotes notes;
    private final RecentSignIn recentSignIn;

    PageContext(
            HttpServletRequest request,
            Wording wording,
            IdempotencyStore store,
            SettingsService settings,
            PickerNotes notes,
            RecentSignIn recentSignIn) {
        this.request = request;
        this.wording = wording;
        this.settings = settings;
        this.key = new FormKey(request, store);
        this.state = new FormState(request, wording);
        this.notes = notes;
        this.recentSignIn = recentSignIn;
    }

    public Wording wording() {
        return wording;
    }

    public Locale language() {
        return wording.language();
    }

    /** Reads amounts as this person types them. */
    public AmountParser amounts() {
        Locale typedIn = Languages.find(Requests.queryParameter(request, Summary.PARAMETER))
                .orElse(language());
        return (field, text, unit) -> new AmountReader(typedIn, unit).read(field, text);
    }

    /** Writes a number into a field so that {@link #amounts} reads it back. */
    public String editable(BigDecimal number) {
        return new AmountReader(language(), new Unit("", 0)).write(number);
    }

    /** The key of the form that was posted, which stays the same if that is refused and sent again. */
    public Optional<String> formKey() {
        return Fields.given(request.getParameter(Form.KEY));
    }

    public boolean wasRefused() {
        return state.wasRefused();
    }

    /** Unless they have lately shown who they are, the person is asked to, and comes back to the page with what they typed. */
    public void requireRecentSignIn() {
        recentSignIn.require(request);
    }

    /** The app's context path. */
    public String root() {
        return request.getContextPath();
    }

    /** This page with its filters, less one parameter. */
    public String here(String without) {
        return Requests.pathAndQuery(request, List.of(without));
    }

    /** The page that a button says it is on, if that is one of ours. */
    public String back(String otherwise) {
        return Requests.back(request).orElse(otherwise);
    }

    /**
     * Shows a form whose fields are the record's components, which are all strings, or maps of them.
     *
     * @param rules the domain's rules for those fields, so that the browser can check them too
     */
    public Form form(Record values, TextRule... rules) {
        return state.form(values, List.of(rules));
    }

    /** The same, for a form whose fields are those of several records. */
    public Form form(List<Record> parts, TextRule... rules) {
        return state.form(parts, List.of(rules));
    }

    /** Shows a form with its defaults or, after a refusal, with what was typed. */
    public Form newForm(Record defaults, TextRule... rules) {
        return state.form(state.typedOr(defaults), List.of(rules));
    }

    /** Shows a form that edits a record: as it is saved or, after a refusal, with what was typed on top of that. */
    public Form editForm(Record saved, TextRule... rules) {
        return editedForm(state.typedOr(saved), saved, rules);
    }

    /** Shows an edit form with values that are not saved yet, as when a button has added a row to it. */
    public Form editedForm(Record typed, Record saved, TextRule... rules) {
        return state.editForm(typed, saved, List.of(rules));
    }

    /**
     * What an edit form should save: the person's own changes, on top of the record as it is now. It refuses if someone
     * else has changed one of the same fields.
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
        FieldMerge merge = FieldMerge.of(shown, FormFields.valuesOf(typed), saved.get());
        if (!merge.clashes().isEmpty()) {
            throw Refusal.stale();
        }
        return merge.as(type);
    }

    /** The picker of a field whose value is now {@code chosen}. The fixed entries, such as "Nobody", come first. */
    public <T> Picker picker(
            String field, String chosen, List<Choice> fixed, Candidates<T> candidates, Function<T, Choice> entry) {
        String typed = requireNonNullElse(request.getParameter(Picker.PREFIX + field), "");
        return Picker.of(fixed, candidates, entry, chosen, typed, language()).annotatedBy(notes, wording);
    }

    public boolean wasRefusedFor(String code) {
        return state.wasRefusedFor(code);
    }

    /** Has the form filled in as it is now when a redirect leads back to it, but for a field that the address gives. */
    public void keepTyped(String except) {
        Draft.keepWithout(except, request);
    }

    /** What {@link Idempotent} does, for a handler that has work to do before the transaction. */
    public Redirect once(Supplier<Redirect> useCase) {
        return key.once(useCase, wording);
    }

    /** For a handler that may also return a page. Any other just returns its {@link Redirect}. */
    public ModelAndView redirect(Redirect redirect) {
        String notice = redirect.noticeIn(wording);
        if (!notice.isEmpty()) {
            new Notice(
                            notice,
                            false,
                            redirect.secret(),
                            Fields.given(redirect.undo()).orElse(null))
                    .leaveFor(request);
        }
        // Spring would take braces for a template.
        String path = redirect.path().replace("{", "%7B").replace("}", "%7D");
        return new ModelAndView(new RedirectView(path, true, false, false));
    }

    FormKey key() {
        return key;
    }

    FormState state() {
        return state;
    }
}
