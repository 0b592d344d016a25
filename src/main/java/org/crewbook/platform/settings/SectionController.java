package org.crewbook.platform.settings;

import java.util.stream.Collectors;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/settings/sections")
@RequiresRole(Role.ADMIN)
class SectionController {

    record SectionsForm(
            @Merged(asSet = true) @Nullable String sections,
            @Nullable String startPage) {

        static SectionsForm of(Sections saved) {
            return new SectionsForm(
                    saved.sections().stream().map(Section::name).collect(Collectors.joining(",")),
                    saved.startPage().name());
        }

        Sections read() {
            return new Sections(
                    Form.valuesOf(sections).stream()
                            .map(name -> Fields.choice("sections", name, Section.class))
                            .collect(Collectors.toSet()),
                    Fields.choice("startPage", startPage, Sections.StartPage.class));
        }
    }

    private final SectionService sections;

    SectionController(SectionService sections) {
        this.sections = sections;
    }

    @GetMapping
    ModelAndView edit(PageContext context) {
        return new ModelAndView("platform/sections")
                .addObject("form", context.editForm(SectionsForm.of(sections.current())))
                .addObject("all", Section.values())
                .addObject("startPages", Choice.ofAll(Sections.StartPage.values(), "startPage.", context.wording()));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect save(Actor actor, SectionsForm form, PageContext context) {
        SectionsForm merged = context.merge(SectionsForm.class, form, () -> SectionsForm.of(sections.current()));
        sections.change(actor, merged.read());
        return Redirect.to("/settings/sections").withNotice("settings.saved");
    }
}
