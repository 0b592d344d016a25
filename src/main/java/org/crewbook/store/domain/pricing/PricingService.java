package org.crewbook.store.domain.pricing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.catalogue.ProductDetails;

/** Prices a line. That takes the product, the customer and the price list together, so it belongs to none of them. */
@DomainService
public class PricingService {
    private final TaxRates taxRates;

    public PricingService(TaxRates taxRates) {
        this.taxRates = taxRates;
    }

    /** Refuses a basket that names a product that is not among these, or that is retired. */
    public Quote quote(Basket basket, List<Product> products, Customer customer, PriceList list, ZonedDateTime now) {
        Map<UUID, Product> onSale = products.stream()
                .filter(product -> !product.details().retired())
                .collect(Collectors.toMap(Product::id, product -> product));
        Refusal.ifAny(basket.quantities().keySet().stream()
                .filter(id -> !onSale.containsKey(id))
                .map(id -> Violation.of("ORDER.PRODUCT_NOT_FOUND").at("lines").with("productId", id.toString()))
                .toList());
        return Quote.of(basket.quantities().keySet().stream()
                .map(id -> price(requireNonNull(onSale.get(id)), basket.quantityOf(id), customer, list, now))
                .toList());
    }

    /** Every step is exact. The result is rounded once, half up. */
    public PricedLine price(Product product, int quantity, Customer customer, PriceList list, ZonedDateTime now) {
        ProductDetails details = product.details();
        Unit unit = details.price().unit();
        Purchase purchase = new Purchase(customer, list.category(details.category()), unit, quantity, now);
        List<Reduction> reductions = Stream.concat(list.settings().strategies().stream(), list.discounts().stream())
                .flatMap(strategy -> strategy.reductionFor(purchase).stream())
                .toList();

        BigDecimal exact = details.price().amount().multiply(BigDecimal.valueOf(quantity));
        List<PricingStep> steps =
                new ArrayList<>(List.of(new PricingStep(PricingStep.Kind.BASE, "", null, rounded(exact, unit))));
        for (Reduction reduction : reductions) {
            BigDecimal reduced = reduction.appliedTo(exact);
            if (reduced.compareTo(exact) != 0) {
                Percent percent = reduction.percent();
                steps.add(new PricingStep(
                        reduction.kind(),
                        reduction.name(),
                        percent == null ? null : percent.toString(),
                        rounded(reduced, unit)));
            }
            exact = reduced;
        }

        Money total = rounded(exact, unit);
        Percent rate = taxRates.rateFor(purchase.category());
        boolean included = list.settings().taxIncluded();
        Money tax = included ? taxWithin(total, rate) : total.times(rate.share());
        return new PricedLine(
                product.id(),
                details.name(),
                details.price(),
                quantity,
                steps,
                total,
                rate.toString(),
                tax,
                included ? total : total.plus(tax));
    }

    private static Money taxWithin(Money gross, Percent rate) {
        return new Money(
                gross.amount()
                        .multiply(rate.share())
                        .divide(BigDecimal.ONE.add(rate.share()), gross.unit().decimals(), RoundingMode.HALF_UP),
                gross.unit());
    }

    private static Money rounded(BigDecimal exact, Unit unit) {
        return new Money(exact.setScale(unit.decimals(), RoundingMode.HALF_UP), unit);
    }
}
