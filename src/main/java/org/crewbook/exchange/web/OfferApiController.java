package org.crewbook.exchange.web;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.exchange.application.ConversationService;
import org.crewbook.exchange.application.OfferService;
import org.crewbook.exchange.domain.OfferDetails;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Offers")
class OfferApiController {

    record OfferToPost(
            @Nullable String kind,
            @Nullable String category,
            @Nullable String title,
            @Nullable String description,
            @Nullable String endsOn,
            @Nullable Long version) {

        OfferDetails read() {
            return OfferDetails.typed(kind, category, title, description, endsOn);
        }
    }

    record MessageToSend(@Nullable String text) {}

    private final OfferService offers;
    private final ConversationService conversations;

    OfferApiController(OfferService offers, ConversationService conversations) {
        this.offers = offers;
        this.conversations = conversations;
    }

    @GetMapping("/offers")
    @Operation(summary = "Search the current offers and requests, newest first; with own, all of yours")
    Page<OfferService.OfferView> listOffers(
            Actor actor,
            @RequestParam @Nullable String q,
            @RequestParam OfferDetails.@Nullable Kind kind,
            @RequestParam OfferDetails.@Nullable Category category,
            @RequestParam(defaultValue = "false") boolean own,
            Paging paging) {
        return offers.list(actor, new OfferService.Filter(SearchText.of(q), kind, category, own), paging);
    }

    @GetMapping("/offers/{id}")
    @Operation(summary = "Read an offer or a request")
    OfferService.OfferView readOffer(@PathVariable UUID id) {
        return offers.get(id);
    }

    @PostMapping("/offers")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Post an OFFER or a REQUEST")
    @Idempotent
    OfferService.OfferView postOffer(Actor actor, @RequestBody OfferToPost body) {
        return offers.post(actor, body.read());
    }

    @PutMapping("/offers/{id}")
    @Operation(summary = "Change a post, as its author or an admin; a last day in the past takes it off the board")
    OfferService.OfferView changeOffer(Actor actor, @PathVariable UUID id, @RequestBody OfferToPost body) {
        return offers.change(actor, id, Fields.required("version", body.version()), body.read());
    }

    @PostMapping("/offers/{id}/messages")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Write to a post's author")
    @Idempotent
    ConversationService.ConversationView answerOffer(
            Actor actor, @PathVariable UUID id, @RequestBody MessageToSend body) {
        return conversations.answer(actor, id, body.text());
    }

    @GetMapping("/conversations")
    @Operation(summary = "List your conversations, the latest first")
    Page<ConversationService.ConversationView> listConversations(
            Actor actor, @RequestParam @Nullable UUID offerId, Paging paging) {
        return conversations.list(actor, offerId, paging);
    }

    @GetMapping("/conversations/{id}")
    @Operation(summary = "Read a conversation of yours")
    ConversationService.ConversationView readConversation(Actor actor, @PathVariable UUID id) {
        return conversations.get(actor, id);
    }

    @GetMapping("/conversations/{id}/messages")
    @Operation(summary = "List its messages, the latest first")
    Page<ConversationService.Message> listConversationMessages(Actor actor, @PathVariable UUID id, Paging paging) {
        return conversations.messages(actor, id, paging);
    }

    @PostMapping("/conversations/{id}/messages")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Write to the other person")
    @Idempotent
    ConversationService.ConversationView writeInConversation(
            Actor actor, @PathVariable UUID id, @RequestBody MessageToSend body) {
        return conversations.write(actor, id, body.text());
    }
}
