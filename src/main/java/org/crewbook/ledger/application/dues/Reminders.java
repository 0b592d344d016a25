package org.crewbook.ledger.application.dues;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.dues.ChargeRepository;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.notifications.OwnMail;
import org.crewbook.people.Addressee;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.platform.mail.OutgoingMail;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Asks people to pay, and reminds them. For the organisation's own payments it tells whoever set them up. */
@Service
public class Reminders {

    /** How many people are about to be reminded, and how many of them get no mail. */
    public record Reminded(int people, int withoutAddress) {}

    private final ChargeRepository charges;
    private final ChargeQueries queries;
    private final BankDetailsService bankDetails;
    private final Notifier notifier;
    private final Audiences audiences;
    private final SettingsService settings;
    private final JdbcClient jdbc;
    private final AccountRepository accounts;

    Reminders(
            ChargeRepository charges,
            ChargeQueries queries,
            BankDetailsService bankDetails,
            Notifier notifier,
            Audiences audiences,
            SettingsService settings,
            JdbcClient jdbc,
            AccountRepository accounts) {
        this.charges = charges;
        this.queries = queries;
        this.bankDetails = bankDetails;
        this.notifier = notifier;
        this.audiences = audiences;
        this.settings = settings;
        this.jdbc = jdbc;
        this.accounts = accounts;
    }

    public LocalDate today() {
        return settings.today();
    }

    /** If it is time for one charge, its payer hears of all that they owe, and so is not written to again for the others. */
    @Transactional
    public void sendIfDue(UUID chargeId) {
        LocalDate today = today();
        Optional<PersonId> payer = charges.payerOf(chargeId);
        List<Charge> owed = payer.map(charges::lockOwedBy)
                .orElseGet(() -> charges.lock(chargeId).stream().toList());
        if (owed.stream().noneMatch(charge -> charge.needsReminder(today))) {
            return;
        }
        owed.forEach(charge -> charge.noteReminded(today));
        accounts.flush();
        payer.ifPresentOrElse(
                this::ask,
                () -> notifier.tell(new Notification(
                        owed.get(0).author(),
                        kindFor(List.of(queries.charge(chargeId))),
                        owed.get(0).title(),
                        "",
                        "/charges/" + chargeId)));
    }

    /** A treasurer does not wait for the next reminder. The mail is written within a minute, a person at a time. */
    @Transactional
    public Reminded remindNow(Actor actor, ChargeFilter filter) {
        actor.require(Role.TREASURER);
        LocalDate today = today();
        List<UUID> ids =
                queries.owedAmong(filter).stream().map(ChargeView::id).sorted().toList();
        ids.forEach(id -> jdbc.sql("UPDATE charge SET remind_on = ? WHERE id = ?")
                .params(today, id)
                .update());
        List<Addressee> people = audiences.peopleIn(new Audience.Chosen(queries.debtors(filter)));
        int reachable = (int) people.stream().filter(Addressee::isReachable).count();
        return new Reminded(reachable, people.size() - reachable);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void tellWaived(Charge charge, Actor treasurer) {
        charge.person()
                .filter(payer -> !treasurer.is(payer))
                .ifPresent(payer -> notifier.tellWithOwnMail(
                        new Notification(
                                        payer,
                                        NotificationKind.CHARGE_WAIVED,
                                        charge.title(),
                                        treasurer.name(),
                                        "/charges/" + charge.id())
                                .of(charge.remaining()),
                        wording -> new OwnMail(
                                null,
                                List.of(),
                                new OutgoingMail.Link(
                                        wording.text("request.open", charge.title()),
                                        queries.charge(charge.id()).payUrl()),
                                OutgoingMail.Options.NONE)));
    }

    private void ask(PersonId payer) {
        List<ChargeView> owed = queries.owedBy(payer);
        ChargeView named =
                owed.stream().filter(ChargeView::isOverdue).findFirst().orElse(owed.get(owed.size() - 1));
        String name = requireNonNull(named.payer()).name();
        notifier.tellWithOwnMail(
                new Notification(
                        payer, kindFor(owed), named.text(), "", owed.size() == 1 ? "/charges/" + named.id() : "/home"),
                wording -> new PaymentRequestMail(
                                owed, bankDetails.current(), settings.current().name(), wording)
                        .write(name));
    }

    private static NotificationKind kindFor(List<ChargeView> owed) {
        return owed.stream().anyMatch(ChargeView::isOverdue) ? NotificationKind.ARREARS : NotificationKind.PAYMENT_DUE;
    }
}
