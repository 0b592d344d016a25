package org.crewbook.store.application.catalogue;

import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.store.application.pricing.CategoryService;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.catalogue.ProductDetails;
import org.crewbook.store.domain.catalogue.ProductRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Anyone reads the products; a treasurer adds, changes and retires them. */
@Service
public class CatalogueService {
    public static final int LOW_STOCK = 3;

    /** Which products a list shows. */
    public enum Shelf {
        ON_SALE,
        ON_THE_SPOT,
        LOW_STOCK,
        RETIRED
    }

    private static final Listing.Source<ProductView> PRODUCTS = new Listing.Source<>(
            "p.id, p.name, p.description, p.category, p.price, p.currency, p.decimals, p.weight_grams, p.stock, p.retired, p.on_the_spot, p.version, i.id AS picture_id",
            "product p",
            "LEFT JOIN product_picture i ON i.product_id = p.id",
            (row, number) -> new ProductView(
                    Columns.uuid(row, "id"),
                    row.getString("name"),
                    row.getString("description"),
                    row.getString("category"),
                    Columns.money(row, "price"),
                    row.getInt("weight_grams"),
                    row.getLong("stock"),
                    row.getBoolean("retired"),
                    row.getBoolean("on_the_spot"),
                    row.getObject("picture_id", UUID.class),
                    row.getLong("version")));

    private final ProductRepository products;
    private final CategoryService categories;
    private final JdbcClient jdbc;

    CatalogueService(ProductRepository products, CategoryService categories, JdbcClient jdbc) {
        this.products = products;
        this.categories = categories;
        this.jdbc = jdbc;
    }

    public Page<ProductView> list(Shelf shelf, @Nullable String category, Paging paging) {
        return PRODUCTS.in(jdbc)
                .where("p.retired = :retired", "retired", shelf == Shelf.RETIRED)
                .where("p.on_the_spot = :taken", "taken", shelf == Shelf.ON_THE_SPOT ? true : null)
                .where("p.stock <= :low", "low", shelf == Shelf.LOW_STOCK ? LOW_STOCK : null)
                .where(
                        "p.category = :category",
                        "category",
                        Fields.given(category).map(categories::require).orElse(null))
                .page(ListOrder.byName("p"), paging);
    }

    public boolean hasAnyOnTheSpot() {
        return PRODUCTS.in(jdbc).where("p.on_the_spot AND NOT p.retired").hasMoreThan(0);
    }

    public ProductView get(UUID id) {
        return PRODUCTS.in(jdbc).where("p.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
    }

    @Transactional
    public ProductView add(Actor actor, ProductDetails details) {
        actor.require(Role.TREASURER);
        return view(products.save(new Product(inAKnownCategory(details))));
    }

    @Transactional
    public ProductView change(Actor actor, UUID id, long versionRead, UnaryOperator<ProductDetails> change) {
        actor.require(Role.TREASURER);
        Product product = products.lockAll(List.of(id)).stream().findFirst().orElseThrow(Refusal::notFound);
        product.describe(versionRead, inAKnownCategory(change.apply(product.details())));
        return view(product);
    }

    private ProductDetails inAKnownCategory(ProductDetails details) {
        categories.require(details.category());
        return details;
    }

    private ProductView view(Product product) {
        products.flush();
        return get(product.id());
    }
}
