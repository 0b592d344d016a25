package org.crewbook.books.operator;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crewbook.books.application.ChartService;
import org.crewbook.books.application.EntryService;
import org.crewbook.books.application.OpeningService;
import org.crewbook.books.application.Payment;
import org.crewbook.books.application.PaymentService;
import org.crewbook.books.application.YearService;
import org.crewbook.books.application.report.JournalEntryView;
import org.crewbook.books.application.report.JournalQueries;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Particulars;
import org.crewbook.ledger.MoneyPosted;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Invented books: a closed year, a whole year with its budget, and this year so far. They take in the rest of the demo's money. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(9)
class DemoBooks implements DemoData {

    private static final Unit EURO = Unit.currency("currency", "EUR");
    private static final String FAIR = "Summer fair";
    private static final int DAYS_OF_OTHER_DATA = 62;
    private static final Map<String, String> BUDGET = Map.of(
            "4000", "13000", "4100", "500", "4400", "1500", "5000", "11760", "5100", "1100", "5200", "600", "5300",
            "420", "5400", "700");
    private static final Map<String, String> TAKEN_IN = Map.of(
            "Rent", "5000", "grant", "4200", "Opening", "4200", "fee", "5600", "lens", "5200", "ply", "4300", "PETG",
            "4300");

    private final OpeningService opening;
    private final PaymentService payments;
    private final EntryService entries;
    private final YearService years;
    private final ChartService charts;
    private final JournalQueries journal;
    private final DemoClaims claims;
    private final Wording english;

    DemoBooks(
            OpeningService opening,
            PaymentService payments,
            EntryService entries,
            YearService years,
            ChartService charts,
            JournalQueries journal,
            DemoClaims claims,
            Wordings wordings) {
        this.opening = opening;
        this.payments = payments;
        this.entries = entries;
        this.years = years;
        this.charts = charts;
        this.journal = journal;
        this.claims = claims;
        this.english = wordings.in(Languages.DEFAULT);
    }

    @Override
    public void write(DemoScenario scenario) {
        Actor treasurer = scenario.person("tomas");
        scenario.returnToThePresent();
        LocalDate today = english.dayOf(scenario.instant());
        int first = today.getYear() - 2;
        opening.open(
                treasurer,
                new OpeningService.Opening(
                        LocalDate.of(first, 1, 1),
                        List.of(
                                new OpeningService.Place(MoneyPosted.Via.BANK, "Example Bank", euros("2400"), null),
                                new OpeningService.Place(MoneyPosted.Via.CASH, "", euros("150"), null)),
                        true),
                english);
        Map<String, UUID> ids = charts.read(treasurer).accounts().stream()
                .collect(Collectors.toMap(BookAccount::code, BookAccount::id));
        Function<String, UUID> account = code -> requireNonNull(ids.get(code));
        categoriseWhatWasTakenIn(treasurer, account);
        for (LocalDate quarter = LocalDate.of(first, 1, 5);
                quarter.plusDays(DAYS_OF_OTHER_DATA).isBefore(today);
                quarter = quarter.plusMonths(3)) {
            keepQuarter(treasurer, quarter, quarter.getYear() - first, account);
        }
        List<YearService.BudgetLine> budget = BUDGET.entrySet().stream()
                .map(line -> new YearService.BudgetLine(account.apply(line.getKey()), euros(line.getValue())))
                .toList();
        years.setBudget(treasurer, first + 1, budget);
        years.setBudget(treasurer, first + 2, budget);
        years.close(treasurer, first);
        book(
                treasurer,
                new Particulars(
                        today, "For the youth workshop", "Odile Marchetti", "", UUID.randomUUID(), treasurer.id()),
                "150",
                account.apply("4100"),
                null);
        claims.write(scenario, today, account, english);
    }

    private void categoriseWhatWasTakenIn(Actor treasurer, Function<String, UUID> account) {
        for (JournalEntryView entry : journal.list(treasurer, JournalQueries.Filter.ALL, new Paging(Paging.MOST, null))
                .items()) {
            JournalEntryView.Line line = entry.categories().get(0);
            TAKEN_IN.entrySet().stream()
                    .filter(words ->
                            line.code().matches("[45]900") && entry.text().contains(words.getKey()))
                    .findFirst()
                    .ifPresent(words -> entries.recategorise(
                            treasurer, entry.id(), line.accountId(), account.apply(words.getValue()), null));
        }
    }

    private void keepQuarter(Actor treasurer, LocalDate start, int yearsOn, Function<String, UUID> account) {
        Function<String, Particulars> about = text -> Particulars.of(start, text, treasurer.id());
        book(
                treasurer,
                about.apply("Dues for the quarter, from the old list"),
                Integer.toString(3150 + 120 * yearsOn + 10 * start.getMonthValue()),
                account.apply("4000"),
                null);
        book(
                treasurer,
                new Particulars(
                        start.plusDays(2),
                        "Rent for the quarter",
                        "Harbour Lettings",
                        "",
                        UUID.randomUUID(),
                        treasurer.id()),
                "-2940",
                account.apply("5000"),
                null);
        book(
                treasurer,
                new Particulars(
                        start.plusDays(40), "Electricity", "Brightwatt Energy", "", UUID.randomUUID(), treasurer.id()),
                Integer.toString(-240 - 18 * yearsOn - 3 * start.getMonthValue()),
                account.apply("5100"),
                null);
        if (start.getMonthValue() == 1) {
            book(
                    treasurer,
                    about.apply("Liability insurance"),
                    Integer.toString(-395 - 15 * yearsOn),
                    account.apply("5300"),
                    null);
        } else if (start.getMonthValue() == 7) {
            Function<String, Particulars> fair =
                    text -> new Particulars(start.plusDays(9), text, "", FAIR, UUID.randomUUID(), treasurer.id());
            book(
                    treasurer,
                    fair.apply("Takings at the stalls"),
                    Integer.toString(1280 + 190 * yearsOn),
                    account.apply("4400"),
                    account.apply("1100"));
            book(
                    treasurer,
                    fair.apply("Marquee and food"),
                    Integer.toString(-610 - 55 * yearsOn),
                    account.apply("5400"),
                    null);
            entries.move(
                    treasurer,
                    fair.apply("Takings paid in"),
                    account.apply("1100"),
                    account.apply("1000"),
                    euros("1200"));
        }
    }

    private void book(Actor treasurer, Particulars particulars, String change, UUID category, @Nullable UUID place) {
        payments.record(
                treasurer,
                new Payment(
                        euros(change).isPositive(), euros(change).abs(), place, category, List.of(), null, particulars),
                english);
    }

    static Money euros(String amount) {
        return Money.parse("amount", amount, EURO);
    }
}
