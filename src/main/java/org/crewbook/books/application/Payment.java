package org.crewbook.books.application;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.Books;
import org.crewbook.books.domain.Chart;
import org.crewbook.books.domain.JournalEntry;
import org.crewbook.books.domain.JournalLine;
import org.crewbook.books.domain.Particulars;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Money that came in or went out, as a treasurer states it.
 *
 * @param parts shares of the amount with categories of their own; the category gets the rest
 * @param placeId the usual bank, unless given
 * @param fundId the usual fund, unless given
 */
public record Payment(
        boolean incoming,
        Money amount,
        @Nullable UUID placeId,
        @Nullable UUID categoryId,
        List<Part> parts,
        @Nullable UUID fundId,
        Particulars particulars) {

    /** A share of it. */
    public record Part(UUID categoryId, Money amount) {}

    Money change() {
        return incoming ? amount : amount.negated();
    }

    List<JournalLine> lines(Books books, Chart chart) {
        Money rest = books.require("amount", amount).requirePositive("amount");
        List<JournalLine> shares = new ArrayList<>();
        for (Part part : parts) {
            rest = rest.minus(books.require("parts", part.amount()).requirePositive("parts"));
            shares.add(lineFor(chart.requireCategory("parts", part.categoryId()), part.amount()));
        }
        if (rest.negated().isPositive()) {
            throw Violation.of("BOOKS.PARTS_EXCEED")
                    .at("parts")
                    .with("parts", amount.minus(rest))
                    .with("amount", amount)
                    .refusal();
        }
        if (rest.isPositive()) {
            shares.add(
                    0,
                    lineFor(
                            categoryId == null
                                    ? chart.uncategorised(incoming)
                                    : chart.requireCategory("categoryId", categoryId),
                            rest));
        }
        shares.add(0, JournalLine.debit(chart.requirePlace("placeId", placeId), change()));
        JournalEntry.requireBalanced(shares);
        return shares;
    }

    private JournalLine lineFor(BookAccount category, Money share) {
        return incoming ? JournalLine.credit(category, share) : JournalLine.debit(category, share);
    }
}
