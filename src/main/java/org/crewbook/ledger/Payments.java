package org.crewbook.ledger;

import jakarta.persistence.EntityManager;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.AccountView;
import org.crewbook.ledger.application.OwnAccounts;
import org.crewbook.ledger.application.dues.OneOffChargeService;
import org.crewbook.ledger.application.transfer.TransferCommand;
import org.crewbook.ledger.application.transfer.TransferService;
import org.crewbook.ledger.domain.LedgerRefusals;
import org.crewbook.ledger.domain.Memo;
import org.crewbook.ledger.domain.dues.ChargeTerms;
import org.crewbook.ledger.domain.policy.RuleBook;
import org.crewbook.people.Audience;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Pays and charges people for other modules, by ordinary transfers and charges, so that every rule of those holds. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
public class Payments {

    private final TransferService transfers;
    private final OneOffChargeService charges;
    private final OwnAccounts ownAccounts;
    private final AccountQueries accounts;
    private final SettingsService settings;
    private final EntityManager session;
    private final RuleBook ruleBook;

    Payments(
            TransferService transfers,
            OneOffChargeService charges,
            OwnAccounts ownAccounts,
            AccountQueries accounts,
            SettingsService settings,
            EntityManager session,
            RuleBook ruleBook) {
        this.transfers = transfers;
        this.charges = charges;
        this.ownAccounts = ownAccounts;
        this.accounts = accounts;
        this.settings = settings;
        this.session = session;
        this.ruleBook = ruleBook;
    }

    /** What paying from one's own account would cost, and leave in it. */
    public record Preview(Money fee, Money balanceAfter) {}

    @Transactional(readOnly = true)
    public Preview preview(Actor payer, Money amount) {
        Money fee = ruleBook.rulesOf(amount.unit()).feeFor(amount);
        Money balance = ownAccounts
                .find(payer.id(), amount.unit())
                .map(id -> accounts.get(payer, id).balance())
                .orElse(Money.zero(amount.unit()));
        return new Preview(fee, balance.minus(amount).minus(fee));
    }

    /** The unit of the organisation's account that a request's {@code fundId} names. */
    @Transactional(readOnly = true)
    public Unit unitOfFund(Actor treasurer, UUID fundId) {
        treasurer.require(Role.TREASURER);
        AccountView fund = accounts.require(treasurer, "fundId", fundId);
        if (fund.owner() != null) {
            throw LedgerRefusals.unknownAccount("fundId");
        }
        return fund.balance().unit();
    }

    @Transactional(readOnly = true)
    public void requireFundIn(Actor treasurer, UUID fundId, Unit unit) {
        if (!unitOfFund(treasurer, fundId).equals(unit)) {
            throw Violation.of("ACCOUNT.FUND_NEEDED")
                    .at("fundId")
                    .with("currency", unit.code())
                    .refusal();
        }
    }

    /** Returns the transfer's id. Whoever has no account in the unit gets one. */
    public UUID payFromFund(Actor treasurer, UUID fundId, PersonId payee, Money amount, String note) {
        return send(treasurer, fundId, payee, amount, note, Optional.empty());
    }

    /** The same, from an account of the payer's own. It is refused if the fee is not the one that they were shown. */
    public UUID pay(Actor payer, PersonId payee, Money amount, String note, Optional<Money> shownFee) {
        return send(payer, ownAccounts.findOrOpen(payer.id(), amount.unit()), payee, amount, note, shownFee);
    }

    /** Charges each their own amount, with the usual time to pay. No entity that was loaded before is managed afterwards. */
    public void charge(Actor treasurer, UUID fundId, String text, Map<PersonId, Money> amounts) {
        Optional<LocalDate> dueOn = Optional.of(settings.today().plusDays(ChargeTerms.USUAL_DAYS_TO_PAY));
        amounts.entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .forEach((amount, payers) -> {
                    charges.charge(
                            treasurer,
                            new ChargeTerms(ChargeTerms.TEXT.shorten(text), amount, dueOn),
                            new Audience.Chosen(payers),
                            fundId);
                    session.clear();
                });
    }

    private UUID send(Actor actor, UUID fromId, PersonId payee, Money amount, String note, Optional<Money> shownFee) {
        UUID toId = ownAccounts.findOrOpen(payee, amount.unit());
        return transfers
                .transfer(
                        actor,
                        new TransferCommand(
                                fromId, toId, amount, Memo.NOTE.shorten(note), false, shownFee, Optional.empty()))
                .id();
    }
}
