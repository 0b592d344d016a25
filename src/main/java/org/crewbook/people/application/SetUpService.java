package org.crewbook.people.application;

import java.time.Clock;
import java.util.Optional;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.Token;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.people.domain.TokenRepository;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.settings.Organisation;
import org.crewbook.platform.settings.SectionService;
import org.crewbook.platform.settings.Sections;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Secrets;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Makes the first admin. There is no default password: it takes the link printed at start-up, or the operator's word. */
@Service
public class SetUpService {

    private final PeopleDirectory directory;
    private final PeopleService peopleService;
    private final TokenRepository tokens;
    private final SettingsService settings;
    private final Clock clock;
    private final SectionService sections;
    private final UnitService units;

    SetUpService(
            PeopleDirectory directory,
            PeopleService peopleService,
            TokenRepository tokens,
            SettingsService settings,
            Clock clock,
            SectionService sections,
            UnitService units) {
        this.sections = sections;
        this.units = units;
        this.directory = directory;
        this.peopleService = peopleService;
        this.tokens = tokens;
        this.settings = settings;
        this.clock = clock;
    }

    public boolean isNeeded() {
        return directory.isEmpty();
    }

    public void requireLink(String secret) {
        if (tokens.findLive(Secrets.hash(secret), TokenPurpose.SET_UP, clock.instant())
                        .isEmpty()
                || !isNeeded()) {
            throw PeopleRefusals.deadLink();
        }
    }

    /** With no kind, every section stays on. A time bank gets hours to count in. */
    @Transactional
    public Identity complete(
            String secret,
            NewPerson admin,
            Organisation organisation,
            Optional<Sections.OrganisationKind> kind,
            Wording wording) {
        settings.lock();
        requireLink(secret);
        Person founder = found(admin);
        settings.change(founder.asActor(), organisation);
        kind.ifPresent(chosen -> {
            sections.change(founder.asActor(), chosen.sections());
            sections.showChecklist(founder.asActor(), true);
            if (chosen == Sections.OrganisationKind.TIME_BANK) {
                units.add(founder.asActor(), "HOURS", wording.text("setUp.hours"), 2);
            }
        });
        return Identity.of(founder);
    }

    @Transactional
    public String issueLink() {
        Token.Issued issued = Token.issue(TokenPurpose.SET_UP, null, null, clock.instant());
        tokens.save(issued.token());
        return "/setup/" + issued.secret();
    }

    /** Does nothing if another instance was quicker. */
    @Transactional
    public Optional<Actor> completeUnattended(NewPerson admin) {
        settings.lock();
        return isNeeded() ? Optional.of(found(admin).asActor()) : Optional.empty();
    }

    private Person found(NewPerson admin) {
        if (admin.password().isEmpty()) {
            throw Fields.missing("password");
        }
        tokens.revokeAllFor(TokenPurpose.SET_UP);
        return peopleService.addFounder(admin);
    }
}
