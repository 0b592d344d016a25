package org.crewbook.people.application;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonView;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.sheets.SheetWriter;
import org.crewbook.sheets.Vocabulary;
import org.springframework.stereotype.Service;

/** Writes everyone as a sheet, with as much as its reader may see of them. */
@Service
public class PeopleExport {
    private final PeopleDirectory people;

    PeopleExport(PeopleDirectory people) {
        this.people = people;
    }

    public void write(Actor reader, Wording wording, SheetWriter.Opening opening) throws IOException {
        try (SheetWriter sheet = opening.open()) {
            Locale language = wording.language();
            sheet.row(
                    Vocabulary.wordFor("person.NAME", language),
                    Vocabulary.wordFor("person.EMAIL", language),
                    Vocabulary.wordFor("person.ROLE", language),
                    wording.text("field.status"),
                    wording.text("people.joined"));
            for (List<PersonView> page : Page.all(Paging.MOST, paging -> people.list(reader, paging))) {
                for (PersonView person : page) {
                    sheet.row(
                            person.name(),
                            requireNonNullElse(person.email(), ""),
                            Vocabulary.wordFor("role." + person.role(), language),
                            wording.text("people.state." + person.status()),
                            wording.dayOf(person.createdAt()));
                }
            }
        }
    }
}
