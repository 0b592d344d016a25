package org.crewbook.overview;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crewbook.people.FieldView;
import org.crewbook.people.GroupView;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.PersonView;
import org.crewbook.people.Register;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Cookies;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.settings.Section;
import org.crewbook.platform.settings.SectionService;
import org.crewbook.platform.settings.Sections;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.Slots;
import org.springframework.stereotype.Controller;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** The register as a table, with each person's work beside it. */
@Controller
class PeopleTableController {

    /** This browser's choice of columns, with dots between them. */
    private static final String COOKIE = "crewbook-people-columns";

    /** A club wants to know how many members it has. Past this, counting would take longer than the rest of the page. */
    private static final int COUNTED = 10_000;

    record PersonRow(PersonView person, Slots slots, List<String> cells, boolean left) {}

    private final Register register;
    private final Loads loads;
    private final SectionService sections;
    private final SettingsService settings;

    PeopleTableController(Register register, Loads loads, SectionService sections, SettingsService settings) {
        this.register = register;
        this.loads = loads;
        this.sections = sections;
        this.settings = settings;
    }

    @GetMapping("/people")
    ModelAndView list(
            Actor actor,
            PeopleFilter filter,
            Paging paging,
            PageContext context,
            HttpServletRequest request,
            HttpServletResponse response) {
        Wording wording = context.wording();
        Sections shown = sections.current();
        boolean hasRegister = shown.shows(Section.REGISTER);
        List<FieldView> fields = hasRegister ? register.fieldsAbout(actor, null) : List.of();
        List<RegisterColumn> offered = RegisterColumn.offered(actor, shown, fields, wording);
        List<String> chosen =
                chosenColumns(offered, request, response).orElseGet(() -> RegisterColumn.usual(actor, shown));
        List<RegisterColumn> columns = offered.stream()
                .filter(column -> chosen.contains(column.id()) && !column.id().equals(RegisterColumn.WORK))
                .toList();
        boolean showsWork = shown.shows(Section.TASKS) && chosen.contains(RegisterColumn.WORK);
        List<GroupView> groups = hasRegister ? register.groups() : List.of();
        return new ModelAndView("overview/people")
                .addObject(
                        "page",
                        rowsOf(
                                register.list(actor, filter, new Paging(paging.limit(), paging.after(), COUNTED)),
                                columns,
                                wording))
                .addObject("counted", COUNTED)
                .addObject("filter", filter)
                .addObject("offered", offered)
                .addObject("chosen", chosen)
                .addObject("columns", columns)
                .addObject("showsWork", showsWork)
                .addObject("groups", groups)
                .addObject(
                        "groupMenu",
                        Choice.menu(
                                wording.text("people.anyGroup"),
                                groups.stream()
                                        .map(group -> new Choice(group.id().toString(), group.name())),
                                wording.language()))
                .addObject(
                        "showMenu",
                        after(
                                wording.text("people.show.any"),
                                Choice.ofAll(PeopleFilter.Show.values(), "people.show.", wording).stream()))
                .addObject(
                        "valueMenu",
                        after(
                                wording.text("people.anyValue"),
                                fields.stream()
                                        .flatMap(field -> field.options().stream()
                                                .map(value -> new Choice(
                                                        field.id() + ":" + value,
                                                        wording.text(
                                                                "people.having",
                                                                field.name(),
                                                                field.type().inWords(value, wording)))))));
    }

    private Page<PersonRow> rowsOf(Page<PersonView> page, List<RegisterColumn> columns, Wording wording) {
        Map<PersonId, Slots> slots =
                loads.slotsOf(page.items().stream().map(PersonView::id).toList(), wording);
        Supplier<LocalDate> today = SingletonSupplier.of(settings::today);
        return page.map(person -> new PersonRow(
                person,
                requireNonNull(slots.get(person.id())),
                columns.stream().map(column -> column.cell().apply(person)).toList(),
                person.leftOn() != null && !person.leftOn().isAfter(today.get())));
    }

    /** The address decides, and is remembered for when it says nothing. */
    private static Optional<List<String>> chosenColumns(
            List<RegisterColumn> offered, HttpServletRequest request, HttpServletResponse response) {
        String[] asked = request.getParameterValues("columns");
        if (asked == null) {
            return Cookies.read(request, COOKIE).map(kept -> List.of(kept.split("\\.")));
        }
        List<String> chosen = offered.stream()
                .map(RegisterColumn::id)
                .filter(List.of(asked)::contains)
                .toList();
        Cookies.write(request, response, COOKIE, "name." + String.join(".", chosen), Cookies.A_YEAR);
        return Optional.of(chosen);
    }

    private static List<Choice> after(String any, Stream<Choice> choices) {
        return Stream.concat(Stream.of(new Choice("", any)), choices).toList();
    }
}
