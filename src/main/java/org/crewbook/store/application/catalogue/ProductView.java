package org.crewbook.store.application.catalogue;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/**
 * A product.
 *
 * @param stock what can still be ordered
 * @param pictureId changes with the picture; none if there is none
 */
@Schema(name = "Product")
public record ProductView(
        UUID id,
        String name,
        String description,
        String category,
        Money price,
        int weightGrams,
        long stock,
        boolean retired,
        boolean onTheSpot,
        @Nullable UUID pictureId,
        long version) {}
