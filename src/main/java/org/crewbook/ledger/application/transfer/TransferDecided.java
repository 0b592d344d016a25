package org.crewbook.ledger.application.transfer;

import java.util.UUID;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.shared.Actor;

/**
 * A treasurer has approved, declined or reversed a transfer.
 *
 * @param charge what is to become of a charge that it paid, unless it was approved
 */
public record TransferDecided(UUID id, TransferStatus status, Charge.Afterwards charge, Actor treasurer) {}
