package org.crewbook.people.operator;

import java.util.HexFormat;
import java.util.Optional;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.Passwords;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.SetUp;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.platform.operator.DemoChapter;
import org.crewbook.platform.operator.DemoStory;
import org.crewbook.platform.operator.StartupNotes;
import org.crewbook.platform.settings.Organisation;
import org.crewbook.platform.settings.Settings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Unit;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The members of the demo's makerspace. All are invented. */
@Component
@Profile(DemoStory.PROFILE)
@Order(1)
class DemoPeople implements DemoChapter {

    private final SetUp setUp;
    private final PeopleService people;
    private final Passwords passwords;
    private final Settings settings;
    private final StartupNotes notes;

    DemoPeople(SetUp setUp, PeopleService people, Passwords passwords, Settings settings, StartupNotes notes) {
        this.setUp = setUp;
        this.people = people;
        this.passwords = passwords;
        this.settings = settings;
        this.notes = notes;
    }

    @Override
    public void write(DemoStory story) {
        String password = "demo-" + HexFormat.of().formatHex(Secrets.randomBytes(6));
        Optional<PasswordHash> login = Optional.of(passwords.hash(password));
        story.goBack(220, 0);
        Actor admin = setUp.completeUnattended(
                        new NewPerson(PersonDetails.typed("Ada Okafor", "ada@example.org", Role.ADMIN), login))
                .orElseThrow();
        story.introduce("ada", admin);
        settings.change(
                admin,
                Organisation.typed(
                        "Tinker Yard (invented demo)", () -> Unit.currency("currency", "EUR"), "Europe/Amsterdam", 0));

        add(story, "tomas", "Tomás Ribeiro", Role.TREASURER, login);
        add(story, "mina", "Mina Park", Role.MEMBER, login);
        add(story, "ipek", "İpek Yılmaz", Role.MEMBER, login);
        story.goBack(75, 200);
        add(story, "haruto", "佐藤 陽翔", Role.MEMBER, login);
        add(story, "lena", "Lena Vogel", Role.MEMBER, login);
        add(story, "sam", "Sam Whitlock", Role.MEMBER, Optional.empty());
        add(story, "noor", "Noor Haddad", Role.MEMBER, Optional.empty());
        story.goBack(20, 90);
        people.deactivate(admin, story.person("noor").id());

        notes.add("This is a demo. Everything in it is invented, and is deleted when it stops. Sign in as:");
        notes.add("  admin      ada@example.org");
        notes.add("  treasurer  tomas@example.org");
        notes.add("  member     mina@example.org");
        notes.add("Password: " + password);
    }

    private void add(DemoStory story, String nickname, String name, Role role, Optional<PasswordHash> login) {
        String email = login.isPresent() ? nickname + "@example.org" : null;
        PersonView added =
                people.add(story.person("ada"), new NewPerson(PersonDetails.typed(name, email, role), login));
        story.introduce(nickname, new Actor(added.id(), name, role));
    }
}
