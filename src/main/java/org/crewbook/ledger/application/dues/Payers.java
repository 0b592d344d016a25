package org.crewbook.ledger.application.dues;

import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.ledger.domain.dues.Payer;
import org.crewbook.ledger.domain.dues.Plan;
import org.crewbook.ledger.domain.policy.RuleBook;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.Addressee;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Says who of an audience is charged. Nobody is who has left or is deactivated, and nobody pays themselves. */
@Service
public class Payers {

    /**
     * What charging would do today.
     *
     * @param fromBalance those whose balance covers it, so that it is taken from there
     * @param asked those who get a request to pay by mail
     * @param unreachable those who owe it and get no mail
     * @param leftOut those of the audience who are not charged
     */
    @Schema(name = "ChargePreview")
    public record Preview(
            List<PersonName> fromBalance,
            List<PersonName> asked,
            List<PersonName> unreachable,
            List<PersonName> leftOut,
            Money each,
            Money fee,
            Money total) {

        public int count() {
            return fromBalance.size() + asked.size() + unreachable.size();
        }

        /** Tells one set of payers from another. */
        public String fingerprint() {
            return Secrets.hash(Stream.of(fromBalance, asked, unreachable)
                    .flatMap(List::stream)
                    .map(person -> person.id().toString())
                    .sorted()
                    .collect(Collectors.joining()));
        }

        public void requireAsShown(@Nullable String shown) {
            if (shown != null && !shown.equals(fingerprint())) {
                throw Violation.of("CHARGE.PAYERS_CHANGED").refusal();
            }
        }
    }

    private final Audiences audiences;
    private final Notifier notifier;
    private final RuleBook ruleBook;
    private final JdbcClient jdbc;

    Payers(Audiences audiences, Notifier notifier, RuleBook ruleBook, JdbcClient jdbc) {
        this.audiences = audiences;
        this.notifier = notifier;
        this.ruleBook = ruleBook;
        this.jdbc = jdbc;
    }

    /** A plan charges those who had joined by the first day of the period. */
    public static Predicate<Addressee> ofPeriod(LocalDate period, @Nullable PersonId payee) {
        return person -> person.wasMemberOn(period) && !person.id().equals(payee);
    }

    /** A one-off charge, such as a joining fee, may come before the day of joining. */
    public static Predicate<Addressee> ofOneOff(LocalDate today, @Nullable PersonId payee) {
        return person -> person.isCurrentOn(today) && !person.id().equals(payee);
    }

    public Preview preview(Actor actor, Audience audience, Predicate<Addressee> charged, Money each) {
        actor.require(Role.TREASURER);
        Money fee = ruleBook.rulesOf(each.unit()).feeFor(each);
        Set<UUID> covered = jdbc.sql(
                        "SELECT owner_id FROM account WHERE owner_id IS NOT NULL AND status = 'ACTIVE' AND currency = ? AND balance - held >= ?")
                .params(each.unit().code(), each.plus(fee).amount())
                .query(UUID.class)
                .set();
        Set<PersonId> muted = notifier.whoRefusesMailOf(NotificationKind.PAYMENT_DUE);
        List<PersonName> fromBalance = new ArrayList<>();
        List<PersonName> asked = new ArrayList<>();
        List<PersonName> unreachable = new ArrayList<>();
        List<PersonName> leftOut = new ArrayList<>();
        for (Addressee person : audiences.peopleIn(audience)) {
            if (!charged.test(person)) {
                leftOut.add(person.person());
            } else if (covered.contains(person.id().value())) {
                fromBalance.add(person.person());
            } else {
                (person.isReachable() && !muted.contains(person.id()) ? asked : unreachable).add(person.person());
            }
        }
        return new Preview(
                fromBalance,
                asked,
                unreachable,
                leftOut,
                each,
                fee,
                each.times(BigDecimal.valueOf((long) fromBalance.size() + asked.size() + unreachable.size())));
    }

    List<Payer> among(Audience audience, Predicate<Addressee> charged) {
        return audiences.peopleIn(audience).stream()
                .filter(charged)
                .map(person -> Payer.of(person.id()))
                .toList();
    }

    List<Payer> of(Plan plan, LocalDate period, Function<UUID, Optional<PersonId>> ownerOf) {
        if (plan.fromId().isEmpty()) {
            Audience audience =
                    plan.groupId().<Audience>map(Audience.OfGroup::new).orElseGet(Audience.Everyone::new);
            return among(audience, ofPeriod(period, ownerOf.apply(plan.toId()).orElse(null)));
        }
        Optional<PersonId> owner = ownerOf.apply(plan.fromId().get());
        boolean left = owner.flatMap(audiences::find)
                .filter(person -> person.hasLeftBy(period))
                .isPresent();
        return left ? List.of() : List.of(new Payer(plan.fromId().get(), owner.orElse(null)));
    }

    UUID hold(UUID groupId) {
        return audiences.hold(new Audience.OfGroup(groupId)).id();
    }
}
