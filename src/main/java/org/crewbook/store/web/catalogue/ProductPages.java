package org.crewbook.store.web.catalogue;

import static java.util.Objects.requireNonNullElse;

import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.files.Picture;
import org.crewbook.platform.http.Needs;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.settings.Settings;
import org.crewbook.platform.settings.Units;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.store.application.catalogue.Catalogue;
import org.crewbook.store.application.catalogue.ProductView;
import org.crewbook.store.application.order.Carts;
import org.crewbook.store.application.pricing.Categories;
import org.crewbook.store.domain.catalogue.ProductDetails;
import org.crewbook.store.web.CategoryNames;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/store")
class ProductPages {
    record ProductForm(
            @Nullable String name,
            @Nullable String description,
            @Nullable String category,
            @Merged(group = "price") @Nullable String price,
            @Merged(group = "price") @Nullable String currency,
            @Nullable String stock,
            @Nullable String weightGrams,
            @Nullable String retired,
            @Nullable String version) {

        static ProductForm of(ProductView product, Visit visit) {
            return new ProductForm(
                    product.name(),
                    product.description(),
                    product.category(),
                    visit.editable(product.price().amount()),
                    product.price().unit().code(),
                    Long.toString(product.stock()),
                    Integer.toString(product.weightGrams()),
                    product.retired() ? "on" : "",
                    Long.toString(product.version()));
        }
    }

    record QuantityForm(@Nullable String quantity) {}

    private final Catalogue catalogue;
    private final Categories categories;
    private final Carts carts;
    private final Units units;
    private final Settings settings;

    ProductPages(Catalogue catalogue, Categories categories, Carts carts, Units units, Settings settings) {
        this.catalogue = catalogue;
        this.categories = categories;
        this.carts = carts;
        this.units = units;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(
            @RequestParam(defaultValue = "ON_SALE") Catalogue.Shelf shelf,
            @RequestParam @Nullable String category,
            Paging paging,
            Visit visit) {
        CategoryNames names = names(visit);
        return new ModelAndView("store/products")
                .addObject("page", catalogue.list(shelf, category, paging))
                .addObject("names", names)
                .addObject("categories", names.menu(visit.wording().text("store.all")))
                .addObject("category", requireNonNullElse(category, ""))
                .addObject("shelf", shelf.name());
    }

    @GetMapping("/products/{id}")
    ModelAndView show(@PathVariable UUID id, QuantityForm form, Visit visit) {
        return new ModelAndView("store/product")
                .addObject("product", catalogue.get(id))
                .addObject("megabytes", Picture.MEGABYTES)
                .addObject("names", names(visit))
                .addObject("form", visit.form(form).orElse("quantity", "1"));
    }

    @PostMapping("/products/{id}")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect addToCart(Actor actor, @PathVariable UUID id, QuantityForm form) {

        carts.add(actor, id, Fields.number("quantity", form.quantity()));
        return Redirect.to("/store/cart")
                .withNotice("cart.added", catalogue.get(id).name());
    }

    @GetMapping("/products/new")
    @Needs(Role.TREASURER)
    ModelAndView blank(ProductForm form, Visit visit) {
        return page(
                visit.form(form, ProductDetails.NAME, ProductDetails.DESCRIPTION)
                        .orElse("currency", settings.current().currency().code()),
                visit);
    }

    @PostMapping("/products/new")
    @Needs(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect add(Actor actor, ProductForm form, Visit visit) {

        return saved(catalogue.add(actor, read(form, visit)));
    }

    @GetMapping("/products/{id}/edit")
    @Needs(Role.TREASURER)
    ModelAndView edit(@PathVariable UUID id, Visit visit) {
        ProductView product = catalogue.get(id);
        Form form = visit.editForm(ProductForm.of(product, visit), ProductDetails.NAME, ProductDetails.DESCRIPTION)
                .savedAs("category", names(visit).of(product.category()));
        return page(form, visit).addObject("product", product);
    }

    @PostMapping("/products/{id}/edit")
    @Needs(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, @PathVariable UUID id, ProductForm form, Visit visit) {

        ProductForm merged = visit.merge(ProductForm.class, form, () -> ProductForm.of(catalogue.get(id), visit));
        long version = Fields.number("version", merged.version());
        return saved(catalogue.change(actor, id, version, last -> read(merged, visit)));
    }

    private ModelAndView page(Form form, Visit visit) {
        return new ModelAndView("store/edit-product")
                .addObject("form", form)
                .addObject("categories", names(visit).menu(visit.wording().text("store.chooseCategory")))
                .addObject(
                        "currencies",
                        units.menu(visit.language(), settings.current().currency()));
    }

    private ProductDetails read(ProductForm form, Visit visit) {
        return ProductDetails.typed(
                form.name(),
                form.description(),
                form.category(),
                () -> visit.amounts().read("price", form.price(), units.require("currency", form.currency())),
                () -> Fields.number(
                        "weightGrams", Fields.given(form.weightGrams()).orElse("0")),
                () -> Fields.number("stock", form.stock()),
                Fields.given(form.retired()).isPresent());
    }

    private CategoryNames names(Visit visit) {
        return new CategoryNames(categories.byCode(), visit.wording());
    }

    private static Redirect saved(ProductView product) {
        return Redirect.to("/store/products/" + product.id()).withNotice("store.saved", product.name());
    }
}
