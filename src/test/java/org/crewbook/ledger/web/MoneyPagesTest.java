package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.htmlunit.WebRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class MoneyPagesTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final App.Login member = app.login(Role.MEMBER);
    private final String own = api.account("Own", member.id(), "2000");
    private final String shop = api.account("Shop", null, "0");
    private final Visitor visitor = app.visitorAs(member.email());

    @AfterEach
    void closeBrowser() {
        visitor.close();
    }

    @Test
    void showsASummaryFirstAndMovesTheMoneyOnceHoweverOftenItIsConfirmed() {
        review("1.234,50");
        assertThat(visitor.text("#TransferSummary")).contains("$1,234.50", "Organisation · Shop", "$765.50");
        assertThat(api.balance(shop)).isEqualTo("0.00");

        WebRequest confirmation = visitor.requestOf("#Confirm");
        String first = visitor.send(confirmation).path();

        assertThat(visitor.send(confirmation).path()).isEqualTo(first);
        assertThat(api.balance(shop)).isEqualTo("1234.50");
        assertThat(visitor.open("/accounts/" + own).texts("#Statement tbody td.amount"))
                .containsExactly("-$1,234.50", "$765.50", "+$2,000.00", "$2,000.00");
    }

    @Test
    void aTransferWhoseReplyWasLostIsNotMadeAgainAfterGoingBackOrSigningIn() {
        WebRequest review = visitor.open("/transfers/new")
                .choose("toId", shop)
                .type("amount", "5")
                .requestOf("#TransferForm button");
        WebRequest confirmation = visitor.send(review).requestOf("#Confirm");
        String receipt = visitor.send(confirmation).path();

        assertThat(visitor.send(review).click("#Confirm").path()).isEqualTo(receipt);
        visitor.losingCookie("crewbook-session")
                .send(confirmation)
                .type("email", member.email())
                .type("password", App.PASSWORD)
                .submit();
        assertThat(visitor.submit().click("#Confirm").path()).isEqualTo(receipt);

        assertThat(api.balance(shop)).isEqualTo("5.00");
    }

    @Test
    void switchingLanguageKeepsWhatWasTypedButAFreshFormIsEmpty() {
        review("12");
        assertThat(visitor.follow("Türkçe").value("note")).isEqualTo("Glue");

        assertThat(visitor.submit().open("/transfers/new").value("note")).isEmpty();
    }

    @Test
    void asksWhenAnAmountHasTwoReadings() {
        review("1.234");

        assertThat(visitor.errorAt("amount")).startsWith("Does 1.234 mean 1234?");
        assertThat(List.of(visitor.value("amount"), visitor.value("toId"), visitor.value("note")))
                .containsExactly("1.234", shop, "Glue");
    }

    @Test
    void movesWhatTheSummaryShowedEvenIfTheLanguageChangedSince() {
        review("1,234");
        member.api().put("/me/language", "language", "tr").expect(200);

        visitor.click("#Confirm");

        assertThat(api.balance(shop)).isEqualTo("1234.00");
    }

    @Test
    void theSummaryCanBeChangedAndIsCheckedAgainOnConfirming() {
        review("1500");
        assertThat(visitor.click("#Change").value("amount")).isEqualTo("1500");
        visitor.submit();
        api.transfer(own, shop, "1000").expect(201);

        visitor.click("#Confirm");

        assertThat(visitor.errorAt("amount"))
                .isEqualTo("This needs $1,500.00, but “Own” has $1,000.00 available: $500.00 short.");
    }

    @Test
    void aMemberIsOfferedOnlyTheirOwnAccountsToPayFromAndCannotForgeAnother() {
        assertThat(visitor.open("/transfers/new").attributes("#fromId option", "value"))
                .containsExactly("", own);

        visitor.post("/transfers/new", "do", "confirm", "fromId", shop, "toId", own, "amount", "1", "exactAmount", "1");

        assertThat(visitor.status()).isEqualTo(403);
    }

    @Test
    void aTreasurerRecordsCashAndClosesTheEmptyAccount() {
        try (Visitor treasurer = app.visitorAs(app.login(Role.TREASURER).email())) {
            treasurer.open("/accounts/" + own).click("button[value=CLOSED]");
            assertThat(treasurer.notice()).contains("still holds $2,000.00");

            treasurer.follow("Withdrawal").type("amount", "２，０００").submit().click("#Confirm");
            assertThat(treasurer.text("#Balance")).isEqualTo("$0.00");

            assertThat(treasurer.click("button[value=CLOSED]").notice()).isEqualTo("“Own” is closed.");
        }
    }

    private void review(String amount) {
        visitor.open("/transfers/new")
                .choose("toId", shop)
                .type("amount", amount)
                .type("note", "Glue")
                .submit();
    }
}
