package org.crewbook.store.web.catalogue;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.platform.files.Picture;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.store.application.catalogue.PictureService;
import org.crewbook.store.application.catalogue.ProductView;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Requests.API + "/products/{id}/picture")
@Tag(name = "Products")
class PictureApiController {
    private final PictureService pictures;

    PictureApiController(PictureService pictures) {
        this.pictures = pictures;
    }

    @GetMapping
    @Operation(summary = "Read a product's picture, as a JPEG")
    ResponseEntity<byte[]> readPicture(@PathVariable UUID id) {
        return ResponseEntity.ok().contentType(MediaType.IMAGE_JPEG).body(pictures.of(id));
    }

    @PutMapping(
            consumes = {Uploads.BYTES, "image/*"},
            produces = MediaType.APPLICATION_JSON_VALUE)
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Set a product's picture from the bytes of a JPEG, PNG, GIF or WebP")
    ProductView putPicture(Actor actor, @PathVariable UUID id, InputStream body) throws IOException {
        return pictures.put(actor, id, Picture.of(FileRefusals.readAtMost(body, Picture.MEGABYTES)));
    }

    @DeleteMapping
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Remove a product's picture")
    void removePicture(Actor actor, @PathVariable UUID id) {
        pictures.remove(actor, id);
    }
}
