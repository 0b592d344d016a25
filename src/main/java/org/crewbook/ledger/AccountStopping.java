package org.crewbook.ledger;

import java.util.UUID;
import org.crewbook.shared.Actor;

/** A treasurer is about to suspend or close an account. Heard in the same transaction, before the account is locked. */
public record AccountStopping(UUID id, Actor treasurer) {}
