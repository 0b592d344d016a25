package org.crewbook.people.domain;

import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.MapKeyColumn;
import jakarta.persistence.Version;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.PersonStatus;
import org.crewbook.people.domain.register.FieldValue;
import org.crewbook.people.domain.register.RegisterEntry;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.SortKey;
import org.hibernate.annotations.OptimisticLock;
import org.jspecify.annotations.Nullable;

/**
 * Someone who belongs to the organisation. A name is enough to be given tasks; with an e-mail address and a password
 * they can also sign in. They may be deactivated and come back. When they are removed, only their name stays, so that
 * the money history still reads.
 *
 * <p>Changes that could leave the organisation without an admin, or two people with one address or number, are the {@link
 * Roster}'s to make.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Person {

    @Id
    private UUID id;

    private String name;
    private byte[] sortKey;
    private @Nullable String email;
    private @Nullable String emailKey;

    @Enumerated(EnumType.STRING)
    private Role role;

    @Enumerated(EnumType.STRING)
    private PersonStatus status;

    private @Nullable String passwordHash;
    private int signInEpoch;

    /** Being sent a link is no reason to refuse someone's edit. */
    @OptimisticLock(excluded = true)
    private boolean invited;

    private @Nullable String memberNumber;
    private String phone = "";
    private String address = "";
    private @Nullable LocalDate joinedOn;
    private @Nullable LocalDate leftOn;
    private boolean sharesContact;

    @ElementCollection
    @CollectionTable(name = "person_value")
    @MapKeyColumn(name = "field_id")
    private Map<UUID, FieldValue> fieldValues = new HashMap<>();

    private String nameFolded = "";
    private String contactFolded = "";
    private boolean folded;

    private Instant createdAt;
    private PersonId createdBy;
    private Instant changedAt;
    private PersonId changedBy;

    @Version
    private @Nullable Long version;

    protected Person() {}

    Person(PersonId id, PersonDetails details, Stamp made) {
        this.id = id.value();
        this.status = PersonStatus.ACTIVE;
        this.createdAt = made.at();
        this.createdBy = made.by();
        this.changedAt = made.at();
        this.changedBy = made.by();
        describe(details, made);
    }

    public PersonId id() {
        return new PersonId(id);
    }

    public PersonDetails details() {
        return new PersonDetails(name, Optional.ofNullable(email).map(EmailAddress::new), role);
    }

    public RegisterEntry entry() {
        return new RegisterEntry(requireNonNullElse(memberNumber, ""), phone, address, joinedOn, leftOn, sharesContact);
    }

    /** With no value, the field is emptied. */
    public void fill(UUID field, Optional<FieldValue> value, Stamp stamp) {
        if (!value.equals(Optional.ofNullable(fieldValues.get(field)))) {
            value.ifPresentOrElse(given -> fieldValues.put(field, given), () -> fieldValues.remove(field));
            record(stamp);
        }
    }

    public Actor asActor() {
        return new Actor(id(), name, role);
    }

    public Optional<PasswordHash> password() {
        return Optional.ofNullable(passwordHash).map(PasswordHash::new);
    }

    /** Counts the times that all their sign-ins were ended. A sign-in from an earlier epoch is void. */
    public int signInEpoch() {
        return signInEpoch;
    }

    public long version() {
        return requireNonNullElse(version, 0L);
    }

    public boolean isActive() {
        return status == PersonStatus.ACTIVE;
    }

    public boolean canSignIn() {
        return isActive() && passwordHash != null;
    }

    public boolean isRemoved() {
        return status == PersonStatus.REMOVED;
    }

    public void noteInvitation() {
        invited = true;
    }

    /** Someone who was never given a login, nor invited to one, cannot get one by asking. */
    public boolean mayAskForLink() {
        return isActive() && (passwordHash != null || invited);
    }

    public void changePassword(PasswordHash password, Stamp stamp) {
        if (email == null) {
            throw PeopleRefusals.loginNeedsEmail();
        }
        passwordHash = password.encoded();
        signInEpoch++;
        record(stamp);
    }

    public void endSignIns() {
        signInEpoch++;
    }

    public void activate(Stamp stamp) {
        if (!isActive()) {
            status = PersonStatus.ACTIVE;
            record(stamp);
        }
    }

    boolean canAdminister() {
        return role == Role.ADMIN && canSignIn();
    }

    /** Taking the address away takes the login with it. */
    final void describe(PersonDetails details, Stamp stamp) {
        boolean hadAddress = email != null;
        name = details.name();
        sortKey = SortKey.of(name);
        invited &= details.email().map(EmailAddress::key).equals(Optional.ofNullable(emailKey));
        email = details.email().map(EmailAddress::text).orElse(null);
        emailKey = details.email().map(EmailAddress::key).orElse(null);
        role = details.role();
        if (email == null && (hadAddress || passwordHash != null)) {
            passwordHash = null;
            signInEpoch++;
        }
        fold();
        record(stamp);
    }

    void enter(RegisterEntry entry, Stamp stamp) {
        memberNumber = Fields.given(entry.number()).orElse(null);
        phone = entry.phone();
        address = entry.address();
        joinedOn = entry.joinedOn();
        leftOn = entry.leftOn();
        sharesContact = entry.sharesContact();
        fold();
        record(stamp);
    }

    void deactivate(Stamp stamp) {
        if (isActive()) {
            status = PersonStatus.INACTIVE;
            signInEpoch++;
            record(stamp);
        }
    }

    void remove(Stamp stamp) {
        status = PersonStatus.REMOVED;
        fieldValues.clear();
        enter(RegisterEntry.EMPTY, stamp);
        describe(new PersonDetails(name, Optional.empty(), Role.MEMBER), stamp);
    }

    /** A phone is found however its digits are spaced. */
    private void fold() {
        nameFolded = Folding.of(name);
        contactFolded = Folding.of(
                String.join(" ", requireNonNullElse(email, ""), phone, phone.replaceAll("\\D", ""), address));
        folded = true;
    }

    private void record(Stamp stamp) {
        changedAt = stamp.at();
        changedBy = stamp.by();
    }
}
