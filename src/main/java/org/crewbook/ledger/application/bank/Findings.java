package org.crewbook.ledger.application.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crewbook.ledger.domain.bank.AccountNumbers;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;

/** What a reader learns of a statement besides its lines. */
public final class Findings {

    public static final Violation SIGNS_IN_DOUBT =
            Violation.of("BANK.SIGNS_IN_DOUBT").at("signs");

    private static final String BALANCE_DIFFERS = "BANK.BALANCE_DIFFERS";
    private static final String ONE_SIGN_IN_DOUBT = "BANK.ONE_SIGN_IN_DOUBT";

    /** What the bank says was in an account at the end of a day. */
    public record Closing(LocalDate date, Money balance) {}

    private final List<Violation> warnings = new ArrayList<>();
    private final Set<String> columnsLeftOut = new LinkedHashSet<>();
    private final Map<String, Closing> closings = new HashMap<>();
    private boolean balancesAgree;
    private boolean signsFromBalances;

    public void warn(Violation warning) {
        warnings.add(warning);
    }

    public void noteBalancesAgree() {
        balancesAgree = true;
    }

    /** Holds the lines against a balance that the file states on that line. */
    public void compare(long line, Money stated, Money found) {
        if (stated.equals(found)) {
            noteBalancesAgree();
        } else {
            warn(Violation.of(BALANCE_DIFFERS)
                    .with("line", line)
                    .with("stated", stated)
                    .with("found", found));
        }
    }

    public void noteSignsFromBalances() {
        signsFromBalances = true;
    }

    /** The oldest line has no balance before it to give it a sign. */
    public void askSignOf(long line) {
        warn(Violation.of(ONE_SIGN_IN_DOUBT).at("signs").with("line", line));
    }

    public void leaveOut(String column) {
        columnsLeftOut.add(column);
    }

    public void noteClosing(String account, LocalDate date, Money balance) {
        closings.merge(
                AccountNumbers.compact(account),
                new Closing(date, balance),
                (old, next) -> old.date().isAfter(next.date()) ? old : next);
    }

    public List<Violation> warnings() {
        return List.copyOf(warnings);
    }

    /** Whether the file has balances, and the lines agree with all of them. */
    public boolean isProven() {
        return balancesAgree
                && warnings.stream().noneMatch(warning -> warning.code().equals(BALANCE_DIFFERS));
    }

    public boolean hasSignsFromBalances() {
        return signsFromBalances;
    }

    /** What a page must have answered before it imports. */
    public Optional<Violation> questionOfSigns() {
        return warnings.stream()
                .filter(warning -> "signs".equals(warning.field()))
                .findFirst();
    }

    public List<String> columnsLeftOut() {
        return List.copyOf(columnsLeftOut);
    }

    Optional<Closing> closingOf(String account) {
        return Optional.ofNullable(closings.get(account));
    }
}
