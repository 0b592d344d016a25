package org.crewbook.ledger.domain;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.ledger.domain.escrow.EscrowAgent;
import org.crewbook.ledger.domain.escrow.Stake;
import org.crewbook.ledger.domain.escrow.StakeRepository;
import org.crewbook.ledger.domain.exchange.BackingFunds;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.policy.Outflow;
import org.crewbook.ledger.domain.policy.RuleBook;
import org.crewbook.ledger.domain.policy.Screening;
import org.crewbook.ledger.domain.policy.TransferRules;
import org.crewbook.ledger.domain.transfer.FundsTransferService;
import org.crewbook.ledger.domain.transfer.ProposedTransfer;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.ledger.domain.transfer.TransferOversight;
import org.crewbook.ledger.domain.transfer.TransferRepository;
import org.crewbook.ledger.domain.transfer.TransferStatus;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.springframework.test.util.ReflectionTestUtils;

/** A ledger kept in memory, for testing the domain without Spring. Everything in it happens on one day. */
public final class Books {

    public static final Memo MEMO = new Memo(PersonId.random(), Instant.EPOCH, "");

    public final List<Posting> postings = new ArrayList<>();
    public final List<Transfer> transfers = new ArrayList<>();
    public final List<Stake> stakes = new ArrayList<>();
    public final Map<String, Rate> rates = new HashMap<>();
    private final Map<String, Account> builtIn = new HashMap<>();
    private final Map<Unit, TransferRules> rules = new HashMap<>();

    /** The fund behind each rate that has one, by the same key. */
    public final Map<String, Account> backers = new HashMap<>();

    private final BackingFunds funds = new BackingFunds() {
        @Override
        public Optional<Account> behind(Unit from, Unit to) {
            return Optional.ofNullable(backers.get(from.code() + to.code()));
        }

        @Override
        public Account lock(UUID id) {
            return backers.values().stream()
                    .filter(fund -> fund.id().equals(id))
                    .findFirst()
                    .orElseThrow();
        }
    };

    public final Ledger ledger = new Ledger(
            new PostingsInMemory(), this::builtIn, moment -> LocalDate.ofInstant(moment, ZoneOffset.UTC), posted -> {});
    public final RuleBook ruleBook = unit -> this.rules.getOrDefault(unit, TransferRules.none(unit));
    public final Cashier cashier = new Cashier(this::builtIn, ledger);
    private final Screening screening = new Screening(ruleBook, this::outflow);
    public final FundsTransferService fundsTransfer = new FundsTransferService(
            ledger,
            new TransfersInMemory(),
            screening,
            (from, to) -> Optional.ofNullable(rates.get(from.code() + to.code())),
            funds);
    public final TransferOversight oversight = new TransferOversight(ledger, funds);
    public final EscrowAgent escrow = new EscrowAgent(ledger, new StakesInMemory(), screening);

    public static Money money(String amount, String currency) {
        return Money.parse("amount", amount, Unit.currency("currency", currency));
    }

    public static Money usd(String amount) {
        return money(amount, "USD");
    }

    public Account accountWith(Money balance) {
        return accountOf(null, balance);
    }

    public Account accountOf(PersonId owner, Money balance) {
        Account account = Account.open(new AccountDetails("Tab", balance.unit(), owner));
        if (balance.isPositive()) {
            cashier.record(CashMovement.DEPOSIT, account, balance, MEMO);
        }
        return account;
    }

    public Account builtIn(AccountKind kind, Unit unit) {
        return builtIn.computeIfAbsent(
                kind + unit.code(), absent -> new Account(UUID.randomUUID(), kind, "", unit, null));
    }

    public void ruleOverDollars(TransferRules.Texts texts) {
        rules.put(usd("0").unit(), TransferRules.typed(usd("0").unit(), texts, Money::parse));
    }

    public Transfer transfer(Account from, Account to, Money amount) {
        return fundsTransfer.transfer(new ProposedTransfer(from, to, amount, true, MEMO), terms -> {});
    }

    private Outflow outflow(Account account, Instant now) {
        Money sent = transfers.stream()
                .filter(transfer -> transfer.fromId().equals(account.id())
                        && Set.of(TransferStatus.COMPLETED, TransferStatus.IN_REVIEW)
                                .contains(transfer.status()))
                .map(Transfer::amount)
                .reduce(Money.zero(account.unit()), Money::plus);
        return new Outflow(sent, sent, sent);
    }

    private final class PostingsInMemory implements PostingRepository {

        @Override
        public Posting save(Posting posting) {
            ReflectionTestUtils.setField(posting, "id", UUID.randomUUID());
            postings.add(posting);
            return posting;
        }

        @Override
        public Optional<Posting> findById(UUID id) {
            return postings.stream().filter(posting -> posting.id().equals(id)).findFirst();
        }

        @Override
        public boolean existsByReversesId(UUID original) {
            return postings.stream()
                    .anyMatch(posting -> original.equals(ReflectionTestUtils.getField(posting, "reversesId")));
        }
    }

    private final class TransfersInMemory implements TransferRepository {

        @Override
        public Transfer save(Transfer transfer) {
            transfers.add(transfer);
            return transfer;
        }

        @Override
        public boolean existsByReference(String reference) {
            return transfers.stream().anyMatch(transfer -> transfer.reference().equals(reference));
        }

        @Override
        public Optional<Transfer> lock(UUID id) {
            return transfers.stream()
                    .filter(transfer -> transfer.id().equals(id))
                    .findFirst();
        }
    }

    private final class StakesInMemory implements StakeRepository {
        @Override
        public Optional<Stake> findById(UUID id) {
            return lock(id);
        }

        @Override
        public Stake save(Stake stake) {
            stakes.add(stake);
            return stake;
        }

        @Override
        public Optional<Stake> lock(UUID id) {
            return stakes.stream().filter(stake -> stake.id().equals(id)).findFirst();
        }
    }
}
