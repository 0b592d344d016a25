package org.crewbook.cli;

import java.util.List;
import org.crewbook.platform.operator.DemoChapter;
import org.crewbook.platform.operator.DemoStory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

/** Has each module write its chapter of the demo before the app reports that it is ready. */
@Component
@Profile(DemoStory.PROFILE)
class DemoWriter implements ApplicationRunner {

    private final List<DemoChapter> chapters;
    private final DemoStory story;

    DemoWriter(List<DemoChapter> chapters, DemoStory story) {
        this.chapters = chapters;
        this.story = story;
    }

    @Override
    public void run(ApplicationArguments arguments) {
        chapters.forEach(chapter -> chapter.write(story));
        story.returnToThePresent();
    }
}
