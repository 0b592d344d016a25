package org.crewbook.store.domain.order;

import java.math.BigDecimal;
import java.time.Instant;

/** A question to ask of orders, put together from smaller ones. It is answered in memory, or {@linkplain #in translated}. */
public sealed interface OrderSpecification {
    /** What can be asked about. */
    record Facts(OrderStatus status, BigDecimal total, Instant placedAt) {}

    /** Another way of asking, such as SQL. */
    interface Language<T> {
        T statusIs(OrderStatus status);

        T totalOver(BigDecimal amount);

        T placedBefore(Instant moment);

        T both(T first, T second);

        T either(T first, T second);

        T not(T question);
    }

    boolean isSatisfiedBy(Facts order);

    <T> T in(Language<T> language);

    default OrderSpecification and(OrderSpecification other) {
        return new Both(this, other);
    }

    default OrderSpecification or(OrderSpecification other) {
        return new Either(this, other);
    }

    default OrderSpecification negated() {
        return new Not(this);
    }

    /** The order has come exactly this far. */
    record StatusIs(OrderStatus status) implements OrderSpecification {
        @Override
        public boolean isSatisfiedBy(Facts order) {
            return order.status() == status;
        }

        @Override
        public <T> T in(Language<T> language) {
            return language.statusIs(status);
        }
    }

    /** In whatever unit the order is. */
    record TotalOver(BigDecimal amount) implements OrderSpecification {
        @Override
        public boolean isSatisfiedBy(Facts order) {
            return order.total().compareTo(amount) > 0;
        }

        @Override
        public <T> T in(Language<T> language) {
            return language.totalOver(amount);
        }
    }

    /** The order is older than the moment. */
    record PlacedBefore(Instant moment) implements OrderSpecification {
        @Override
        public boolean isSatisfiedBy(Facts order) {
            return order.placedAt().isBefore(moment);
        }

        @Override
        public <T> T in(Language<T> language) {
            return language.placedBefore(moment);
        }
    }

    /** Each of the two holds. */
    record Both(OrderSpecification first, OrderSpecification second) implements OrderSpecification {
        @Override
        public boolean isSatisfiedBy(Facts order) {
            return first.isSatisfiedBy(order) && second.isSatisfiedBy(order);
        }

        @Override
        public <T> T in(Language<T> language) {
            return language.both(first.in(language), second.in(language));
        }
    }

    /** At least one of the two holds. */
    record Either(OrderSpecification first, OrderSpecification second) implements OrderSpecification {
        @Override
        public boolean isSatisfiedBy(Facts order) {
            return first.isSatisfiedBy(order) || second.isSatisfiedBy(order);
        }

        @Override
        public <T> T in(Language<T> language) {
            return language.either(first.in(language), second.in(language));
        }
    }

    /** The other does not hold. */
    record Not(OrderSpecification other) implements OrderSpecification {
        @Override
        public boolean isSatisfiedBy(Facts order) {
            return !other.isSatisfiedBy(order);
        }

        @Override
        public <T> T in(Language<T> language) {
            return language.not(other.in(language));
        }
    }
}
