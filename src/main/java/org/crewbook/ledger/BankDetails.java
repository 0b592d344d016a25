package org.crewbook.ledger;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.iban4j.IbanUtil;
import org.jspecify.annotations.Nullable;

/**
 * Where to send a bank transfer, for dues and for the store.
 *
 * @param text anything else, such as an account number where there are no IBANs
 */
public record BankDetails(
        String holder, @Nullable String iban, @Nullable String bic, String text) {

    /** The longest name that a SEPA transfer takes. */
    public static final TextRule HOLDER = TextRule.line("holder", 1, 70);

    public static final TextRule TEXT = TextRule.paragraphs("text", 0, 500);
    private static final BigDecimal MOST_IN_A_CODE = new BigDecimal("999999999.99");

    public static BankDetails typed(
            @Nullable String holder, @Nullable String iban, @Nullable String bic, @Nullable String text) {
        Checks checks = new Checks();
        BankDetails details = new BankDetails(
                checks.text(HOLDER, holder),
                checks.attempt(() -> ibanIn(iban), Optional.<String>empty()).orElse(null),
                checks.attempt(
                                () -> checked(
                                        bic,
                                        BankDetails::isBic,
                                        Violation.of("BANK_DETAILS.BIC_INVALID").at("bic")),
                                Optional.<String>empty())
                        .orElse(null),
                checks.text(TEXT, text).strip());
        checks.refuseIfAny();
        return details;
    }

    /** Without its spaces, and with its check digits checked. */
    public static Optional<String> ibanIn(@Nullable String typed) {
        return checked(
                typed,
                IbanUtil::isValid,
                Violation.of("BANK_DETAILS.IBAN_INVALID").at("iban"));
    }

    public boolean saysWhereToPay() {
        return iban != null || !text.isEmpty();
    }

    /** In groups of four, as it is printed. */
    public @Nullable String spacedIban() {
        return iban == null ? null : iban.replaceAll("(.{4})(?!$)", "$1 ");
    }

    /** A line for each part. */
    public String asText() {
        return Stream.of(holder, iban == null ? "" : "IBAN " + spacedIban(), bic == null ? "" : "BIC " + bic, text)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** The content of the QR code that banking apps read, by EPC069-12, version 2. It is only for euros. */
    public Optional<String> epcText(Money amount, String reference) {
        if (iban == null
                || !amount.unit().code().equals("EUR")
                || !amount.isPositive()
                || amount.amount().compareTo(MOST_IN_A_CODE) > 0) {
            return Optional.empty();
        }
        return Optional.of(String.join(
                "\n",
                "BCD",
                "002",
                "1",
                "SCT",
                requireNonNullElse(bic, ""),
                holder,
                iban,
                "EUR" + amount.amount().toPlainString(),
                "",
                "",
                reference));
    }

    private static Optional<String> checked(@Nullable String typed, Predicate<String> valid, Violation otherwise) {
        Optional<String> compact = Fields.given(typed)
                .map(text -> text.replaceAll("[\\s\\p{Z}-]", "").toUpperCase(Locale.ROOT));
        if (compact.filter(valid.negate()).isPresent()) {
            throw otherwise.refusal();
        }
        return compact;
    }

    private static boolean isBic(String text) {
        return text.matches("[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?");
    }
}
