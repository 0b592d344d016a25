package org.crewbook.platform.mail;

import java.util.Optional;
import org.crewbook.shared.PersonId;

/** Where a person gets their mail. The module that knows people answers. */
public interface MailAddresses {

    Optional<String> addressOf(PersonId person);
}
