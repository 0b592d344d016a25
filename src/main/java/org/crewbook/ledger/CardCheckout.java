package org.crewbook.ledger;

import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;

/** Takes a card for a charge, on the gateway's own page. The module that talks to the gateway answers, outside any transaction. */
public interface CardCheckout {

    /** A charge as the gateway's page shows it. */
    record Payable(UUID chargeId, PersonId payer, String title, Money amount) {}

    boolean takes(Unit unit);

    /** The address at which to pay. Asked again for the same sum, it gives the same one. */
    String begin(Payable charge);

    /** Asks the gateway what has become of the charge's payments. Returns whether one is still on its way. */
    boolean refresh(UUID chargeId);
}
