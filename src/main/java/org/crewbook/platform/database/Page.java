package org.crewbook.platform.database;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param next the cursor of the page after this one, if there is one
 * @param total how many items the whole list has
 */
public record Page<T>(List<T> items, @Nullable String next, long total) {

    public <R> Page<R> map(Function<T, R> mapping) {
        return new Page<>(items.stream().map(mapping).toList(), next, total);
    }

    /** Every page that has items, each read when it is reached. The first is read at once, so a refusal comes before any. */
    public static <T> Iterable<List<T>> all(int size, Function<Paging, Page<T>> reader) {
        Page<T> first = reader.apply(new Paging(size, null));
        Page<T> end = new Page<>(List.of(), null, 0);
        return () -> Stream.iterate(
                        first,
                        page -> !page.items().isEmpty(),
                        page -> page.next() == null ? end : reader.apply(new Paging(size, page.next()).uncounted()))
                .map(Page::items)
                .iterator();
    }

    /** A page of a list that is short by nature, and so is read whole. */
    public static <T> Page<T> of(List<T> all, Paging paging) {
        int start = paging.offset();
        List<T> items = all.stream().skip(start).limit(paging.limit()).toList();
        return new Page<>(
                items, start + items.size() < all.size() ? Integer.toString(start + items.size()) : null, all.size());
    }
}
