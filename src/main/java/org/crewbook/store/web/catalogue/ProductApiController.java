package org.crewbook.store.web.catalogue;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.store.application.catalogue.CatalogueService;
import org.crewbook.store.application.catalogue.ProductView;
import org.crewbook.store.domain.catalogue.ProductDetails;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/products", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Products")
class ProductApiController {
    record ProductToAdd(
            @Nullable String name,
            @Nullable String description,
            @Nullable String category,
            @Nullable MoneyJson price,
            @Nullable Long stock,
            @Nullable Long weightGrams,
            @Nullable Boolean onTheSpot) {}

    record ProductPatch(
            @Nullable Long version,
            Change<String> name,
            Change<String> description,
            Change<String> category,
            @Nullable MoneyJson price,
            @Nullable Long stock,
            @Nullable Long weightGrams,
            @Nullable Boolean retired,
            @Nullable Boolean onTheSpot) {}

    private final CatalogueService catalogue;
    private final UnitService units;

    ProductApiController(CatalogueService catalogue, UnitService units) {
        this.catalogue = catalogue;
        this.units = units;
    }

    @GetMapping
    @Operation(summary = "List products by name")
    Page<ProductView> listProducts(
            @RequestParam(defaultValue = "ON_SALE") CatalogueService.Shelf shelf,
            @RequestParam @Nullable String category,
            Paging paging) {
        return catalogue.list(shelf, category, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a product")
    ProductView readProduct(@PathVariable UUID id) {
        return catalogue.get(id);
    }

    @PostMapping
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a product")
    @Idempotent
    ProductView addProduct(Actor actor, @RequestBody ProductToAdd body) {
        return catalogue.add(
                actor,
                ProductDetails.typed(
                                body.name(),
                                body.description(),
                                body.category(),
                                () -> MoneyJson.read("price", body.price(), units),
                                () -> requireNonNullElse(body.weightGrams(), 0L),
                                () -> Fields.required("stock", body.stock()),
                                false)
                        .takenOnTheSpot(Boolean.TRUE.equals(body.onTheSpot())));
    }

    @PatchMapping("/{id}")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Change or retire a product; a sale changes its version too")
    ProductView changeProduct(Actor actor, @PathVariable UUID id, @RequestBody ProductPatch body) {
        return catalogue.change(
                actor,
                id,
                Fields.required("version", body.version()),
                last -> ProductDetails.typed(
                                body.name().appliedTo(last.name()),
                                body.description().appliedTo(last.description()),
                                body.category().appliedTo(last.category()),
                                () -> body.price() == null
                                        ? last.price()
                                        : MoneyJson.read("price", body.price(), units),
                                () -> requireNonNullElse(body.weightGrams(), (long) last.weightGrams()),
                                () -> requireNonNullElse(body.stock(), last.stock()),
                                requireNonNullElse(body.retired(), last.retired()))
                        .takenOnTheSpot(requireNonNullElse(body.onTheSpot(), last.onTheSpot())));
    }
}
