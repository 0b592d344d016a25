package org.crewbook.platform.settings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the organisation's choice of sections, and whether its admins still see the first steps. */
@Service
public class SectionService {

    private final JdbcClient jdbc;
    private final AuditLog audit;

    SectionService(JdbcClient jdbc, AuditLog audit) {
        this.jdbc = jdbc;
        this.audit = audit;
    }

    public Sections current() {
        return jdbc.sql("SELECT sections_off, start_page FROM organisation")
                .query((row, number) -> {
                    List<String> off = List.of(row.getString("sections_off").split(" "));
                    return new Sections(
                            Arrays.stream(Section.values())
                                    .filter(section -> !off.contains(section.name()))
                                    .collect(Collectors.toSet()),
                            Sections.StartPage.valueOf(row.getString("start_page")));
                })
                .single();
    }

    @Transactional
    public Sections change(Actor actor, Sections wanted) {
        actor.require(Role.ADMIN);
        String off = Arrays.stream(Section.values())
                .filter(section -> !wanted.shows(section))
                .map(Section::name)
                .collect(Collectors.joining(" "));
        jdbc.sql("UPDATE organisation SET sections_off = ?, start_page = ?")
                .params(off, wanted.startPage().name())
                .update();
        audit.record(actor, AuditKind.SECTIONS, "", wanted);
        return wanted;
    }

    public boolean showsChecklist() {
        return jdbc.sql("SELECT checklist FROM organisation")
                .query(Boolean.class)
                .single();
    }

    @Transactional
    public void showChecklist(Actor actor, boolean shown) {
        actor.require(Role.ADMIN);
        jdbc.sql("UPDATE organisation SET checklist = ?").param(shown).update();
    }
}
