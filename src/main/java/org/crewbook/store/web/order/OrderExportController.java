package org.crewbook.store.web.order;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.sheets.SheetWriter;
import org.crewbook.store.application.order.OrderExport;
import org.crewbook.store.domain.order.OrderStatus;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class OrderExportController {
    private final OrderExport export;

    OrderExportController(OrderExport export) {
        this.export = export;
    }

    @GetMapping({"/exports/orders.csv", "/exports/orders.xlsx"})
    void download(
            Actor actor,
            @RequestParam @Nullable OrderStatus status,
            PageContext context,
            HttpServletRequest request,
            HttpServletResponse response)
            throws IOException {
        export.write(actor, status, context.wording(), SheetWriter.download(request, response));
    }
}
