package org.crewbook.people.application.register;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.PersonView;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.SearchSource;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Component;

/** The register's part in the search across everything. */
@Component
class PeopleSearchSource implements SearchSource {

    private final RegisterQueries people;

    PeopleSearchSource(RegisterQueries people) {
        this.people = people;
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.PEOPLE);
    }

    @Override
    public Page<Hit> search(Kind kind, Actor reader, SearchText text, Paging first, Wording wording) {
        return people.list(reader, PeopleFilter.matching(text), first)
                .map(person -> new Hit(
                        person.label(),
                        Stream.concat(
                                        Stream.concat(
                                                Stream.ofNullable(person.number()), Stream.ofNullable(person.email())),
                                        person.groups().stream().map(PersonView.InGroup::name))
                                .collect(Collectors.joining(" · ")),
                        "/people/" + person.id()));
    }
}
