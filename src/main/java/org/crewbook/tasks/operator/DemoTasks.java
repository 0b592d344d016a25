package org.crewbook.tasks.operator;

import java.util.List;
import org.crewbook.platform.operator.DemoChapter;
import org.crewbook.platform.operator.DemoStory;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.TaskService;
import org.crewbook.tasks.application.TaskView;
import org.crewbook.tasks.domain.TaskDetails;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Some weeks of invented work in the demo's makerspace. Mina ends up full, so the limit can be tried at once. */
@Component
@Profile(DemoStory.PROFILE)
@Order(3)
class DemoTasks implements DemoChapter {

    private record Job(
            int daysAgo,
            String title,
            String description,
            @Nullable String assignee,
            boolean done) {}

    private static final List<Job> JOBS = List.of(
            new Job(34, "Replace the bandsaw blade", "", "sam", true),
            new Job(29, "Book the annual electrical inspection", "", "ada", true),
            new Job(23, "Label the fastener drawers", "", "lena", true),
            new Job(18, "Run the laser cutter induction", "Six places. Bring the sign-off sheets.", "mina", true),
            new Job(
                    15,
                    "Renew the liability insurance",
                    "The quote is in the office tray. It runs out at the end of next month.",
                    "tomas",
                    false),
            new Job(12, "Level the bed of printer 2", "", "haruto", true),
            new Job(
                    10,
                    "Build a rack for sheet material",
                    "Plywood is leaning against the fire door.\nA sketch is on the whiteboard.",
                    "sam",
                    false),
            new Job(
                    8,
                    "Clean the laser cutter's lens and mirrors",
                    "Cuts are not going through 4 mm ply at the far corner.",
                    "mina",
                    false),
            new Job(7, "Write the safety sheet for the lathe", "", "ipek", false),
            new Job(6, "Sort the donated components", "", null, false),
            new Job(5, "Empty the dust extractor", "", "lena", true),
            new Job(4, "Order PLA and PETG filament", "Black and white are nearly gone.", "haruto", false),
            new Job(3, "Plan the repair café", "We need four fixers, a kettle and a poster.", "mina", false),
            new Job(2, "Service the sewing machines", "", "ipek", false),
            new Job(1, "Fix the front door's card reader", "It misses about one card in five.", "mina", false),
            new Job(0, "Photograph member projects for the website", "", null, false));

    private final TaskService tasks;

    DemoTasks(TaskService tasks) {
        this.tasks = tasks;
    }

    @Override
    public void write(DemoStory story) {
        for (Job job : JOBS) {
            story.goBack(job.daysAgo(), job.title().length() * 7);
            PersonId assignee =
                    job.assignee() == null ? null : story.person(job.assignee()).id();
            TaskView task =
                    tasks.create(story.person("ada"), TaskDetails.typed(job.title(), job.description()), assignee);
            if (job.done()) {
                tasks.complete(task.id());
            }
        }
    }
}
