package org.crewbook.notifications.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.notifications.application.mailing.MailingComposer;
import org.crewbook.notifications.application.mailing.MailingQueries;
import org.crewbook.notifications.application.mailing.MailingService;
import org.crewbook.notifications.application.mailing.MailingText;
import org.crewbook.notifications.application.mailing.MailingView;
import org.crewbook.notifications.application.mailing.NewsSubscriptions;
import org.crewbook.people.Audience;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Mailings")
class MailingApiController {

    record MailingToSend(
            @Nullable String subject,

            @Schema(description = "Markdown, in which {name}, {number}, {owed} and {link} are filled in") @Nullable
            String text,

            @Nullable UUID groupId,
            @Nullable List<PersonId> personIds,

            @Schema(description = "To everyone who owes, with no link to unsubscribe") @Nullable
            Boolean owing,

            @Nullable Boolean everyone) {

        MailingService.Mailing read() {
            MailingText words = MailingText.typed(subject, text);
            boolean toOwing = Boolean.TRUE.equals(owing);
            if (!toOwing && !Boolean.TRUE.equals(everyone)) {
                return new MailingService.Mailing(words, Optional.of(Audience.of(groupId, personIds)));
            }
            if (groupId != null || personIds != null || (toOwing && Boolean.TRUE.equals(everyone))) {
                throw Fields.invalid(toOwing ? "owing" : "everyone");
            }
            return new MailingService.Mailing(words, toOwing ? Optional.empty() : Optional.of(new Audience.Everyone()));
        }
    }

    record TestMailing(String recipient) {}

    record NewsChoice(@Nullable Boolean subscribed) {}

    private final MailingService mailings;
    private final MailingComposer composer;
    private final MailingQueries queries;
    private final NewsSubscriptions news;

    MailingApiController(
            MailingService mailings, MailingComposer composer, MailingQueries queries, NewsSubscriptions news) {
        this.mailings = mailings;
        this.composer = composer;
        this.queries = queries;
        this.news = news;
    }

    @GetMapping("/mailings")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "List mailings, newest first")
    Page<MailingView> listMailings(Actor actor, Paging paging) {
        return queries.list(actor, paging);
    }

    @GetMapping("/mailings/{id}")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Read a mailing")
    MailingView readMailing(Actor actor, @PathVariable UUID id) {
        return queries.get(actor, id);
    }

    @GetMapping("/mailings/{id}/recipients")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "List what became of each person's mail")
    Page<MailingQueries.RecipientView> listMailingRecipients(Actor actor, @PathVariable UUID id, Paging paging) {
        return queries.recipientsOf(actor, id, paging);
    }

    @PostMapping("/mailings")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Write to a group, to chosen people, to everyone, or to those who owe")
    @Idempotent
    MailingView sendMailing(Actor actor, @RequestBody MailingToSend body) {
        return mailings.send(actor, UUID.randomUUID(), body.read(), Optional.empty());
    }

    @PostMapping("/mailings/preview")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Learn who would get a mailing and how it reads, and send nothing")
    @Idempotent
    MailingService.Preview previewMailing(Actor actor, @RequestBody MailingToSend body) {
        return mailings.preview(actor, body.read());
    }

    @PostMapping("/mailings/test")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Send a subject and a text to yourself alone")
    @Idempotent
    TestMailing testMailing(Actor actor, @RequestBody MailingToSend body) {
        return new TestMailing(composer.sendTest(actor, MailingText.typed(body.subject(), body.text())));
    }

    @GetMapping("/me/news")
    @Operation(summary = "Read whether you get news by mail")
    NewsChoice readNewsChoice(Actor actor) {
        return new NewsChoice(news.isSubscribed(actor.id()));
    }

    @PutMapping("/me/news")
    @Operation(summary = "Turn news by mail on or off")
    NewsChoice chooseNews(Actor actor, @RequestBody NewsChoice body) {
        news.choose(actor.id(), Fields.required("subscribed", body.subscribed()));
        return body;
    }
}
