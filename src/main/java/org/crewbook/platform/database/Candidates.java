package org.crewbook.platform.database;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/**
 * The people or accounts that a picker can offer. There may be too many to read, so they are searched.
 *
 * @param matches the condition for {@link Listing#matching}
 */
public record Candidates<T>(Supplier<Listing<T>> rows, String idColumn, String matches, ListOrder order) {

    public boolean exceed(int most) {
        return rows.get().hasMoreThan(most);
    }

    public List<T> all() {
        return rows.get().all(order);
    }

    public Page<T> matching(SearchText text, int most) {
        return rows.get().matching(text, matches).page(order, new Paging(most, null).uncounted());
    }

    public Optional<T> withId(UUID id) {
        return rows.get().where(idColumn + " = :candidate", "candidate", id).one();
    }
}
