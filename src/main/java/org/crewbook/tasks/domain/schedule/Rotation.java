package org.crewbook.tasks.domain.schedule;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.PersonId;

/**
 * People who take turns, and whose turn is next. Someone may be in it more than once.
 *
 * @param next a place in the list
 */
public record Rotation(List<PersonId> people, int next) {

    /** Whoever was next stays next. If they are no longer in it, the turn goes to whoever came after them. */
    public Rotation rearrangedTo(List<PersonId> others) {
        for (int step = 0; step < people.size(); step++) {
            int place = (next + step) % people.size();
            PersonId person = people.get(place);
            OptionalInt same = IntStream.range(0, others.size())
                    .filter(index -> others.get(index).equals(person))
                    .skip(Collections.frequency(people.subList(0, place), person))
                    .findFirst();
            if (same.isPresent()) {
                return new Rotation(others, same.getAsInt());
            }
        }
        return new Rotation(others, 0);
    }

    /** The rotation with the turn at the next person who can take it, if anyone can. */
    public Optional<Rotation> passingOver(Predicate<PersonId> unable) {
        return Stream.iterate(this, Rotation::advanced)
                .limit(people.size())
                .filter(turn -> !unable.test(turn.person()))
                .findFirst();
    }

    public PersonId person() {
        return people.get(next);
    }

    public Rotation advanced() {
        return new Rotation(people, (next + 1) % people.size());
    }
}
