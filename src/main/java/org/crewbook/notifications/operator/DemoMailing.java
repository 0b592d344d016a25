package org.crewbook.notifications.operator;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.notifications.application.mailing.MailingService;
import org.crewbook.notifications.application.mailing.MailingText;
import org.crewbook.people.Audience;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** A piece of invented news in the demo. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(9)
class DemoMailing implements DemoData {

    private final MailingService mailings;

    DemoMailing(MailingService mailings) {
        this.mailings = mailings;
    }

    @Override
    public void write(DemoScenario scenario) {
        MailingText text = MailingText.typed(
                "Open evening on Friday",
                "Dear {name},\n\nThe doors open at **seven**. Bring a friend, and something that needs mending.");
        mailings.send(
                scenario.person("ada"),
                UUID.randomUUID(),
                new MailingService.Mailing(text, Optional.of(new Audience.Everyone())),
                Optional.empty());
    }
}
