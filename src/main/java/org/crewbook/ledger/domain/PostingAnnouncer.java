package org.crewbook.ledger.domain;

import org.crewbook.ledger.MoneyPosted;

/** Hears of each posting as it is made. */
public interface PostingAnnouncer {

    void announce(MoneyPosted posted);
}
