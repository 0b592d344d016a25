package org.crewbook.ledger.application;

import java.util.UUID;
import org.crewbook.shared.Actor;

/** A treasurer is about to close an account. Heard in the same transaction, before the account is locked. */
public record AccountClosing(UUID id, Actor treasurer) {}
