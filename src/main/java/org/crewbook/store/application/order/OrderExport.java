package org.crewbook.store.application.order;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.sheets.SheetWriter;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.shipping.Delivery;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Writes the orders that its reader may see as a sheet, with a row for each. */
@Service
public class OrderExport {
    private static final List<String> HEADERS = List.of(
            "order.number",
            "field.date",
            "field.customerId",
            "field.status",
            "order.invoiceNumber",
            "field.method",
            "field.lines",
            "field.address",
            "shipping.title",
            "order.tax",
            "field.total",
            "order.refunded",
            "field.currency");

    private final OrderQueries orders;

    OrderExport(OrderQueries orders) {
        this.orders = orders;
    }

    public void write(Actor reader, @Nullable OrderStatus status, Wording wording, SheetWriter.Opening opening)
            throws IOException {
        try (SheetWriter sheet = opening.open()) {
            sheet.row(HEADERS.stream().map(wording::text).toArray());
            for (List<OrderView.Summary> page :
                    Page.all(Paging.MOST, paging -> orders.list(reader, status, null, paging))) {
                for (OrderView.Summary summary : page) {
                    OrderView order = orders.get(summary.id());
                    sheet.row(
                            order.number(),
                            wording.dayOf(order.createdAt()),
                            order.customer().name(),
                            wording.text("order.status." + order.status()),
                            requireNonNullElse(order.invoiceNumber(), ""),
                            wording.text("order.method." + order.payment().method()),
                            order.lines().stream()
                                    .map(line -> wording.text("order.times", line.quantity(), line.name()))
                                    .collect(Collectors.joining("\n")),
                            Optional.ofNullable(order.delivery())
                                    .map(Delivery::address)
                                    .orElse(""),
                            order.shipping(),
                            order.tax(),
                            order.total(),
                            order.refunded(),
                            order.total().unit().code());
                }
            }
        }
    }
}
