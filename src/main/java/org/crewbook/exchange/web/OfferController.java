package org.crewbook.exchange.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.exchange.application.ConversationService;
import org.crewbook.exchange.application.OfferService;
import org.crewbook.exchange.domain.OfferDetails;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/offers")
class OfferController {

    private static final int USUAL_MONTHS = 3;

    record OfferForm(
            @Nullable String kind,
            @Nullable String title,
            @Nullable String description,
            @Nullable String category,
            @Nullable String endsOn,
            @Nullable String version) {

        static OfferForm of(OfferService.OfferView offer) {
            return new OfferForm(
                    offer.kind().name(),
                    offer.title(),
                    offer.description(),
                    offer.category().name(),
                    offer.endsOn().toString(),
                    Long.toString(offer.version()));
        }

        OfferDetails read() {
            return OfferDetails.typed(kind, category, title, description, endsOn);
        }
    }

    record MessageForm(@Nullable String text) {}

    private final OfferService offers;
    private final ConversationService conversations;
    private final SettingsService settings;

    OfferController(OfferService offers, ConversationService conversations, SettingsService settings) {
        this.offers = offers;
        this.conversations = conversations;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(
            Actor actor,
            @RequestParam @Nullable String q,
            @RequestParam OfferDetails.@Nullable Kind kind,
            @RequestParam OfferDetails.@Nullable Category category,
            @RequestParam(defaultValue = "false") boolean own,
            Paging paging,
            PageContext context) {
        Wording wording = context.wording();
        OfferService.Filter filter = new OfferService.Filter(SearchText.of(q), kind, category, own);
        List<Choice> kinds = new ArrayList<>(List.of(new Choice("", wording.text("offer.title"))));
        kinds.addAll(Choice.ofAll(OfferDetails.Kind.values(), "offer.kinds.", wording));
        return new ModelAndView("exchange/offers", "page", offers.list(actor, filter, paging.uncounted()))
                .addObject("own", own)
                .addObject("narrowed", !filter.text().isEmpty() || kind != null || category != null)
                .addObject("kinds", kinds)
                .addObject("kind", Objects.toString(kind, ""))
                .addObject("categories", categories("offer.anyCategory", wording))
                .addObject("category", Objects.toString(category, ""));
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, MessageForm form, Paging paging, PageContext context) {
        return new ModelAndView("exchange/offer", "offer", offers.get(id))
                .addObject("page", conversations.list(actor, id, paging))
                .addObject("form", context.form(form, ConversationService.TEXT));
    }

    @PostMapping("/{id}")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect answer(Actor actor, @PathVariable UUID id, MessageForm form) {
        return Redirect.to("/conversations/"
                        + conversations.answer(actor, id, form.text()).id())
                .withNotice("conversation.sent");
    }

    @GetMapping("/new")
    ModelAndView blank(OfferForm form, PageContext context) {
        return page(
                context.form(form, OfferDetails.TITLE, OfferDetails.DESCRIPTION)
                        .orElse(
                                "endsOn",
                                settings.today().plusMonths(USUAL_MONTHS).toString()),
                context);
    }

    @PostMapping("/new")
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect post(Actor actor, OfferForm form) {
        return saved(offers.post(actor, form.read()));
    }

    @GetMapping("/{id}/edit")
    ModelAndView edit(Actor actor, @PathVariable UUID id, PageContext context) {
        OfferService.OfferView offer = offers.toChange(actor, id);
        Form form = context.editForm(OfferForm.of(offer), OfferDetails.TITLE, OfferDetails.DESCRIPTION)
                .savedAs("kind", context.wording().text("offer.kind." + offer.kind()))
                .savedAs("category", context.wording().text("offer.category." + offer.category()));
        return page(form, context).addObject("offer", offer);
    }

    @PostMapping("/{id}/edit")
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, @PathVariable UUID id, OfferForm form, PageContext context) {
        OfferForm merged = context.merge(OfferForm.class, form, () -> OfferForm.of(offers.get(id)));
        return saved(offers.change(actor, id, Fields.number("version", merged.version()), merged.read()));
    }

    @PostMapping("/{id}/end")
    Redirect end(Actor actor, @PathVariable UUID id) {
        offers.end(actor, id);
        return saved(offers.get(id));
    }

    private static ModelAndView page(Form form, PageContext context) {
        return new ModelAndView("exchange/edit-offer", "form", form)
                .addObject("kinds", Choice.ofAll(OfferDetails.Kind.values(), "offer.kind.", context.wording()))
                .addObject("categories", categories("store.chooseCategory", context.wording()));
    }

    private static List<Choice> categories(String none, Wording wording) {
        return Stream.concat(
                        Stream.of(new Choice("", wording.text(none))),
                        Choice.ofAll(OfferDetails.Category.values(), "offer.category.", wording).stream())
                .toList();
    }

    private static Redirect saved(OfferService.OfferView offer) {
        return Redirect.to("/offers/" + offer.id())
                .withNotice(offer.current() ? "offer.listed" : "offer.unlisted", offer.endsOn());
    }
}
