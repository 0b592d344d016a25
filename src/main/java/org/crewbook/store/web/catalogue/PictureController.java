package org.crewbook.store.web.catalogue;

import java.time.Duration;
import java.util.UUID;
import org.crewbook.platform.files.Picture;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.store.application.catalogue.PictureService;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;

@Controller
@RequestMapping("/store/products/{id}/picture")
class PictureController {
    private static final Duration A_YEAR = Duration.ofDays(365);

    private final PictureService pictures;

    PictureController(PictureService pictures) {
        this.pictures = pictures;
    }

    /** Pages add the picture's id to the address, so a browser need never ask twice. */
    @GetMapping
    ResponseEntity<byte[]> show(@PathVariable UUID id) {
        return ResponseEntity.ok()
                .contentType(MediaType.IMAGE_JPEG)
                .cacheControl(CacheControl.maxAge(A_YEAR).cachePrivate())
                .body(pictures.of(id));
    }

    @PostMapping
    @RequiresRole(Role.TREASURER)
    @OnRefusal(redirect = "/store/products/{id}")
    Redirect upload(Actor actor, @PathVariable UUID id, @RequestParam @Nullable MultipartFile file) {

        pictures.put(actor, id, Picture.of(Uploads.bytesOf(file, Picture.MEGABYTES)));
        return Redirect.to(pageOf(id)).withNotice("picture.saved");
    }

    @PostMapping("/delete")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(redirect = "/store/products/{id}")
    Redirect remove(Actor actor, @PathVariable UUID id) {

        pictures.remove(actor, id);
        return Redirect.to(pageOf(id)).withNotice("picture.removed");
    }

    private static String pageOf(UUID id) {
        return "/store/products/" + id;
    }
}
