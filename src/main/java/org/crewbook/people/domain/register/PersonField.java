package org.crewbook.people.domain.register;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.util.List;
import java.util.UUID;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldVisibility;
import org.crewbook.shared.Folding;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** A field that an admin has added to the register, such as a date of birth. It keeps its type for good, as its values are stored in it. */
@Entity
public class PersonField {

    public static final int MOST = 50;

    @Id
    private UUID id;

    private String name = "";

    @Enumerated(EnumType.STRING)
    private FieldType type;

    private String choices = "";

    @Enumerated(EnumType.STRING)
    private FieldVisibility visibility = FieldVisibility.STAFF;

    @Version
    private @Nullable Long version;

    protected PersonField() {}

    /** The others are the fields that there are already. */
    public PersonField(FieldDefinition definition, List<PersonField> others) {
        if (others.size() >= MOST) {
            throw Violation.of("PERSON_FIELD.TOO_MANY").with("maximum", MOST).refusal();
        }
        this.id = UUID.randomUUID();
        this.type = definition.type();
        redefine(definition, others, List.of());
    }

    public UUID id() {
        return id;
    }

    public long version() {
        return requireNonNullElse(version, 0L);
    }

    public FieldDefinition definition() {
        return new FieldDefinition(name, type, choices.lines().toList(), visibility);
    }

    public boolean isCalled(String other) {
        return Folding.of(name).equals(Folding.of(other.strip()));
    }

    /** A choice that someone has cannot be taken away. */
    public final void redefine(FieldDefinition wanted, List<PersonField> all, List<String> valuesInUse) {
        if (all.stream().anyMatch(other -> !other.id.equals(id) && other.isCalled(wanted.name()))) {
            throw Violation.of("PERSON_FIELD.NAME_TAKEN")
                    .at("name")
                    .with("name", wanted.name())
                    .refusal();
        }
        Refusal.ifAny(valuesInUse.stream()
                .filter(value -> type == FieldType.CHOICE && !wanted.choices().contains(value))
                .map(value ->
                        Violation.of("PERSON_FIELD.CHOICE_IN_USE").at("choices").with("value", value))
                .toList());
        name = wanted.name();
        choices = String.join("\n", wanted.choices());
        visibility = wanted.visibility();
    }
}
