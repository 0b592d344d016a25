package org.crewbook.store.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.UUID;
import org.crewbook.shared.Money;

/**
 * A product.
 *
 * @param stock what can still be ordered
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
        long version) {}
