package org.crewbook.store.domain.catalogue;

import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What is said of a product.
 *
 * @param stock what can still be ordered
 * @param onTheSpot whether people help themselves to it, so that there is nothing to ship or hand out
 */
public record ProductDetails(
        String name,
        String description,
        String category,
        Money price,
        int weightGrams,
        long stock,
        boolean retired,
        boolean onTheSpot) {

    public static final TextRule NAME = TextRule.line("name", 1, 120);
    public static final TextRule DESCRIPTION = TextRule.paragraphs("description", 0, 4000);
    private static final int MOST = 1_000_000_000;

    public ProductDetails(
            String name,
            String description,
            String category,
            Money price,
            int weightGrams,
            long stock,
            boolean retired) {
        this(name, description, category, price, weightGrams, stock, retired, false);
    }

    public ProductDetails takenOnTheSpot(boolean taken) {
        return new ProductDetails(name, description, category, price, weightGrams, stock, retired, taken);
    }

    public static ProductDetails typed(
            @Nullable String name,
            @Nullable String description,
            @Nullable String category,
            Supplier<Money> price,
            LongSupplier weightGrams,
            LongSupplier stock,
            boolean retired) {
        Checks checks = new Checks();
        ProductDetails details = new ProductDetails(
                checks.text(NAME, name),
                checks.text(DESCRIPTION, description),
                checks.attempt(() -> Fields.filled("category", category), ""),
                checks.attempt(() -> price.get().requireNotNegative("price"), Money.zero(new Unit("", 0))),
                checks.attempt(() -> Fields.within("weightGrams", weightGrams.getAsLong(), 0, MOST), 0),
                checks.attempt(() -> Fields.within("stock", stock.getAsLong(), 0, MOST), 0),
                retired);
        checks.refuseIfAny();
        return details;
    }
}
