package org.crewbook.store;

import java.util.List;
import java.util.Map;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;

/** The store, through the API, in one unit. */
public record Shop(Api api, String unit) {
    public String product(String category, String price, int stock) {
        return api.post(
                        "/products",
                        "name",
                        "Thing",
                        "category",
                        category,
                        "price",
                        Api.money(price, unit),
                        "stock",
                        stock)
                .expect(201)
                .id();
    }

    public Answer order(String customer, String account, String product, long quantity) {
        return account == null
                ? orderBy("BALANCE", customer, product, quantity)
                : orderWith(Map.of("method", "BALANCE", "accountId", account), customer, product, quantity);
    }

    public Answer orderBy(String method, String customer, String product, long quantity) {
        return orderWith(Map.of("method", method), customer, product, quantity);
    }

    private Answer orderWith(Map<String, String> payment, String customer, String product, long quantity) {
        return api.post(
                "/orders", "customerId", customer, "lines", List.of(line(product, quantity)), "payment", payment);
    }

    public Answer quote(String customer, String product, long quantity) {
        return api.post("/quotes", "customerId", customer, "lines", List.of(line(product, quantity)));
    }

    public String stock(String product) {
        return api.get("/products/" + product).text("/stock");
    }

    public static Map<String, Object> line(String product, long quantity) {
        return Map.of("productId", product, "quantity", quantity);
    }
}
