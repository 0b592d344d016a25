package org.crewbook.people.operator;

import java.util.List;
import org.crewbook.people.application.PasswordService;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.platform.operator.OperatorCommand;
import org.springframework.stereotype.Component;

/** The way back in for an admin who is locked out. */
@Component
class ResetPasswordCommand implements OperatorCommand {

    private final PasswordService passwords;

    ResetPasswordCommand(PasswordService passwords) {
        this.passwords = passwords;
    }

    @Override
    public String name() {
        return "reset-password";
    }

    @Override
    public Report run(List<String> arguments) {
        String email = arguments.get(0).strip();
        return passwords
                .resetLinkFor(new EmailAddress(email))
                .map(link -> new Report(true, "Open this one-time link within 24 hours: " + link))
                .orElseGet(() -> new Report(false, "No active person has the address " + email + "."));
    }
}
