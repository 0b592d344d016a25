package org.crewbook.people.web.register;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldView;
import org.crewbook.people.FieldVisibility;
import org.crewbook.people.application.register.FieldQueries;
import org.crewbook.people.application.register.FieldService;
import org.crewbook.people.domain.register.FieldDefinition;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/settings/fields")
@RequiresRole(Role.ADMIN)
class FieldController {

    private static final String PATH = "/settings/fields";

    record FieldForm(
            @Nullable String name,
            @Nullable String type,
            @Nullable String choices,
            @Nullable String visibility,
            @Nullable String version) {

        static FieldForm of(FieldView saved) {
            return new FieldForm(
                    saved.name(),
                    null,
                    String.join("\n", saved.choices()),
                    saved.visibility().name(),
                    Long.toString(saved.version()));
        }

        List<String> lines() {
            return requireNonNullElse(choices, "")
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
        }

        FieldVisibility audience() {
            return Fields.choice("visibility", visibility, FieldVisibility.class);
        }
    }

    private final FieldService fields;
    private final FieldQueries queries;

    FieldController(FieldService fields, FieldQueries queries) {
        this.fields = fields;
        this.queries = queries;
    }

    @GetMapping
    ModelAndView list(PageContext context) {
        FieldForm blank = new FieldForm(null, FieldType.TEXT.name(), null, FieldVisibility.PERSON.name(), null);
        return page("people/fields", context.newForm(blank, FieldDefinition.NAME), context)
                .addObject("fields", queries.all())
                .addObject("types", Choice.ofAll(FieldType.values(), "personField.type.", context.wording()));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "list")
    Redirect add(Actor actor, FieldForm form) {
        FieldView field = fields.add(
                actor,
                FieldDefinition.typed(
                        form.name(),
                        Fields.choice("type", form.type(), FieldType.class),
                        form.lines(),
                        form.audience()));
        return Redirect.to(PATH).withNotice("personField.saved", field.name());
    }

    @GetMapping("/{id}")
    ModelAndView editForm(Actor actor, @PathVariable UUID id, PageContext context) {
        FieldView saved = queries.get(actor, id);
        Form form = context.editForm(FieldForm.of(saved), FieldDefinition.NAME)
                .savedAs("visibility", context.wording().text("personField.visibility." + saved.visibility()));
        return page("people/field", form, context)
                .addObject("saved", saved)
                .addObject("values", queries.countValues(id));
    }

    @PostMapping("/{id}")
    @Idempotent
    @OnRefusal(show = "editForm")
    Redirect edit(Actor actor, @PathVariable UUID id, FieldForm form, PageContext context) {
        FieldView saved = queries.get(actor, id);
        FieldForm merged = context.merge(FieldForm.class, form, () -> FieldForm.of(queries.get(actor, saved.id())));
        FieldView field = fields.change(
                actor,
                id,
                Fields.number("version", merged.version()),
                merged.name(),
                merged.lines(),
                merged.audience());
        return Redirect.to(PATH).withNotice("personField.saved", field.name());
    }

    @PostMapping("/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = PATH)
    Redirect delete(Actor actor, @PathVariable UUID id) {
        return Redirect.to(PATH).withNotice("personField.deleted", fields.remove(actor, id));
    }

    private static ModelAndView page(String template, Form form, PageContext context) {
        return new ModelAndView(template, "form", form)
                .addObject(
                        "audiences",
                        Choice.ofAll(FieldVisibility.values(), "personField.visibility.", context.wording()));
    }
}
