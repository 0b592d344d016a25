package org.crewbook.people.operator;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldVisibility;
import org.crewbook.people.GroupRole;
import org.crewbook.people.application.register.FieldService;
import org.crewbook.people.application.register.GroupService;
import org.crewbook.people.application.register.RegisterEdit;
import org.crewbook.people.application.register.RegisterService;
import org.crewbook.people.domain.register.FieldDefinition;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** The register of the demo's makerspace: numbers, contact details, two fields and three groups. All of it is invented. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(6)
class DemoRegister implements DemoData {

    private static final List<String> MEMBERS =
            List.of("ada", "tomas", "mina", "ipek", "haruto", "lena", "sam", "noor");

    private final RegisterService register;
    private final FieldService fields;
    private final GroupService groups;
    private final SettingsService settings;

    DemoRegister(RegisterService register, FieldService fields, GroupService groups, SettingsService settings) {
        this.register = register;
        this.fields = fields;
        this.groups = groups;
        this.settings = settings;
    }

    @Override
    public void write(DemoScenario scenario) {
        Actor admin = scenario.person("ada");
        scenario.goBack(70, 30);
        fields.add(admin, FieldDefinition.typed("Locker", FieldType.NUMBER, List.of(), FieldVisibility.PERSON));
        fields.add(
                admin,
                FieldDefinition.typed(
                        "Craft", FieldType.CHOICE, List.of("Wood", "Metal", "Textiles"), FieldVisibility.MEMBERS));
        for (int index = 0; index < MEMBERS.size(); index++) {
            register.enter(
                    admin,
                    scenario.person(MEMBERS.get(index)).id(),
                    new RegisterEdit(
                            Change.to("TY-00" + (index + 1)),
                            Change.to("+31 6 0000 010" + index),
                            Change.to("Invented Lane " + (7 + 3 * index) + "\n1000 AA Exampleton"),
                            Change.to(settings.today()
                                    .minusMonths(40L - 5L * index)
                                    .toString()),
                            Change.none(),
                            Change.to(index % 3 == 0),
                            Map.of(
                                    "Locker",
                                    Integer.toString(11 + 2 * index),
                                    "Craft",
                                    List.of("Wood", "Metal", "Textiles").get(index % 3))));
        }
        group(scenario, "Board", "ada", "tomas", "lena");
        group(scenario, "Laser-trained", "mina", "ipek", "haruto", "ada");
        group(scenario, "Woodshop keyholders", "lena", "mina", "sam");
    }

    private void group(DemoScenario scenario, String name, String lead, String... members) {
        Actor admin = scenario.person("ada");
        UUID id = groups.add(admin, name).id();
        groups.admit(admin, id, List.of(scenario.person(lead).id()), Optional.of(GroupRole.LEAD));
        groups.admit(
                admin,
                id,
                Stream.of(members).map(member -> scenario.person(member).id()).toList(),
                Optional.empty());
    }
}
