package org.crewbook.ledger.infrastructure.bank;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Unit;

/** What banks write in their cells. What they call their columns is in {@link BankHeaders}. */
final class BankWords {
    private static final Set<String> NOT_BOOKED = Set.of(
            "pending",
            "declined",
            "failed",
            "reverted",
            "cancelled",
            "canceled",
            "vorgemerkt",
            "umsatz vorgemerkt",
            "beklemede",
            "provizyonda",
            "iptal",
            "保留",
            "保留中",
            "en attente");
    private static final Pattern BALANCE = Pattern.compile("balance|forward|bakiye|devir|残高|繰越|saldo|kontostand|solde");
    private static final Map<String, String> LOCAL_SIGNS = Map.of("TL", "TRY", "€", "EUR", "円", "JPY");

    private BankWords() {}

    static boolean saysNotBooked(String status) {
        return NOT_BOOKED.contains(Folding.of(status));
    }

    static boolean mentionsBalance(String text) {
        return BALANCE.matcher(Folding.of(text)).find();
    }

    static Optional<Unit> currency(String codeOrSign) {
        return Unit.findCurrency(LOCAL_SIGNS.getOrDefault(codeOrSign, codeOrSign));
    }
}
