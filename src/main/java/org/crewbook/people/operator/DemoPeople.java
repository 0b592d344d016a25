package org.crewbook.people.operator;

import java.util.HexFormat;
import java.util.Optional;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.PasswordService;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.SetUpService;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.operator.StartupNotes;
import org.crewbook.platform.settings.Organisation;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Unit;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The members of the demo's makerspace. All are invented. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(1)
class DemoPeople implements DemoData {

    private final SetUpService setUp;
    private final PeopleService people;
    private final PasswordService passwords;
    private final SettingsService settings;
    private final StartupNotes notes;

    DemoPeople(
            SetUpService setUp,
            PeopleService people,
            PasswordService passwords,
            SettingsService settings,
            StartupNotes notes) {
        this.setUp = setUp;
        this.people = people;
        this.passwords = passwords;
        this.settings = settings;
        this.notes = notes;
    }

    @Override
    public void write(DemoScenario scenario) {
        String password = "demo-" + HexFormat.of().formatHex(Secrets.randomBytes(6));
        Optional<PasswordHash> login = Optional.of(passwords.hash(password));
        scenario.goBack(220, 0);
        Actor admin = setUp.completeUnattended(
                        new NewPerson(PersonDetails.typed("Ada Okafor", "ada@example.org", Role.ADMIN), login))
                .orElseThrow();
        scenario.introduce("ada", admin);
        settings.change(
                admin,
                Organisation.typed(
                        "Tinker Yard (invented demo)", () -> Unit.currency("currency", "EUR"), "Europe/Amsterdam", 0));

        add(scenario, "tomas", "Tomás Ribeiro", Role.TREASURER, login);
        add(scenario, "mina", "Mina Park", Role.MEMBER, login);
        add(scenario, "ipek", "İpek Yılmaz", Role.MEMBER, login);
        scenario.goBack(75, 200);
        add(scenario, "haruto", "佐藤 陽翔", Role.MEMBER, login);
        add(scenario, "lena", "Lena Vogel", Role.MEMBER, login);
        add(scenario, "sam", "Sam Whitlock", Role.MEMBER, Optional.empty());
        add(scenario, "noor", "Noor Haddad", Role.MEMBER, Optional.empty());
        scenario.goBack(20, 90);
        people.deactivate(admin, scenario.person("noor").id());

        notes.add("This is a demo. Everything in it is invented, and is deleted when it stops. Sign in as:");
        notes.add("  admin      ada@example.org");
        notes.add("  treasurer  tomas@example.org");
        notes.add("  member     mina@example.org");
        notes.add("Password: " + password);
    }

    private void add(DemoScenario scenario, String nickname, String name, Role role, Optional<PasswordHash> login) {
        String email = login.isPresent() ? nickname + "@example.org" : null;
        PersonView added =
                people.add(scenario.person("ada"), new NewPerson(PersonDetails.typed(name, email, role), login));
        scenario.introduce(nickname, new Actor(added.id(), name, role));
    }
}
