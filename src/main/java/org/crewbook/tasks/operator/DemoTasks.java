package org.crewbook.tasks.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.platform.operator.DemoData;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Recurrence;
import org.crewbook.tasks.application.NewTask;
import org.crewbook.tasks.application.TaskCompletionService;
import org.crewbook.tasks.application.TaskPlacement;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.detail.AttachmentService;
import org.crewbook.tasks.application.detail.ChecklistService;
import org.crewbook.tasks.application.detail.CommentService;
import org.crewbook.tasks.application.schedule.ScheduleService;
import org.crewbook.tasks.domain.DetailChanges;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.WhenFull;
import org.crewbook.tasks.domain.detail.Upload;
import org.crewbook.tasks.domain.schedule.Chore;
import org.crewbook.tasks.domain.schedule.ChorePreset;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.stereotype.Component;

/** Some weeks of invented work in the demo's makerspace. Mina has one slot free, and İpek has a queue. */
@Component
@Profile(DemoScenario.PROFILE)
@Order(2)
class DemoTasks implements DemoData {

    /** Days ago | days it took, if it is done | who | due in days | priority | project | labels | title | description. */
    private static final String JOBS = """
            74|2|sam||||wood|Replace the bandsaw blade|
            66|9|ada||||safety|Book the annual electrical inspection|
            58|1|lena|||||Label the fastener drawers|
            52|5|haruto||||3D printing|Calibrate the resin printer|
            45|0|mina||||laser|Order honeycomb for the laser bed|
            44|16|tomas|||||Send the grant report|
            37|3|ipek||||metal|Regrind the lathe tools|
            30|2|lena|||||Restock the first-aid box|
            29|6|sam||||wood|Fit a new fence to the table saw|
            23|1|ada|||||Update the opening hours on the door|
            18|4|mina||||laser|Run the laser cutter induction|Six places. Bring the sign-off sheets.
            15||tomas|9|HIGH|||Renew the liability insurance|The quote is in the office tray.
            12|1|haruto||||3D printing|Level the bed of printer 2|
            11|8|ipek||||metal|Sort the metal offcuts|
            10||sam|-2|||wood, safety|Build a rack for sheet material|Plywood is leaning against the fire door.
            8||mina|0|HIGH||laser|Clean the laser cutter's lens and mirrors|Cuts are **not going through** 4 mm ply at the far corner.
            7||ipek||||metal, safety|Write the safety sheet for the lathe|
            6||||LOW||electronics|Sort the donated components|
            5|2|lena||||wood|Empty the dust extractor|
            4||haruto|3|||3D printing|Order PLA and PETG filament|Black and white are nearly gone.
            3||mina|12||Repair café||Plan the repair café|We need four fixers, a kettle and a poster.
            3||ipek|||||Service the sewing machines|
            2||ipek|6||Repair café||Design the repair café poster|
            2||ipek||||metal|Change the coolant in the mill|
            1||ipek|||Repair café||Ask the library about a room|
            1|||1|URGENT||electronics|Fix the front door's card reader|It misses about one card in five.
            0|||||||Photograph member projects for the website|
            """;

    private final TaskService tasks;
    private final TaskCompletionService completion;
    private final ChecklistService checklist;
    private final CommentService comments;
    private final AttachmentService attachments;
    private final ScheduleService schedules;
    private final SettingsService settings;

    DemoTasks(
            TaskService tasks,
            TaskCompletionService completion,
            ChecklistService checklist,
            CommentService comments,
            AttachmentService attachments,
            ScheduleService schedules,
            SettingsService settings) {
        this.tasks = tasks;
        this.completion = completion;
        this.checklist = checklist;
        this.comments = comments;
        this.attachments = attachments;
        this.schedules = schedules;
        this.settings = settings;
    }

    @Override
    public void write(DemoScenario scenario) {
        scenario.returnToThePresent();
        LocalDate today = settings.today();
        Map<String, Long> ids = new HashMap<>();
        JOBS.lines()
                .map(line -> List.of(line.split("\\|", -1)))
                .forEach(job -> ids.put(job.get(7), play(job, today, scenario)));
        discuss(requireNonNull(ids.get("Clean the laser cutter's lens and mirrors")), scenario);

        scenario.returnToThePresent();
        List<PersonId> rota = Stream.of("lena", "haruto", "sam", "mina")
                .map(name -> scenario.person(name).id())
                .toList();
        schedules.create(
                scenario.person("ada"),
                new Chore(
                        "Sweep the workshop and take the bins out",
                        "",
                        new Recurrence(Recurrence.Every.WEEK, 1, Set.of(), today),
                        rota,
                        true,
                        ChorePreset.NONE),
                false);
        schedules.create(
                scenario.person("ada"),
                new Chore(
                        "Test the smoke alarms",
                        "",
                        new Recurrence(Recurrence.Every.MONTH, 1, Set.of(), today.plusDays(10)),
                        List.of(),
                        true,
                        ChorePreset.typed(null, List.of("safety"), List.of("Workshop", "Office", "Loft"))),
                false);
    }

    private long play(List<String> job, LocalDate today, DemoScenario scenario) {
        int daysAgo = Integer.parseInt(job.get(0));
        scenario.goBack(daysAgo, job.get(7).length() * 7);
        String due = Fields.given(job.get(3))
                .map(days -> today.plusDays(Long.parseLong(days)).toString())
                .orElse("");
        DetailChanges details = new DetailChanges(
                Change.to(job.get(7)),
                Change.to(job.get(8)),
                Change.none(),
                Change.to(due),
                Change.to(job.get(4)),
                Change.to(Label.separate(job.get(6))));
        PersonId assignee =
                Fields.given(job.get(2)).map(scenario::person).map(Actor::id).orElse(null);
        long id = tasks.create(
                        scenario.person("ada"),
                        new NewTask(
                                TaskDetails.of(details),
                                TaskPlacement.inProjectCalled(job.get(5)),
                                assignee,
                                WhenFull.QUEUE))
                .id();
        Fields.given(job.get(1)).ifPresent(took -> {
            scenario.goBack(daysAgo - Integer.parseInt(took), 0);
            completion.complete(scenario.person(job.get(2)), id, null);
        });
        return id;
    }

    private void discuss(long task, DemoScenario scenario) {
        Actor mina = scenario.person("mina");
        scenario.goBack(6, 120);
        UUID first = checklist.add(mina, task, "Clean the lens").id();
        checklist.add(mina, task, "Clean all three mirrors");
        checklist.add(mina, task, "Cut a test square in each corner");
        byte[] notes = "Invented settings for the demo.\n4 mm ply: 60% power, 12 mm/s\n".getBytes(UTF_8);
        attachments.add(mina, task, Upload.of("cut-settings.txt", notes.length), new ByteArrayResource(notes));
        scenario.goBack(2, 200);
        checklist.mark(mina, task, first, true);
        comments.add(mina, task, "The lens was filthy, but the corner is no better.");
        scenario.goBack(1, 45);
        comments.add(
                scenario.person("haruto"),
                task,
                "@Mina then it is probably mirror 2. The alignment targets are in the drawer marked `LASER`.");
    }
}
