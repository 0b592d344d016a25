package org.crewbook.store.domain.catalogue;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.SortKey;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/** Something for sale. It is retired rather than deleted, as orders refer to it. */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Product {
    @Id
    private UUID id;

    private String name = "";
    private byte[] sortKey = {};
    private String description = "";
    private String category = "";
    private BigDecimal price = BigDecimal.ZERO;
    private String currency = "";
    private int decimals;
    private int weightGrams;
    private long stock;
    private boolean retired;
    private boolean onTheSpot;

    /** A sale changes it too, so an edit made meanwhile cannot put sold stock back. */
    @Version
    private @Nullable Long version;

    protected Product() {}

    public Product(ProductDetails details) {
        this.id = UUID.randomUUID();
        take(details);
    }

    public UUID id() {
        return id;
    }

    public ProductDetails details() {
        return new ProductDetails(
                name,
                description,
                category,
                new Money(price, new Unit(currency, decimals)),
                weightGrams,
                stock,
                retired,
                onTheSpot);
    }

    public void describe(long versionRead, ProductDetails details) {
        Refusal.ifStale(versionRead, requireNonNull(version));
        take(details);
    }

    void changeStock(long by) {
        stock += by;
    }

    private void take(ProductDetails details) {
        name = details.name();
        sortKey = SortKey.of(name);
        description = details.description();
        category = details.category();
        price = details.price().amount();
        currency = details.price().unit().code();
        decimals = details.price().unit().decimals();
        weightGrams = details.weightGrams();
        stock = details.stock();
        retired = details.retired();
        onTheSpot = details.onTheSpot();
    }
}
