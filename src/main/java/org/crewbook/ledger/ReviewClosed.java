package org.crewbook.ledger;

import java.util.UUID;
import org.crewbook.shared.Actor;

/** A treasurer has decided. */
public record ReviewClosed(UUID subject, Actor reviewer) {}
