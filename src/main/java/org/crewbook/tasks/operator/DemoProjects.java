package org.crewbook.tasks.operator;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.people.Audiences;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.tasks.application.NewTask;
import org.crewbook.tasks.application.TaskBinService;
import org.crewbook.tasks.application.TaskEdit;
import org.crewbook.tasks.application.TaskPlacement;
import org.crewbook.tasks.application.TaskPlanningService;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.project.ProjectMemberService;
import org.crewbook.tasks.application.project.ProjectService;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.domain.DetailChanges;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.WhenFull;
import org.crewbook.tasks.domain.project.Colour;
import org.crewbook.tasks.domain.project.ProjectColumn;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.crewbook.tasks.domain.project.Visibility;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** An invented project that is being planned, and a private committee. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(20)
class DemoProjects implements DemoData {

    private final ProjectService projects;
    private final ProjectMemberService members;
    private final ProjectQueries queries;
    private final TaskService tasks;
    private final TaskPlanningService planning;
    private final TaskBinService bin;
    private final Audiences audiences;
    private final Wordings wordings;

    DemoProjects(
            ProjectService projects,
            ProjectMemberService members,
            ProjectQueries queries,
            TaskService tasks,
            TaskPlanningService planning,
            TaskBinService bin,
            Audiences audiences,
            Wordings wordings) {
        this.projects = projects;
        this.members = members;
        this.queries = queries;
        this.tasks = tasks;
        this.planning = planning;
        this.bin = bin;
        this.audiences = audiences;
        this.wordings = wordings;
    }

    @Override
    public void write(DemoScenario scenario) {
        scenario.returnToThePresent();
        LocalDate today = LocalDate.now(scenario);
        planTheRebuild(scenario, today);
        formTheCommittee(scenario, today);
    }

    private void planTheRebuild(DemoScenario scenario, LocalDate today) {
        Actor lena = scenario.person("lena");
        Wording english = wordings.in(Languages.DEFAULT);
        String about = "An invented project. A bigger bench and proper extraction, in time for the spring classes.";
        UUID id = projects.create(
                lena,
                new ProjectDetails("New electronics corner", about, Colour.BLUE, Visibility.OPEN, false, false, true));
        List<ProjectColumn> wanted = new ArrayList<>(queries.get(lena, id, english).columns().stream()
                .map(column -> ProjectColumn.typed(column.id(), column.name(), column.done(), null))
                .toList());
        wanted.add(2, ProjectColumn.typed(null, "To be checked", false, 2L));
        projects.arrangeColumns(lena, id, queries.get(lena, id, english).version(), wanted, english);
        List<UUID> columns = queries.get(lena, id, english).columns().stream()
                .map(ProjectView.Column::id)
                .toList();
        TaskPlacement project = TaskPlacement.inProject(id);

        add(lena, dated("Measure the corner", today, -6, -5), project.inColumn(columns.get(3)), lena);
        add(lena, dated("Draw the layout", today, -4, 2), project.inColumn(columns.get(2)), null);
        long bench = add(lena, dated("Build the bench", today, -1, 12), project.inColumn(columns.get(1)), lena);
        add(
                lena,
                dated("Cut the frame", today, -1, 1),
                TaskPlacement.under(bench).inColumn(columns.get(3)),
                null);
        add(lena, dated("Fit the worktop", today, 3, 8), TaskPlacement.under(bench), null);
        add(lena, dated("Add the shelves", today, 9, 12), TaskPlacement.under(bench), null);
        planning.addHelper(lena, bench, scenario.person("sam").id());
        long sockets = add(lena, dated("Wire the sockets", today, 13, 17), project, null);
        planning.addBlocker(lena, sockets, bench);
        TaskEdit forHaruto = new TaskEdit(
                DetailChanges.NONE,
                TaskPlacement.UNCHANGED,
                Change.to(scenario.person("haruto").id()),
                WhenFull.QUEUE);
        tasks.edit(lena, sockets, 0, forHaruto);
        add(lena, dated("Install the fume extractor", today, 16, 24), project, null);
        bin.delete(lena, add(lena, TaskDetails.typed("Buy a second oscilloscope", ""), project, null));
    }

    private void formTheCommittee(DemoScenario scenario, LocalDate today) {
        Actor ada = scenario.person("ada");
        String about = "An invented committee. Only the board and the admins can see this project.";
        UUID id = projects.create(
                ada, new ProjectDetails("Committee", about, Colour.PURPLE, Visibility.PRIVATE, false, false, true));
        audiences.groups().stream()
                .filter(group -> group.name().equals("Board"))
                .forEach(board -> members.admitGroup(ada, id, board.id(), Optional.empty()));
        add(
                ada,
                dated("Answer the complaint about noise after ten", today, 0, 5),
                TaskPlacement.inProject(id),
                scenario.person("tomas"));
        add(ada, dated("Prepare the talks about the lease", today, 7, 21), TaskPlacement.inProject(id), null);
    }

    private long add(Actor author, TaskDetails details, TaskPlacement placement, @Nullable Actor assignee) {
        return tasks.create(
                        author,
                        new NewTask(details, placement, assignee == null ? null : assignee.id(), WhenFull.QUEUE))
                .id();
    }

    private static TaskDetails dated(String title, LocalDate today, int startsIn, int dueIn) {
        return new TaskDetails(title, "", today.plusDays(startsIn), today.plusDays(dueIn), Priority.NORMAL, Set.of());
    }
}
