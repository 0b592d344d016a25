package org.crewbook.ledger.application.credit;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.domain.credit.Decision;
import org.crewbook.ledger.domain.credit.Underwriting;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * A request for an overdraft, and its answer.
 *
 * @param reviewer the treasurer who decided, if it was referred
 */
@Schema(name = "CreditRequest")
public record CreditView(
        UUID id,
        AccountName account,
        Money amount,
        Decision decision,
        List<Underwriting.Reason> reasons,
        @Nullable PersonName reviewer,
        boolean soleTreasurer,
        Instant createdAt) {}
