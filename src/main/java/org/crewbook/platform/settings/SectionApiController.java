package org.crewbook.platform.settings;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/settings/sections", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Settings")
class SectionApiController {

    record SectionsWanted(@Nullable List<String> sections, Sections.@Nullable StartPage startPage) {}

    private final SectionService sections;

    SectionApiController(SectionService sections) {
        this.sections = sections;
    }

    @GetMapping
    @Operation(summary = "Read which sections have pages, and the start page")
    Sections readSections() {
        return sections.current();
    }

    @PutMapping
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Choose the sections and the start page; what is left out stays, and the API is always whole")
    Sections changeSections(Actor actor, @RequestBody SectionsWanted body) {
        Sections saved = sections.current();
        Set<Section> shown = body.sections() == null
                ? saved.sections()
                : body.sections().stream()
                        .map(name -> Fields.choice("sections", name, Section.class))
                        .collect(Collectors.toSet());
        return sections.change(actor, new Sections(shown, requireNonNullElse(body.startPage(), saved.startPage())));
    }
}
