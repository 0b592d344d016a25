package org.crewbook.people;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crewbook.people.domain.SimilarNames;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Lets whoever imports a file say who its names are. Their answers come as {@code key:personId}, separated by commas. */
@Service
public class NameMatching {

    public static final String ABOUT =
            "Who names in the file are, as key:personId and separated by commas; a dry run lists the keys under inDoubt";

    private static final String FIELD = "sameAs";
    private static final int KEY_LENGTH = 12;
    private static final int MOST_IN_A_MENU = 200;

    private final PeopleDirectory people;

    NameMatching(PeopleDirectory people) {
        this.people = people;
    }

    /** What was found, with the answers in place of the names in doubt. */
    public Map<NamedPerson, Recognised> apply(Map<NamedPerson, Recognised> found, @Nullable String sameAs) {
        Map<String, PersonStanding> answers = new HashMap<>();
        answersIn(sameAs).forEach((key, id) -> answers.put(key, people.require(FIELD, id)));
        Map<NamedPerson, Recognised> matched = new LinkedHashMap<>(found);
        if (!answers.isEmpty()) {
            matched.replaceAll(
                    (named, person) -> Optional.ofNullable(person.isInDoubt() ? answers.get(keyOf(person)) : null)
                            .map(chosen -> new Recognised(
                                    Recognised.How.CHOSEN, chosen.id(), chosen.name(), "", chosen.active()))
                            .orElse(person));
        }
        return matched;
    }

    /** Of what was found before any answer. Those with a suggestion come first. */
    public List<NameInDoubt> inDoubt(Collection<Recognised> found, @Nullable String sameAs) {
        Map<String, PersonId> answers = answersIn(sameAs);
        SimilarNames names = new SimilarNames(
                people.everyone().stream().map(PersonStanding::named).toList());
        return found.stream()
                .filter(Recognised::isInDoubt)
                .distinct()
                .map(person -> new NameInDoubt(
                        keyOf(person),
                        person.name(),
                        person.how(),
                        answers.get(keyOf(person)),
                        names.like(person.name())))
                .sorted(Comparator.comparing(name -> name.suggestions().isEmpty()))
                .toList();
    }

    /** Everyone, while they fit into a menu. */
    public List<PersonName> menu() {
        return people.candidates().exceed(MOST_IN_A_MENU)
                ? List.of()
                : people.everyone().stream().map(PersonStanding::named).toList();
    }

    private static Map<String, PersonId> answersIn(@Nullable String sameAs) {
        Map<String, PersonId> answers = new HashMap<>();
        Fields.given(sameAs).stream()
                .flatMap(all -> Arrays.stream(all.split(",")))
                .filter(answer -> !answer.isBlank())
                .forEach(answer -> {
                    String[] parts = answer.strip().split(":", 2);
                    answers.put(parts[0], new PersonId(Fields.uuid(FIELD, parts[parts.length - 1])));
                });
        return answers;
    }

    private static String keyOf(Recognised person) {
        return Secrets.hash(person.name() + "\n" + person.email()).substring(0, KEY_LENGTH);
    }
}
