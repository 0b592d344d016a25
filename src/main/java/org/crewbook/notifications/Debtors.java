package org.crewbook.notifications;

import java.util.List;
import java.util.Optional;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;

/** Tells mailings who owes money. The module that knows stands above this one. */
public interface Debtors {

    /**
     * All that one person owes.
     *
     * @param payUrl the page of their oldest charge
     */
    record Owed(List<Money> amounts, String payUrl) {}

    List<PersonId> all();

    Optional<Owed> owedBy(PersonId person);
}
