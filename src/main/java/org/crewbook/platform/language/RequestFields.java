package org.crewbook.platform.language;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** The field of a form or API request that stands for each {@link Subject}. */
public final class RequestFields {

    private static final Map<String, String> BY_SUBJECT =
            Arrays.stream(Subject.values()).collect(Collectors.toMap(Subject::name, RequestFields::of));

    private RequestFields() {}

    public static @Nullable String atFaultIn(Violation violation) {
        String field = violation.field();
        return field == null ? null : BY_SUBJECT.getOrDefault(field, field);
    }

    /** The same refusal, for a request that has a name of its own for one of the usual fields. */
    public static Refusal renaming(Refusal refusal, Subject subject, String ownName) {
        return refusal.renaming(subject.name(), ownName).renaming(of(subject), ownName);
    }

    private static String of(Subject subject) {
        return switch (subject) {
            case ASSIGNEE -> "assigneeId";
            case PAYER -> "fromId";
            case PAYEE -> "toId";
            case FUNDER -> "fromAccountId";
            case ACCOUNT -> "accountId";
            case AMOUNT -> "amount";
            case SHIPPING_ZONE -> "zoneId";
            case AGREED_TOTAL -> "expectedTotal";
            case RECORD -> "id";
        };
    }
}
