package org.crewbook.ledger.infrastructure.bank;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Unit;
import org.crewbook.sheets.Sheet;

/** What banks write in their cells. What they call their columns is in {@link BankHeaders}. */
final class BankWords {
    private static final Set<String> NOT_BOOKED = Set.of(
            "pending",
            "declined",
            "denied",
            "rejected",
            "refused",
            "expired",
            "voided",
            "abgelehnt",
            "ausstehend",
            "storniert",
            "refuse",
            "pendiente",
            "rechazado",
            "pendente",
            "in attesa",
            "rifiutato",
            "in behandeling",
            "geweigerd",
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

    private static final Pattern OPENING = Pattern.compile(
            "(opening|beginning|starting|previous) balance|balance brought forward|anfangssaldo|alter (saldo|kontostand)|beginsaldo"
                    + "|solde (initial|precedent)|ancien solde|saldo (inicial|anterior|iniziale)|входящии остаток|前月繰越");
    private static final Pattern CLOSING = Pattern.compile(
            "(closing|ending) balance|balance carried forward|endsaldo|schlusssaldo|neuer (saldo|kontostand)|eindsaldo"
                    + "|solde final|nouveau solde|saldo finale?|исходящии остаток|次月繰越");
    private static final Pattern WORD = Pattern.compile("\\p{L}{4}|\\p{L}{2} \\p{L}{2}");
    private static final Pattern CARD_PAID_OFF =
            Pattern.compile("payment received|thank you|autopay|zahlung erhalten|paiement recu|pago recibido");

    private BankWords() {}

    static boolean opensBalance(Sheet.Row row) {
        return row.cells().stream().map(Folding::of).anyMatch(OPENING.asMatchPredicate());
    }

    /** Whether a whole cell says that the row's amount is a balance. */
    static boolean statesBalance(Sheet.Row row) {
        return row.cells().stream()
                .map(Folding::of)
                .anyMatch(OPENING.asMatchPredicate().or(CLOSING.asMatchPredicate()));
    }

    static boolean hasOneText(Sheet.Row row) {
        return row.cells().stream().filter(WORD.asPredicate()).count() <= 1;
    }

    static boolean paysOffACard(String text) {
        return CARD_PAID_OFF.matcher(Folding.of(text)).find();
    }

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
