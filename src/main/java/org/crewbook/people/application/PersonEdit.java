package org.crewbook.people.application;

import java.util.Optional;
import org.crewbook.people.PersonView;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;

/** Changes to a person, made to the version that the editor saw. */
public record PersonEdit(
        long version, Change<String> name, Change<String> email, Change<Role> role, Optional<PasswordHash> password) {

    PersonDetails appliedTo(PersonDetails current) {
        return PersonDetails.typed(
                name.appliedTo(current.name()),
                email.appliedTo(current.email().map(EmailAddress::text).orElse(null)),
                Fields.required("role", role.appliedTo(current.role())));
    }

    /** Whether it gives them another role, address or password. */
    public boolean touchesSignInOf(PersonView person) {
        return password.isPresent()
                || role.appliedTo(person.role()) != person.role()
                || !Fields.given(email.appliedTo(person.email())).equals(Fields.given(person.email()));
    }
}
