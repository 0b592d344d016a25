package org.crewbook.exchange.operator;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.exchange.application.ConversationService;
import org.crewbook.exchange.application.HoursRequestService;
import org.crewbook.exchange.application.OfferService;
import org.crewbook.exchange.application.market.Accounts;
import org.crewbook.exchange.application.market.MarketService;
import org.crewbook.exchange.application.market.TradingService;
import org.crewbook.exchange.domain.OfferDetails;
import org.crewbook.exchange.domain.market.OrderTerms;
import org.crewbook.exchange.domain.market.Side;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The demo's exchange: some posts, hours that are owed for one of them, and a market in those hours. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(23)
class DemoExchange implements DemoData {

    private static final Unit HOURS = new Unit("HOURS", 2);
    private static final Unit EURO = Unit.currency("currency", "EUR");

    private final OfferService offers;
    private final ConversationService conversations;
    private final HoursRequestService requests;
    private final MarketService markets;
    private final TradingService trading;
    private final SettingsService settings;

    DemoExchange(
            OfferService offers,
            ConversationService conversations,
            HoursRequestService requests,
            MarketService markets,
            TradingService trading,
            SettingsService settings) {
        this.offers = offers;
        this.conversations = conversations;
        this.requests = requests;
        this.markets = markets;
        this.trading = trading;
        this.settings = settings;
    }

    @Override
    public void write(DemoScenario scenario) {
        Actor mina = scenario.person("mina");
        Actor haruto = scenario.person("haruto");
        Actor ada = scenario.person("ada");
        scenario.goBack(9, 200);
        UUID lessons = post(
                mina,
                OfferDetails.Kind.OFFER,
                OfferDetails.Category.LESSONS,
                "Drawing for the laser cutter",
                "From a sketch to a file that cuts.");
        post(
                haruto,
                OfferDetails.Kind.OFFER,
                OfferDetails.Category.COMPUTERS,
                "I repair laptops",
                "Bring the parts, or we order them together.");
        post(
                scenario.person("ipek"),
                OfferDetails.Kind.REQUEST,
                OfferDetails.Category.TRANSPORT,
                "A van for a workbench",
                "About an hour, any Saturday.");
        UUID talk = conversations
                .answer(ada, lessons, "Could you show me on Thursday evening?")
                .id();
        scenario.goBack(8, 90);
        conversations.write(mina, talk, "Gladly. Bring your sketch!");
        scenario.goBack(5, 30);
        requests.confirm(
                ada,
                requests.ask(mina, ada.id(), new Money(BigDecimal.valueOf(4), HOURS), "Drawing for the laser cutter")
                        .id(),
                Optional.empty());
        requests.confirm(
                mina,
                requests.ask(haruto, mina.id(), new Money(BigDecimal.ONE, HOURS), "A new fan")
                        .id(),
                Optional.empty());
        markets.allowTrading(scenario.person("tomas"), HOURS, EURO, true);
        place(mina, Side.SELL, "2", "9.50");
        place(haruto, Side.SELL, "1", "11");
        place(scenario.person("ipek"), Side.BUY, "1", "8");
        scenario.goBack(2, 10);
        place(ada, Side.BUY, "0.5", "10");
        scenario.returnToThePresent();
        requests.ask(haruto, ada.id(), new Money(new BigDecimal("1.5"), HOURS), "A new battery");
    }

    private UUID post(
            Actor author, OfferDetails.Kind kind, OfferDetails.Category category, String title, String description) {
        return offers.post(
                        author,
                        new OfferDetails(
                                kind,
                                category,
                                title,
                                description,
                                settings.today().plusMonths(3)))
                .id();
    }

    private void place(Actor trader, Side side, String quantity, String price) {
        trading.place(
                trader,
                new OrderTerms(side, Money.parse("quantity", quantity, HOURS), Money.parse("price", price, EURO), null),
                Accounts.OWN,
                null);
    }
}
