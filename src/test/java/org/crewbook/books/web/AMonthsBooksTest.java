package org.crewbook.books.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crewbook.books.Club;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A treasurer's month on the pages, from opening the books to the annual report. */
class AMonthsBooksTest {

    private final Club club = new Club(Database.H2);
    private final Visitor treasurer = club.app.visitorAs(App.ADMIN_EMAIL);

    @AfterEach
    void theBooksAgreeWithTheLedger() {
        treasurer.close();
        club.close();
    }

    @Test
    void aStatementIsOneScreenOfTicksOnceTheRulesHaveLearnt() {
        treasurer
                .open("/books")
                .follow("Open the books")
                .type("balances[bank]", "500")
                .submit()
                .click("#Confirm");
        assertThat(club.api.balance(club.fund)).isEqualTo("500.00");
        List<String> lines =
                upload("2031-02-03,Stadtwerke Nord,Power 0231,-40.00,460.00\n2031-02-04,ATM,Cash,-50.00,410.00");

        treasurer
                .open("/bank")
                .choose("category-" + lines.get(0), "Utilities")
                .tickBox("#tick-" + lines.get(0))
                .choose("category-" + lines.get(1), "Move to Cash box")
                .tickBox("#tick-" + lines.get(1));
        assertThat(treasurer.click("#ConfirmFull").notice()).isEqualTo("2 lines were settled.");
        upload("2031-03-03,Stadtwerke Nord,Power 0331,-45.00,365.00");
        assertThat(treasurer.open("/bank").text(".bank-standing"))
                .contains("$365.00", "$410.00", "-$45.00")
                .doesNotContain("Other difference");
        treasurer.click("#ConfirmFull");

        assertThat(club.balances()).containsExactly("1000 365.00", "1100 50.00", "3000 -500.00", "5100 85.00");
        assertThat(treasurer.open("/books/years/2031").text("#Result")).isEqualTo("-$85.00");
        club.api.post("/bank-lines/" + lines.get(1) + "/reopen").expect(200);
        club.api
                .post("/bank-lines/" + lines.get(1) + "/record", "categoryId", club.account("1100"))
                .expect(422, "BANK.ALREADY_BOOKED");
    }

    @Test
    void aRefusedFormKeepsItsReceiptAndACorrectionDoesToo() {
        club.open();
        treasurer
                .open("/books/out")
                .type("amount", "lots")
                .choose("categoryId", "Rent")
                .pickFile("rent.pdf", "%PDF-1.4".getBytes(UTF_8))
                .submit();
        assertThat(treasurer.text(".kept")).contains("rent.pdf");

        treasurer
                .type("amount", "30")
                .submit()
                .click("#Entries a")
                .click("#Correct")
                .type("amount", "35")
                .submit();

        assertThat(treasurer.text("#Receipts")).contains("rent.pdf");
        assertThat(club.balances()).containsExactly("1000 -35.00", "5000 35.00");
    }

    @Test
    void aJournalEntryAndABudgetAreTypedOnTheirPages() {
        club.open();
        treasurer
                .open("/books/journal-entry")
                .choose("accounts[1]", "5000 Rent")
                .type("debits[1]", "5")
                .choose("accounts[2]", "1100 Cash box")
                .type("credits[2]", "6")
                .submit();
        assertThat(treasurer.notice()).contains("must be equal");
        treasurer.type("credits[2]", "5").submit();
        treasurer
                .open("/books/years/2031/budget")
                .type("amounts[" + club.account("5000") + "]", "60")
                .submit();

        assertThat(treasurer.open("/books/reports/income-statement").text("#IncomeStatement"))
                .containsPattern("Rent\\s+\\$5.00\\s+\\$60.00");
    }

    private List<String> upload(String rows) {
        club.api
                .sendBytes("POST", "/bank-statements?currency=USD", "Date,Name,Memo,Amount,Balance\n" + rows)
                .expect(201);
        return club.api.get("/bank-lines").each("/id");
    }
}
