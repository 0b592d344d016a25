package org.crewbook.ledger.infrastructure.bank;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How movements stand against the balances beside them, of which some may be blank. Banks list the oldest or the newest first,
 * so both orders are tried.
 *
 * @param steps how many times a balance followed from the one before
 * @param gap the first place where one did not
 */
record RunningBalance(int steps, Optional<Gap> gap) {

    record Gap(int index, BigDecimal stated, BigDecimal found) {}

    static RunningBalance check(List<BigDecimal> movements, List<Optional<BigDecimal>> balances) {
        RunningBalance downwards = inOrder(IntStream.range(0, movements.size()).toArray(), movements, balances);
        RunningBalance upwards = inOrder(
                IntStream.range(0, movements.size())
                        .map(index -> movements.size() - 1 - index)
                        .toArray(),
                movements,
                balances);
        return upwards.steps > downwards.steps ? upwards : downwards;
    }

    /** For amounts that have no signs, each one's by how it changed the balance. The oldest has 0, as nothing comes before it. */
    static Optional<List<Integer>> signsOf(
            List<BigDecimal> sizes, List<Optional<BigDecimal>> balances, boolean newestFirst) {
        if (sizes.size() < 2
                || balances.contains(Optional.<BigDecimal>empty())
                || sizes.stream().anyMatch(size -> size.signum() <= 0)) {
            return Optional.empty();
        }
        List<Integer> signs = new ArrayList<>();
        for (int index = 0; index < sizes.size(); index++) {
            int before = newestFirst ? index + 1 : index - 1;
            BigDecimal change = before < 0 || before == sizes.size()
                    ? null
                    : balances.get(index)
                            .orElseThrow()
                            .subtract(balances.get(before).orElseThrow());
            if (change != null && change.abs().compareTo(sizes.get(index)) != 0) {
                return Optional.empty();
            }
            signs.add(change == null ? 0 : change.signum());
        }
        return Optional.of(signs);
    }

    boolean agrees() {
        return steps > 0 && gap.isEmpty();
    }

    private static RunningBalance inOrder(
            int[] order, List<BigDecimal> movements, List<Optional<BigDecimal>> balances) {
        Optional<BigDecimal> running = Optional.empty();
        Optional<Gap> gap = Optional.empty();
        int steps = 0;
        for (int index : order) {
            Optional<BigDecimal> found = running.map(movements.get(index)::add);
            Optional<BigDecimal> stated = balances.get(index);
            if (found.isPresent() && stated.isPresent()) {
                if (found.get().compareTo(stated.get()) == 0) {
                    steps++;
                } else if (gap.isEmpty()) {
                    gap = Optional.of(new Gap(index, stated.get(), found.get()));
                }
            }
            running = stated.isPresent() ? stated : found;
        }
        return new RunningBalance(steps, gap);
    }
}
