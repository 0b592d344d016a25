package org.crewbook.notifications;

import org.crewbook.platform.settings.Section;
import org.crewbook.platform.settings.Sections;
import org.crewbook.shared.Role;

/** What a person can be told about. All but a warning can be turned off, in the app and by mail separately. */
public enum NotificationKind {
    ASSIGNED(Subject.WORK),
    PROMOTED(Subject.WORK),
    MENTIONED(Subject.WORK),
    DUE_TOMORROW(Subject.WORK),
    PAYMENT_DUE(Subject.MONEY),
    ARREARS(Subject.MONEY),
    PAYMENT_RECEIVED(Subject.MONEY),
    ORDER_PAID(Subject.STORE),
    ORDER_LAPSED(Subject.STORE),
    CARD_CREDITED(Subject.MONEY),
    /** Something waits for a treasurer's decision. */
    REVIEW(Subject.MONEY, Role.TREASURER),
    QUEUED(Subject.WORK),
    TAKEN_AWAY(Subject.WORK),
    TASK_DELETED(Subject.WORK),
    COMMENTED(Subject.WORK),
    HELPING(Subject.WORK),
    /** A task that they watch, or one in a project that they watch, has changed. */
    WATCHED(Subject.WORK),
    WATCHED_NEW(Subject.WORK),
    WATCHED_DONE(Subject.WORK),
    ADDED_TO_PROJECT(Subject.WORK),
    SHIFT_SIGNED_UP(Subject.SHIFTS),
    SHIFT_WAITING(Subject.SHIFTS),
    SHIFT_MOVED_UP(Subject.SHIFTS),
    SHIFT_TAKEN_OFF(Subject.SHIFTS),
    SHIFT_CHANGED(Subject.SHIFTS),
    SHIFT_CANCELLED(Subject.SHIFTS),
    SHIFT_SOON(Subject.SHIFTS),
    HANDOVER_OFFERED(Subject.SHIFTS),
    HANDOVER_ACCEPTED(Subject.SHIFTS),
    HANDOVER_DECLINED(Subject.SHIFTS),
    HOURS_SUBMITTED(Subject.HOURS),
    HOURS_APPROVED(Subject.HOURS),
    HOURS_DECLINED(Subject.HOURS),
    DUTY_BEHIND(Subject.HOURS),
    OFFER_MESSAGE(Subject.OFFERS),
    PAYMENT_ASKED(Subject.OFFERS),
    PAYMENT_NOT_MADE(Subject.OFFERS),
    ORDER_TRADED(Subject.MARKET),
    MARKET_ORDER_ENDED(Subject.MARKET),
    MONEY_ARRIVED(Subject.MONEY),
    /** Someone else, or a plan, took money out of their account. */
    MONEY_LEFT(Subject.MONEY),
    TRANSFER_APPROVED(Subject.MONEY),
    TRANSFER_DECLINED(Subject.MONEY),
    TRANSFER_REVERSED(Subject.MONEY),
    CHARGE_WAIVED(Subject.MONEY),
    PLAN_PAUSED(Subject.MONEY),
    OVERDRAFT_SET(Subject.MONEY),
    OVERDRAFT_DECLINED(Subject.MONEY),
    REWARD_WAITING(Subject.MONEY),
    REWARD_PAID(Subject.MONEY),
    REWARD_WITHDRAWN(Subject.MONEY),
    CLAIM_SUBMITTED(Subject.MONEY, Role.TREASURER),
    CLAIM_APPROVED(Subject.MONEY),
    CLAIM_DECLINED(Subject.MONEY),
    CLAIM_PAID(Subject.MONEY),
    CARD_DISPUTED(Subject.MONEY, Role.TREASURER),
    ORDER_PLACED(Subject.STORE, Role.TREASURER),
    ORDER_PAYMENT_DUE(Subject.STORE),
    ORDER_READY(Subject.STORE),
    ORDER_SHIPPED(Subject.STORE),
    ORDER_REFUNDED(Subject.STORE),
    ORDER_CANCELLED(Subject.STORE),
    JOIN_REQUEST(Subject.SIGN_IN, Role.ADMIN),
    ADDRESS_CHANGED(Subject.SIGN_IN),
    PASSWORD_SET(Subject.SIGN_IN),
    TWO_STEP_RESET(Subject.SIGN_IN),
    RECOVERY_CODES_LOW(Subject.SIGN_IN),
    PASSKEY_ADDED(Subject.SIGN_IN),
    PASSKEY_REMOVED(Subject.SIGN_IN),
    BANK_DETAILS_CHANGED(Subject.MONEY, Role.TREASURER);

    /** The heading that a kind's switches stand under. */
    public enum Subject {
        WORK,
        SHIFTS,
        HOURS,
        MONEY,
        OFFERS,
        MARKET,
        STORE,
        SIGN_IN
    }

    private final Subject subject;
    private final Role audience;

    NotificationKind(Subject subject) {
        this(subject, Role.MEMBER);
    }

    NotificationKind(Subject subject, Role audience) {
        this.subject = subject;
        this.audience = audience;
    }

    /** Whether it can happen at all in an organisation with these sections. */
    public boolean belongsTo(Sections sections) {
        return switch (subject) {
            case WORK -> sections.shows(Section.TASKS);
            case SHIFTS -> sections.shows(Section.SHIFTS);
            case HOURS -> sections.shows(Section.HOURS);
            case OFFERS -> sections.shows(Section.OFFERS);
            case MARKET -> sections.shows(Section.MARKET);
            case MONEY -> sections.shows(Section.MONEY);
            case STORE -> sections.shows(Section.STORE);
            case SIGN_IN -> true;
        };
    }

    /** An intruder would turn these off first. */
    public boolean isWarning() {
        return switch (this) {
            case ADDRESS_CHANGED, PASSWORD_SET, TWO_STEP_RESET, PASSKEY_ADDED, PASSKEY_REMOVED, BANK_DETAILS_CHANGED ->
                true;
            default -> false;
        };
    }

    public Subject subject() {
        return subject;
    }

    public boolean concerns(Role role) {
        return role.includes(audience);
    }
}
