package org.crewbook.ledger.domain.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Ledger;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.ledger.domain.exchange.BackingFunds;
import org.crewbook.ledger.domain.exchange.ExchangeRates;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.policy.Screening;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.References;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;

/** Moves money between two accounts. Neither account can decide that alone, so the rule lives here. */
@DomainService
public class FundsTransferService {

    private final Ledger ledger;
    private final TransferRepository transfers;
    private final Screening screening;
    private final ExchangeRates rates;
    private final BackingFunds funds;

    public FundsTransferService(
            Ledger ledger, TransferRepository transfers, Screening screening, ExchangeRates rates, BackingFunds funds) {
        this.ledger = ledger;
        this.transfers = transfers;
        this.screening = screening;
        this.rates = rates;
        this.funds = funds;
    }

    /** The caller may refuse the terms, as when they are not those that the sender saw. Nothing has changed when anything is refused. */
    public Transfer transfer(ProposedTransfer proposal, Consumer<TransferTerms> confirmation) {
        TransferTerms terms = quote(proposal);
        confirmation.accept(terms);
        Transfer transfer = new Transfer(proposal, terms, References.unused(transfers::existsByReference));
        if (terms.needsReview()) {
            ledger.hold(proposal.from(), terms.cost());
        } else {
            transfer.complete(
                    ledger.post(PostingKind.TRANSFER, terms.movement(proposal.from(), proposal.to()), proposal.memo()));
        }
        return transfers.save(transfer);
    }

    /** Refuses whatever {@link #transfer} would, and moves nothing. */
    public TransferTerms quote(ProposedTransfer proposal) {
        Account from = proposal.from();
        Account to = proposal.to();
        Money amount = proposal.amount();
        requireUsableAccounts(proposal);
        Optional<Rate> rate = rateBetween(from.unit(), to.unit());
        Screening.Verdict verdict =
                screening.screen(from, amount, proposal.memo().at());
        TransferTerms terms = new TransferTerms(
                amount,
                proposal.feeShare().orElse(verdict.fee()),
                rate,
                rate.map(known -> amount.exchangedAt(known.value(), to.unit())).orElse(amount),
                verdict.needsReview(),
                rate.flatMap(known -> funds.behind(from.unit(), to.unit())),
                rate.flatMap(known -> funds.behind(to.unit(), from.unit()))
                        .filter(fund -> !fund.id().equals(from.id())));

        List<Violation> violations = new ArrayList<>(verdict.violations());
        violations.addAll(from.shortfallFor(terms.cost()));
        violations.addAll(terms.obstaclesAtTheFund(to));
        if (terms.credited().isZero() || terms.credited().isTooLargeToState()) {
            violations.add(Violation.of("TRANSFER.CANNOT_EXCHANGE")
                    .about(Subject.AMOUNT)
                    .with("currency", to.unit().code()));
        }
        Refusal.ifAny(violations);
        return terms;
    }

    private static void requireUsableAccounts(ProposedTransfer proposal) {
        if (proposal.from().id().equals(proposal.to().id())) {
            throw LedgerRefusals.sameAccount();
        }
        List<Violation> obstacles =
                new ArrayList<>(proposal.from().obstaclesToPaying(proposal.amount(), Subject.PAYER));
        obstacles.addAll(proposal.to()
                .obstaclesToReceiving((proposal.exchange() ? proposal.to() : proposal.from()).unit(), Subject.PAYEE));
        Refusal.ifAny(obstacles);
    }

    private Optional<Rate> rateBetween(Unit from, Unit to) {
        if (from.equals(to)) {
            return Optional.empty();
        }
        return Optional.of(rates.between(from, to)
                .orElseThrow(() -> Violation.of("TRANSFER.RATE_MISSING")
                        .about(Subject.PAYEE)
                        .with("from", from.code())
                        .with("to", to.code())
                        .refusal()));
    }
}
