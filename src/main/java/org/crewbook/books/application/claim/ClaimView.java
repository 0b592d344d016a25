package org.crewbook.books.application.claim;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.books.domain.claim.Claim;
import org.crewbook.ledger.BankDetails;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * A member's request to be paid back.
 *
 * @param date the day on which they spent it
 * @param entryId the entry of its payment
 */
@Schema(name = "Claim")
public record ClaimView(
        UUID id,
        PersonName claimant,
        String text,
        Money amount,
        LocalDate date,
        @Nullable UUID categoryId,
        @Nullable String category,
        String activity,
        @Nullable String iban,
        Claim.Status status,
        @Nullable PersonName decidedBy,
        String reason,
        Claim.@Nullable Payment paidVia,
        @Nullable UUID entryId,
        int receipts,
        @JsonIgnore UUID dossier,
        Instant createdAt) {

    public boolean awaitsSomething() {
        return status == Claim.Status.SUBMITTED || status == Claim.Status.APPROVED;
    }

    /** What a banking app reads to pay it: only in euros, and to an IBAN. */
    public Optional<String> epcText() {
        return status == Claim.Status.APPROVED
                ? new BankDetails(BankDetails.HOLDER.shorten(claimant.name()), iban, null, "")
                        .epcText(amount, TextRule.line("text", 0, 140).shorten(text))
                : Optional.empty();
    }
}
