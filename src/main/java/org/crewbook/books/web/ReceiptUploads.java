package org.crewbook.books.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.books.application.ReceiptService;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.http.Downloads;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;

/** Takes the receipts that come with a form or a request, and hands them out again. */
@Component
public class ReceiptUploads {

    private final ReceiptService receipts;

    ReceiptUploads(ReceiptService receipts) {
        this.receipts = receipts;
    }

    /** A form's dossier follows from who sends it and its key, so nobody can name another's, and a refused form keeps its own. */
    public UUID dossierOf(Actor actor, PageContext context) {
        return context.formKey()
                .map(key -> UUID.nameUUIDFromBytes((actor.id() + " " + key).getBytes(UTF_8)))
                .orElseGet(UUID::randomUUID);
    }

    public void keep(Actor actor, UUID dossier, @Nullable List<MultipartFile> files) {
        Stream.ofNullable(files)
                .flatMap(List::stream)
                .filter(file -> !file.isEmpty())
                .forEach(file -> receipts.keep(actor, dossier, checked(file)));
    }

    public ReceiptService.Receipt keep(Actor actor, UUID dossier, MultipartFile file, Idempotency idempotency)
            throws IOException {
        ReceiptService.Checked checked = checked(file);
        return idempotency.onceWithFile(file, () -> receipts.keep(actor, dossier, checked));
    }

    public List<ReceiptService.Receipt> in(UUID dossier) {
        return receipts.in(dossier);
    }

    /** Its type was told from its bytes, so a page can show a photo. Opened by itself, it is saved. */
    void send(Actor reader, UUID id, HttpServletResponse response) throws IOException {
        ReceiptService.Receipt receipt = receipts.get(reader, id);
        response.setContentLengthLong(receipt.size());
        receipts.copy(receipt, Downloads.begin(response, receipt.name(), receipt.mediaType()));
    }

    private static ReceiptService.Checked checked(MultipartFile file) {
        return ReceiptService.Checked.of(file.getOriginalFilename(), Uploads.bytesOf(file, ReceiptService.MEGABYTES));
    }
}
