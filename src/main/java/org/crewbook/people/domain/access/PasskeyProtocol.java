package org.crewbook.people.domain.access;

import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.crewbook.shared.PersonId;

/** Sets challenges for a person's device, and checks its answers. An answer is the JSON that a browser makes of a credential. */
public interface PasskeyProtocol {
    /**
     * Good for one answer.
     *
     * @param options for the browser, as JSON
     * @param state what the answer is checked against
     */
    record Challenge(String options, Serializable state) implements Serializable {}

    /** The only address at which passkeys work. There is none while the app knows itself by a number alone. */
    Optional<URI> origin();

    Challenge toMake(PersonId person, String label, String organisation, List<Passkey> theirs);

    Challenge toUse();

    Optional<Passkey.Credential> madeIn(Challenge challenge, PersonId person, String answer);

    Optional<String> credentialIdIn(String answer);

    /** The passkey's new count of signatures, if it is this passkey that has answered. */
    OptionalLong verify(Challenge challenge, String answer, Passkey passkey);
}
