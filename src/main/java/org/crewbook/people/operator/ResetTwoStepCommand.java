package org.crewbook.people.operator;

import java.util.List;
import org.crewbook.people.application.access.TwoStepService;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.platform.operator.OperatorCommand;
import org.springframework.stereotype.Component;

/** The way back in for a sole admin who has lost their phone and their recovery codes. */
@Component
class ResetTwoStepCommand implements OperatorCommand {
    private final TwoStepService twoStep;

    ResetTwoStepCommand(TwoStepService twoStep) {
        this.twoStep = twoStep;
    }

    @Override
    public String name() {
        return "reset-two-step";
    }

    @Override
    public Report run(List<String> arguments) {
        String email = arguments.get(0).strip();
        return twoStep.resetFor(new EmailAddress(email))
                ? new Report(true, "Two-step sign-in is off for " + email + ".")
                : new Report(false, "Nobody has the address " + email + ".");
    }
}
