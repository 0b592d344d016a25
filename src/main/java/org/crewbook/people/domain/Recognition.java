package org.crewbook.people.domain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crewbook.people.NamedPerson;
import org.crewbook.people.Recognised;
import org.crewbook.shared.Checks;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonId;

/** Tells who the people in a file are: by e-mail, then by name, whatever its case and accents. It changes nothing. */
@DomainService
public class Recognition {
    /** Someone who is here already. */
    public record Known(PersonId id, String name, Optional<EmailAddress> email, boolean active) {}

    /** Those with an address go first, so that a bare name elsewhere in the file finds them. */
    public Map<NamedPerson, Recognised> recognise(Collection<NamedPerson> named, List<Known> known) {
        Register register = new Register(
                known,
                named.stream().flatMap(person -> addressOf(person).stream()).toList());
        Map<NamedPerson, Recognised> found = new LinkedHashMap<>();
        named.stream()
                .sorted(Comparator.comparing(person -> person.email().isEmpty()))
                .forEach(person -> found.computeIfAbsent(person, register::lookUp));
        return found;
    }

    /** What is not an address counts as none. */
    private static Optional<EmailAddress> addressOf(NamedPerson person) {
        return new Checks().attempt(() -> EmailAddress.typed(person.email()), Optional.empty());
    }

    /** Everyone, including those who will be added. */
    private static final class Register {
        private final Map<String, Recognised> byEmail = new HashMap<>();
        private final Map<String, List<Recognised>> byName = new HashMap<>();

        /** The same, less those whom an address in the file stands for: another address is another person. */
        private final Map<String, List<Recognised>> unclaimed = new HashMap<>();

        Register(List<Known> known, List<EmailAddress> inFile) {
            Set<String> claimed = inFile.stream().map(EmailAddress::key).collect(Collectors.toSet());
            for (Known person : known) {
                Recognised namesake =
                        new Recognised(Recognised.How.BY_NAME, person.id(), person.name(), "", person.active());
                person.email()
                        .ifPresent(email -> byEmail.put(
                                email.key(),
                                new Recognised(
                                        Recognised.How.BY_EMAIL, person.id(), person.name(), "", person.active())));
                among(byName, person.name()).add(namesake);
                if (person.email()
                        .filter(email -> claimed.contains(email.key()))
                        .isEmpty()) {
                    among(unclaimed, person.name()).add(namesake);
                }
            }
        }

        Recognised lookUp(NamedPerson person) {
            Optional<EmailAddress> email = addressOf(person);
            String name = PersonDetails.NAME.shorten(person.name().isEmpty() ? person.email() : person.name());
            return email.map(address -> byEmail.computeIfAbsent(address.key(), key -> {
                        Recognised found = byName(name, address.text(), among(unclaimed, name));
                        among(unclaimed, name).remove(found);
                        return found;
                    }))
                    .orElseGet(() -> byName(name, "", among(byName, name)));
        }

        private Recognised byName(String name, String email, List<Recognised> namesakes) {
            List<Recognised> exact = namesakes.size() == 1
                    ? namesakes
                    : namesakes.stream()
                            .filter(other -> other.name().equals(name))
                            .limit(2)
                            .toList();
            if (exact.size() == 1) {
                return exact.get(0);
            }
            if (!namesakes.isEmpty()
                    || new Checks().text(PersonDetails.NAME, name).isEmpty()) {
                return new Recognised(
                        namesakes.isEmpty() ? Recognised.How.UNUSABLE : Recognised.How.AMBIGUOUS,
                        null,
                        name,
                        "",
                        false);
            }
            Recognised newcomer = new Recognised(Recognised.How.NEW, PersonId.random(), name, email, true);
            among(byName, name).add(newcomer);
            return newcomer;
        }

        private static List<Recognised> among(Map<String, List<Recognised>> people, String name) {
            return people.computeIfAbsent(Folding.of(name), absent -> new ArrayList<>());
        }
    }
}
