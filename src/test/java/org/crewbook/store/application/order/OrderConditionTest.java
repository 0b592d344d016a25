package org.crewbook.store.application.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.store.domain.order.OrderSpecification;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrderConditionTest {
    @ParameterizedTest
    @EnumSource(Database.class)
    void aSpecificationPicksTheSameOrdersInMemoryAndAsAQuery(Database database) {
        App app = App.on(database);
        Shop shop = new Shop(app.admin(), "USD");
        String buyer = app.admin().person("Buyer");
        Actor reader = new Actor(PersonId.of(buyer), "Buyer", Role.MEMBER);
        String product = shop.product("FOOD", "1", 100);
        IntStream.rangeClosed(1, 6)
                .mapToObj(quantity ->
                        shop.orderBy("BANK_TRANSFER", buyer, product, quantity).id())
                .toList()
                .subList(2, 4)
                .forEach(id -> app.admin().post("/orders/" + id + "/cancel").expect(200));
        OrderQueries queries = app.bean(OrderQueries.class);
        Paging paging = new Paging(50, null);
        List<OrderView.Summary> all = queries.list(reader, null, null, paging).items();
        Random random = new Random(5);

        assertThat(all).hasSize(6);
        for (int round = 0; round < 200; round++) {
            OrderSpecification asked = any(random, all, 3);
            assertThat(queries.matching(reader, asked, paging).items())
                    .as("%s", asked)
                    .isEqualTo(all.stream()
                            .filter(order -> asked.isSatisfiedBy(new OrderSpecification.Facts(
                                    order.status(), order.total().amount(), order.createdAt())))
                            .toList());
        }
    }

    /** Its bounds are the orders' own values, where "over" and "at least" differ. */
    private static OrderSpecification any(Random random, List<OrderView.Summary> orders, int depth) {
        OrderView.Summary like = orders.get(random.nextInt(orders.size()));
        return switch (random.nextInt(depth == 0 ? 3 : 6)) {
            case 0 -> new OrderSpecification.StatusIs(like.status());
            case 1 -> new OrderSpecification.TotalOver(like.total().amount());
            case 2 -> new OrderSpecification.PlacedBefore(like.createdAt());
            case 3 -> any(random, orders, depth - 1).and(any(random, orders, depth - 1));
            case 4 -> any(random, orders, depth - 1).or(any(random, orders, depth - 1));
            default -> any(random, orders, depth - 1).negated();
        };
    }
}
