package org.crewbook.store.application.catalogue;

import java.util.List;
import java.util.UUID;
import org.crewbook.platform.files.Picture;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.store.domain.catalogue.ProductRepository;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps each product's one picture. */
@Service
public class PictureService {
    private final ProductRepository products;
    private final CatalogueService catalogue;
    private final JdbcClient jdbc;

    PictureService(ProductRepository products, CatalogueService catalogue, JdbcClient jdbc) {
        this.products = products;
        this.catalogue = catalogue;
        this.jdbc = jdbc;
    }

    /** It is always a JPEG. */
    public byte[] of(UUID productId) {
        return jdbc.sql("SELECT content FROM product_picture WHERE product_id = ?")
                .param(productId)
                .query((row, number) -> row.getBytes(1))
                .optional()
                .orElseThrow(Refusal::notFound);
    }

    @Transactional
    public ProductView put(Actor actor, UUID productId, Picture picture) {
        remove(actor, productId);
        jdbc.sql("INSERT INTO product_picture (product_id, id, content) VALUES (?, ?, ?)")
                .params(productId, UUID.randomUUID(), picture.jpeg())
                .update();
        return catalogue.get(productId);
    }

    @Transactional
    public void remove(Actor actor, UUID productId) {
        actor.require(Role.TREASURER);
        if (products.lockAll(List.of(productId)).isEmpty()) {
            throw Refusal.notFound();
        }
        jdbc.sql("DELETE FROM product_picture WHERE product_id = ?")
                .param(productId)
                .update();
    }
}
