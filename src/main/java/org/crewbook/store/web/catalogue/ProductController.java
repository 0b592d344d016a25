package org.crewbook.store.web.catalogue;

import static java.util.Objects.requireNonNullElse;

import java.util.UUID;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.files.Picture;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.store.application.catalogue.CatalogueService;
import org.crewbook.store.application.catalogue.ProductView;
import org.crewbook.store.application.order.CartService;
import org.crewbook.store.application.pricing.CategoryService;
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
class ProductController {
    record ProductForm(
            @Nullable String name,
            @Nullable String description,
            @Nullable String category,
            @Merged(group = "price") @Nullable String price,
            @Merged(group = "price") @Nullable String currency,
            @Nullable String stock,
            @Nullable String weightGrams,
            @Nullable String retired,
            @Nullable String onTheSpot,
            @Nullable String version) {

        static ProductForm of(ProductView product, PageContext context) {
            return new ProductForm(
                    product.name(),
                    product.description(),
                    product.category(),
                    context.editable(product.price().amount()),
                    product.price().unit().code(),
                    Long.toString(product.stock()),
                    Integer.toString(product.weightGrams()),
                    product.retired() ? "on" : "",
                    product.onTheSpot() ? "on" : "",
                    Long.toString(product.version()));
        }
    }

    record QuantityForm(@Nullable String quantity) {}

    private final CatalogueService catalogue;
    private final CategoryService categories;
    private final CartService carts;
    private final UnitService units;
    private final SettingsService settings;

    ProductController(
            CatalogueService catalogue,
            CategoryService categories,
            CartService carts,
            UnitService units,
            SettingsService settings) {
        this.catalogue = catalogue;
        this.categories = categories;
        this.carts = carts;
        this.units = units;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(
            @RequestParam(defaultValue = "ON_SALE") CatalogueService.Shelf shelf,
            @RequestParam @Nullable String category,
            Paging paging,
            PageContext context) {
        CategoryNames names = names(context);
        return new ModelAndView("store/products")
                .addObject("page", catalogue.list(shelf, category, paging))
                .addObject("names", names)
                .addObject("categories", names.menu(context.wording().text("store.all")))
                .addObject("category", requireNonNullElse(category, ""))
                .addObject("shelf", shelf.name())
                .addObject("hasSnacks", catalogue.hasAnyOnTheSpot());
    }

    @GetMapping("/products/{id}")
    ModelAndView show(@PathVariable UUID id, QuantityForm form, PageContext context) {
        return new ModelAndView("store/product")
                .addObject("product", catalogue.get(id))
                .addObject("megabytes", Picture.MEGABYTES)
                .addObject("names", names(context))
                .addObject("form", context.form(form).orElse("quantity", "1"));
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
    @RequiresRole(Role.TREASURER)
    ModelAndView blank(ProductForm form, PageContext context) {
        return page(
                context.form(form, ProductDetails.NAME, ProductDetails.DESCRIPTION)
                        .orElse("currency", settings.current().currency().code()),
                context);
    }

    @PostMapping("/products/new")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect add(Actor actor, ProductForm form, PageContext context) {

        return saved(catalogue.add(actor, read(form, context)));
    }

    @GetMapping("/products/{id}/edit")
    @RequiresRole(Role.TREASURER)
    ModelAndView edit(@PathVariable UUID id, PageContext context) {
        ProductView product = catalogue.get(id);
        Form form = context.editForm(ProductForm.of(product, context), ProductDetails.NAME, ProductDetails.DESCRIPTION)
                .savedAs("category", names(context).of(product.category()));
        return page(form, context).addObject("product", product);
    }

    @PostMapping("/products/{id}/edit")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, @PathVariable UUID id, ProductForm form, PageContext context) {

        ProductForm merged = context.merge(ProductForm.class, form, () -> ProductForm.of(catalogue.get(id), context));
        long version = Fields.number("version", merged.version());
        return saved(catalogue.change(actor, id, version, last -> read(merged, context)));
    }

    private ModelAndView page(Form form, PageContext context) {
        return new ModelAndView("store/edit-product")
                .addObject("form", form)
                .addObject("categories", names(context).menu(context.wording().text("store.chooseCategory")))
                .addObject(
                        "currencies",
                        units.menu(context.language(), settings.current().currency()));
    }

    private ProductDetails read(ProductForm form, PageContext context) {
        return ProductDetails.typed(
                        form.name(),
                        form.description(),
                        form.category(),
                        () -> context.amounts().read("price", form.price(), units.require("currency", form.currency())),
                        () -> Fields.number(
                                "weightGrams", Fields.given(form.weightGrams()).orElse("0")),
                        () -> Fields.number("stock", form.stock()),
                        Fields.given(form.retired()).isPresent())
                .takenOnTheSpot(Fields.given(form.onTheSpot()).isPresent());
    }

    private CategoryNames names(PageContext context) {
        return new CategoryNames(categories.byCode(), context.wording());
    }

    private static Redirect saved(ProductView product) {
        return Redirect.to("/store/products/" + product.id()).withNotice("store.saved", product.name());
    }
}
