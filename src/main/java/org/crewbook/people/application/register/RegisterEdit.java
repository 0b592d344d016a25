package org.crewbook.people.application.register;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.crewbook.people.domain.register.RegisterEntry;
import org.crewbook.shared.Change;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/**
 * Changes to a person's entry in the register, as they were typed.
 *
 * @param fields by name; an empty value clears the field, and one that is left out stays
 */
public record RegisterEdit(
        Change<String> number,
        Change<String> phone,
        Change<String> address,
        Change<String> joinedOn,
        Change<String> leftOn,
        Change<Boolean> sharesContact,
        Map<String, String> fields) {

    public static final RegisterEdit NONE = ofContact(Change.none(), Change.none(), Change.none());

    static RegisterEdit ofContact(Change<String> phone, Change<String> address, Change<Boolean> shared) {
        return new RegisterEdit(Change.none(), phone, address, Change.none(), Change.none(), shared, Map.of());
    }

    public RegisterEntry appliedTo(RegisterEntry current) {
        Checks checks = new Checks();
        String newNumber = checks.text(RegisterEntry.NUMBER, number.appliedTo(current.number()));
        String newPhone = checks.text(RegisterEntry.PHONE, phone.appliedTo(current.phone()));
        String newAddress = checks.text(RegisterEntry.ADDRESS, address.appliedTo(current.address()))
                .strip();
        Optional<LocalDate> joined =
                checks.attempt(() -> date("joinedOn", joinedOn, current.joinedOn()), Optional.empty());
        Optional<LocalDate> left = checks.attempt(() -> date("leftOn", leftOn, current.leftOn()), Optional.empty());
        checks.refuseIfAny();
        return new RegisterEntry(
                newNumber,
                newPhone,
                newAddress,
                joined.orElse(null),
                left.orElse(null),
                Boolean.TRUE.equals(sharesContact.appliedTo(current.sharesContact())));
    }

    private static Optional<LocalDate> date(String field, Change<String> change, @Nullable LocalDate current) {
        return change.given() ? Fields.optionalDate(field, change.value()) : Optional.ofNullable(current);
    }
}
