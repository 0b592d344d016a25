package org.crewbook.store.web.order;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.sheets.SheetWriter;
import org.crewbook.store.application.order.OrderExport;
import org.crewbook.store.domain.order.OrderStatus;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(Requests.API)
@Tag(name = "Moving in and out")
class OrderExportApiController {
    private final OrderExport export;
    private final Wordings wordings;

    OrderExportApiController(OrderExport export, Wordings wordings) {
        this.export = export;
        this.wordings = wordings;
    }

    @GetMapping(
            path = {"/exports/orders.csv", "/exports/orders.xlsx"},
            produces = MediaType.ALL_VALUE)
    @Operation(summary = "Download orders as a sheet; a member gets their own")
    void exportOrders(
            Actor actor,
            @RequestParam @Nullable OrderStatus status,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        export.write(actor, status, wordings.of(request), SheetWriter.download(request, response));
    }
}
