package org.crewbook.ledger.domain.exchange;

/** The European Central Bank, as far as we deal with it. */
public interface ReferenceRateSource {

    /** Reads one of its files. */
    ReferenceRates read(byte[] file);

    boolean isFeedOn();

    /** Fetches today's file. It is slow, so it is never called inside a transaction. */
    ReferenceRates fetch();
}
