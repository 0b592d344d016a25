package org.crewbook.books.operator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.Function;
import org.crewbook.books.application.BookingRuleService;
import org.crewbook.books.application.BooksAccess;
import org.crewbook.books.application.ReceiptService;
import org.crewbook.books.application.claim.ClaimPaymentService;
import org.crewbook.books.application.claim.ClaimService;
import org.crewbook.books.domain.claim.Claim;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.shared.Actor;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** The demo's claims: one paid, one to pay and one to decide. It also gets an auditor and a rule. The IBAN is the standard's own example. */
@Component
@Profile(DemoScenario.PROFILE)
class DemoClaims {

    private final ClaimService claims;
    private final ClaimPaymentService payments;
    private final ReceiptService receipts;
    private final BookingRuleService rules;
    private final BooksAccess access;

    DemoClaims(
            ClaimService claims,
            ClaimPaymentService payments,
            ReceiptService receipts,
            BookingRuleService rules,
            BooksAccess access) {
        this.claims = claims;
        this.payments = payments;
        this.receipts = receipts;
        this.rules = rules;
        this.access = access;
    }

    void write(DemoScenario scenario, LocalDate today, Function<String, UUID> account, Wording wording) {
        Actor treasurer = scenario.person("tomas");
        UUID materials = account.apply("5200");
        UUID paid = submit(
                scenario.person("haruto"), "Nozzles for the 3D printers", "27.60", today.minusDays(9), materials);
        claims.approve(treasurer, paid, null);
        payments.pay(treasurer, paid, Claim.Payment.CASH, null, null, wording);
        claims.approve(
                treasurer,
                submit(scenario.person("ipek"), "Solder and flux", "34.90", today.minusDays(4), materials),
                null);
        submit(scenario.person("mina"), "Sandpaper", "12.40", today.minusDays(1), materials);
        rules.add(treasurer, "Brightwatt Energy", account.apply("5100"), null);
        access.allow(scenario.person("ada"), scenario.person("lena").id(), true);
    }

    private UUID submit(Actor member, String text, String amount, LocalDate day, UUID category) {
        UUID dossier = UUID.randomUUID();
        receipts.keep(
                member,
                dossier,
                ReceiptService.Checked.of(
                        "invented-receipt.pdf", pdfSaying("Invented receipt: " + text + ", EUR " + amount)));
        return claims.submit(
                        member,
                        new Claim.Request(
                                text, DemoBooks.euros(amount), day, category, "", "DE89370400440532013000", dossier))
                .id();
    }

    /** One line on one page. */
    private static byte[] pdfSaying(String line) {
        String content = "BT /F 12 Tf 20 50 Td (" + line + ") Tj ET";
        List<String> objects = List.of(
                "<</Type/Catalog/Pages 2 0 R>>",
                "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 420 100]/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>",
                "<</Length " + content.length() + ">>stream\n" + content + "\nendstream");
        StringBuilder pdf = new StringBuilder("%PDF-1.4\n");
        StringBuilder index = new StringBuilder("xref\n0 5\n0000000000 65535 f \n");
        for (int number = 1; number <= objects.size(); number++) {
            index.append(String.format(Locale.ROOT, "%010d 00000 n ", pdf.length()))
                    .append('\n');
            pdf.append(number)
                    .append(" 0 obj\n")
                    .append(objects.get(number - 1))
                    .append("\nendobj\n");
        }
        return (pdf + index.toString() + "trailer<</Size 5/Root 1 0 R>>\nstartxref\n" + pdf.length() + "\n%%EOF\n")
                .getBytes(UTF_8);
    }
}
