package org.crewbook.overview;

import java.util.List;
import java.util.stream.Stream;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.ledger.Debts;
import org.crewbook.ledger.Holdings;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.settings.Section;
import org.crewbook.platform.settings.SectionService;
import org.crewbook.platform.settings.Sections;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Component;

/** The checklist that a new organisation's admins see on Home, until it is done or they hide it. */
@Component
class FirstSteps {

    /** The name is the end of its messages' keys. */
    record Step(String name, String path, boolean done) {}

    private final SectionService sections;
    private final PeopleDirectory people;
    private final Outbox outbox;
    private final BankDetailsService bankDetails;
    private final Debts debts;
    private final Holdings holdings;

    FirstSteps(
            SectionService sections,
            PeopleDirectory people,
            Outbox outbox,
            BankDetailsService bankDetails,
            Debts debts,
            Holdings holdings) {
        this.sections = sections;
        this.people = people;
        this.outbox = outbox;
        this.bankDetails = bankDetails;
        this.debts = debts;
        this.holdings = holdings;
    }

    List<Step> of(Actor reader) {
        if (!reader.isAdmin() || !sections.showsChecklist()) {
            return List.of();
        }
        Sections shown = sections.current();
        List<Step> steps = Stream.of(
                        new Step(
                                "people",
                                shown.shows(Section.REGISTER) ? "/imports" : "/people/new",
                                people.candidates().exceed(1)),
                        new Step("mail", "/outbox", outbox.hasSentAny()),
                        new Step("bank", "/bank-details", bankDetails.current().saysWhereToPay()),
                        new Step("dues", "/plans/new", debts.hasPlans(reader)),
                        new Step("overdraft", "/overdrafts", holdings.hasStandingOverdraft()))
                .filter(step -> !step.name().equals("overdraft") || shown.shows(Section.OFFERS))
                .filter(step -> shown.hasPage(step.path()))
                .toList();
        return steps.stream().allMatch(Step::done) ? List.of() : steps;
    }
}
