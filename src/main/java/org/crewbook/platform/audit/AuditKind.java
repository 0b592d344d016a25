package org.crewbook.platform.audit;

/** What the audit log records. */
public enum AuditKind {
    SIGNED_IN,
    SIGN_IN_FAILED,
    CODE_FAILED,
    TOKEN_ISSUED,
    PASSWORD_CHANGED,
    EMAIL_CHANGED,
    TWO_STEP_ON,
    TWO_STEP_OFF,
    LINK_ASKED,
    LINK_ISSUED,
    PERSON_ADDED,
    RENAMED,
    ROLE_CHANGED,
    DEACTIVATED,
    ACTIVATED,
    REMOVED,
    ORGANISATION,
    MEMBERSHIP,
    TASK_LIMIT,
    TRANSFER_RULES,
    EXCHANGE_RATE,
    OVERDRAFTS,
    PRICING,
    STORE_TERMS,
    WEBHOOK,
    BACKUP
}
