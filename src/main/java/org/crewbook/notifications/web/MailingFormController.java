package org.crewbook.notifications.web;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.notifications.application.mailing.MailingComposer;
import org.crewbook.notifications.application.mailing.MailingQueries;
import org.crewbook.notifications.application.mailing.MailingService;
import org.crewbook.notifications.application.mailing.MailingText;
import org.crewbook.notifications.application.mailing.MailingView;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.platform.files.UploadStore;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.Section;
import org.crewbook.platform.settings.SectionService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Writing a mailing: a form, then a preview. The text is too long for an address, so it is held for a day, under the id that the mailing will have. */
@Controller
@RequestMapping("/mailings/new")
@RequiresRole(Role.TREASURER)
class MailingFormController {

    private static final String OWING = "owing";
    private static final String PREVIEW = "/mailings/new/";

    record MailingForm(
            @Nullable String to,
            @Nullable String subject,
            @Nullable String text) {}

    private final MailingService mailings;
    private final MailingComposer composer;
    private final MailingQueries queries;
    private final Audiences audiences;
    private final UploadStore drafts;
    private final SectionService sections;
    private final Outbox outbox;
    private final JsonMapper json;

    MailingFormController(
            MailingService mailings,
            MailingComposer composer,
            MailingQueries queries,
            Audiences audiences,
            UploadStore drafts,
            SectionService sections,
            Outbox outbox,
            JsonMapper json) {
        this.mailings = mailings;
        this.composer = composer;
        this.queries = queries;
        this.audiences = audiences;
        this.drafts = drafts;
        this.sections = sections;
        this.outbox = outbox;
        this.json = json;
    }

    @GetMapping
    ModelAndView form(Actor actor, MailingForm typed, @RequestParam @Nullable UUID draft, PageContext context) {
        Form form = context.form(draft == null ? typed : draftOf(actor, draft), MailingText.SUBJECT, MailingText.TEXT);
        List<Choice> owing = sections.current().shows(Section.MONEY)
                ? List.of(new Choice(OWING, context.wording().text("mailing.audience.OWING")))
                : List.of();
        return new ModelAndView("notifications/new-mailing", "form", form)
                .addObject("audiences", audiences.picker(actor, "to", form, owing, context));
    }

    @PostMapping
    @OnRefusal(show = "form")
    Redirect review(Actor actor, MailingForm form) {
        read(actor, form);
        return Redirect.to(PREVIEW + drafts.hold(actor, json.writeValueAsBytes(form)));
    }

    @GetMapping("/{id}")
    @OnRefusal(show = "refusedDraft")
    ModelAndView preview(Actor actor, @PathVariable UUID id, PageContext context) {
        if (queries.find(actor, id).isPresent()) {
            return context.redirect(Redirect.to("/mailings/" + id).withNotice("mailing.sentAlready"));
        }
        MailingService.Mailing mailing = read(actor, draftOf(actor, id));
        return new ModelAndView("notifications/mailing-preview", "preview", mailings.preview(actor, mailing))
                .addObject("mailing", mailing.text())
                .addObject("isNews", mailing.audience().isPresent())
                .addObject(
                        "audience",
                        mailing.audience()
                                .map(people -> audiences.describe(people, context.wording()))
                                .orElseGet(() -> context.wording().text("mailing.audience.OWING")))
                .addObject("hasServer", outbox.hasServer());
    }

    ModelAndView refusedDraft(Actor actor, @PathVariable UUID id, PageContext context) {
        return form(actor, draftOf(actor, id), null, context);
    }

    @PostMapping("/{id}/test")
    @Idempotent
    @OnRefusal(redirect = PREVIEW + "{id}")
    Redirect sendTest(Actor actor, @PathVariable UUID id) {
        return Redirect.to(PREVIEW + id)
                .withNotice(
                        "mailing.tested",
                        composer.sendTest(actor, read(actor, draftOf(actor, id)).text()));
    }

    @PostMapping("/{id}")
    @Idempotent
    @OnRefusal(redirect = PREVIEW + "{id}")
    Redirect send(Actor actor, @PathVariable UUID id, @RequestParam @Nullable String previewed) {
        MailingView sent = queries.find(actor, id)
                .orElseGet(() -> mailings.send(actor, id, read(actor, draftOf(actor, id)), Fields.given(previewed)));
        return Redirect.to("/mailings/" + id).withNotice("mailing.queued", sent.recipients());
    }

    private MailingService.Mailing read(Actor actor, MailingForm form) {
        Checks checks = new Checks();
        Optional<Audience> audience = checks.attempt(
                () -> OWING.equals(form.to()) ? Optional.empty() : Optional.of(audiences.read(actor, "to", form.to())),
                Optional.empty());
        MailingText text =
                checks.attempt(() -> MailingText.typed(form.subject(), form.text()), new MailingText("", ""));
        checks.refuseIfAny();
        return new MailingService.Mailing(text, audience);
    }

    private MailingForm draftOf(Actor actor, UUID id) {
        try {
            return json.readValue(drafts.get(actor, id), MailingForm.class);
        } catch (JacksonException anotherKindOfFile) {
            throw Refusal.notFound();
        }
    }
}
