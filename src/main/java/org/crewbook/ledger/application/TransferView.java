package org.crewbook.ledger.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;

/**
 * A transfer as pages and the API show it.
 *
 * @param actor who made it: the owner of the source, or a treasurer on their behalf
 */
@Schema(name = "Transfer")
public record TransferView(
        UUID id,
        String reference,
        TransferStatus status,
        UUID fromId,
        UUID toId,
        AccountName from,
        AccountName to,
        Money amount,
        String note,
        PersonName actor,
        Instant createdAt) {}
