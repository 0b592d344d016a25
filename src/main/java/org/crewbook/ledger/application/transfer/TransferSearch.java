package org.crewbook.ledger.application.transfer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.database.WordIndex;
import org.crewbook.platform.database.Words;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Narrows transfers to those with some words in their reference, their note or the name of an account. Rare words are
 * looked up, as {@link WordIndex} explains.
 */
@Component
class TransferSearch {

    private static final String NAMED_ACCOUNTS = "SELECT a.id FROM account a WHERE " + AccountQueries.MATCHES;
    private static final String MATCHES =
            "t.reference ILIKE :typed OR t.note ILIKE :typed OR t.from_id IN (%1$s) OR t.to_id IN (%1$s)"
                    .formatted(NAMED_ACCOUNTS);
    private static final Listing.Source<UUID> ACCOUNTS =
            new Listing.Source<>("a.id", "account a", "", (row, number) -> Columns.uuid(row, "id"));

    private final JdbcClient jdbc;
    private final TransferIndex index;

    TransferSearch(JdbcClient jdbc, TransferIndex index) {
        this.jdbc = jdbc;
        this.index = index;
    }

    /** The positions of the transfers with the words that are rare, and the words that are not. */
    record Found(Optional<Set<Long>> positions, SearchText common) {
        <T> Listing<T> narrow(Listing<T> transfers) {
            return transfers.among("t.position", positions.orElse(null)).matching(common, MATCHES);
        }
    }

    Found find(SearchText text) {
        if (text.isEmpty() || !index.backlog().isEmpty()) {
            return new Found(Optional.empty(), text);
        }
        List<Set<Long>> rare = new ArrayList<>();
        List<String> common = new ArrayList<>();
        text.words().forEach(word -> positionsWith(word).ifPresentOrElse(rare::add, () -> common.add(word)));
        return new Found(rare.stream().reduce(TransferSearch::inBoth), new SearchText(common));
    }

    /** Nothing, once the word has proved common. */
    private Optional<Set<Long>> positionsWith(String word) {
        List<Optional<Set<Long>>> parts = Words.toFind(word).stream()
                .map(part -> TransferIndex.NOTES.rowsWith(jdbc, part))
                .toList();
        UUID[] accounts = ACCOUNTS.in(jdbc)
                .matching(new SearchText(List.of(word)), AccountQueries.MATCHES)
                .first(WordIndex.RARE + 1)
                .toArray(UUID[]::new);
        if (accounts.length > WordIndex.RARE || parts.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        Set<Long> found = new HashSet<>(parts.stream()
                .flatMap(Optional::stream)
                .reduce(TransferSearch::inBoth)
                .orElse(Set.of()));
        if (word.matches("[A-Za-z0-9-]+")) {
            String start = word.toUpperCase(Locale.ROOT);
            found.addAll(positions(
                    "transfer WHERE reference BETWEEN ? AND ? AND reference LIKE ?",
                    start,
                    start + "ZZZZZZZZZ",
                    start + "%"));
        }
        if (accounts.length > 0) {
            found.addAll(positions("transfer WHERE from_id = ANY (?)", (Object) accounts));
            found.addAll(positions("transfer WHERE to_id = ANY (?)", (Object) accounts));
        }
        return found.size() > WordIndex.RARE ? Optional.empty() : Optional.of(found);
    }

    private Set<Long> positions(String rows, Object... parameters) {
        return jdbc.sql("SELECT DISTINCT position FROM " + rows + " LIMIT " + (WordIndex.RARE + 1))
                .params(parameters)
                .query((row, number) -> row.getLong(1))
                .set();
    }

    private static Set<Long> inBoth(Set<Long> some, Set<Long> others) {
        return some.stream().filter(others::contains).collect(Collectors.toSet());
    }
}
