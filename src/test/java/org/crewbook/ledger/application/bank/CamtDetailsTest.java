package org.crewbook.ledger.application.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.testing.App;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamtDetailsTest {

    private static final String OURS = "NL91ABNA0417164300";

    private final StatementReader reader = App.shared().bean(StatementReader.class);

    @Test
    void everyTextAndStructuredReferenceIsKept() {
        String part =
                "<RmtInf><Strd><CdtrRefInf><Ref>RF1</Ref></CdtrRefInf></Strd><Strd><CdtrRefInf><Ref>RF2</Ref></CdtrRefInf><AddtlRmtInf>Boat</AddtlRmtInf></Strd></RmtInf><AddtlTxInf>Spring</AddtlTxInf>";

        assertThat(read(statement(OURS, "EUR", entry("5", "CRDT", "<AddtlNtryInf>Credit</AddtlNtryInf>", part)))
                        .lines())
                .map(BankLine::details)
                .containsExactly("RF1 · RF2 · Boat · Spring · Credit");
    }

    @Test
    void accountsStayApartAndOneInAnotherCurrencyIsLeftOut() {
        String fee = entry("5", "DBIT", "");
        StatementReader.Reading reading = read(statement(OURS, "EUR", fee)
                + statement("DE89370400440532013000", "EUR", fee)
                + statement("CH9300762011623852957", "CHF", fee));

        assertThat(reading.rows()).map(row -> row.account().iban()).containsExactly(OURS, "DE89370400440532013000");
        assertThat(reading.findings().warnings()).map(Violation::code).containsExactly("BANK.ACCOUNT_LEFT_OUT");
    }

    @Test
    void aReturnShowsBothPartiesAndItsReason() {
        String part =
                "<RltdPties><Dbtr><Nm>Zoë</Nm></Dbtr><Cdtr><Nm>Rowers</Nm></Cdtr></RltdPties><RtrInf><Rsn><Cd>AM04</Cd></Rsn><AddtlInf>No funds</AddtlInf></RtrInf>";
        BankLine line = read(statement(OURS, "EUR", entry("25", "DBIT", "", part)))
                .lines()
                .get(0);

        assertThat(line.details()).isEqualTo("Zoë · Rowers · AM04 · No funds");
        assertThat(line.marks().returnReason()).isEqualTo("AM04");
    }

    @Test
    void aBatchNetOfAStatedFeeIsSplitAndAnyOtherSaysWhyNot() {
        String[] parts = {"<Amt Ccy='EUR'>30</Amt>", "<Amt Ccy='EUR'>20</Amt>"};
        String fee = "<Chrgs><TtlChrgsAndTaxAmt Ccy='EUR'>1.20</TtlChrgsAndTaxAmt></Chrgs>";

        assertThat(read(statement(OURS, "EUR", entry("48.80", "CRDT", fee, parts)))
                        .lines())
                .map(line -> line.amount().toString())
                .containsExactly("30.00 EUR", "20.00 EUR", "-1.20 EUR");
        assertThat(read(statement(OURS, "EUR", entry("48.80", "CRDT", "", parts)))
                        .findings()
                        .warnings())
                .map(Violation::code)
                .containsExactly("BANK.BATCH_NOT_SPLIT");
    }

    @ParameterizedTest
    @CsvSource({"15, true", "16, false"})
    void theBalancesProveTheEntries(String closing, boolean proven) {
        String balance =
                "<Bal><Tp><CdOrPrtry><Cd>%s</Cd></CdOrPrtry></Tp><Amt Ccy='EUR'>%s</Amt><CdtDbtInd>CRDT</CdtDbtInd><Dt><Dt>1998-01-04</Dt></Dt></Bal>";

        assertThat(read(statement(
                                OURS,
                                "EUR",
                                balance.formatted("OPBD", "10")
                                        + balance.formatted("CLBD", closing)
                                        + entry("5", "CRDT", "")))
                        .findings()
                        .isProven())
                .isEqualTo(proven);
    }

    private StatementReader.Reading read(String statements) {
        byte[] file = ("<Document><BkToCstmrStmt>" + statements + "</BkToCstmrStmt></Document>").getBytes(UTF_8);
        return reader.read(
                new Actor(PersonId.random(), "Treasurer", Role.TREASURER),
                file,
                null,
                Unit.currency("currency", "EUR"),
                StatementLayout.UNKNOWN);
    }

    private static String statement(String iban, String currency, String content) {
        return "<Stmt><Acct><Id><IBAN>" + iban + "</IBAN></Id></Acct>" + content.replace("EUR", currency) + "</Stmt>";
    }

    private static String entry(String amount, String direction, String more, String... parts) {
        return "<Ntry><Amt Ccy='EUR'>%s</Amt><CdtDbtInd>%s</CdtDbtInd><BookgDt><Dt>1998-01-04</Dt></BookgDt>%s<NtryDtls>%s</NtryDtls></Ntry>"
                .formatted(
                        amount,
                        direction,
                        more,
                        Arrays.stream(parts)
                                .map(part -> "<TxDtls>" + part + "</TxDtls>")
                                .collect(Collectors.joining()));
    }
}
