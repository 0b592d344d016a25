package org.crewbook.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FragmentNamesTest {
    private static final Pattern FRAGMENT = Pattern.compile("<([\\w:]+)[^<>]*?th:fragment=\"([\\w-]+)");

    /** Thymeleaf takes {@code parts :: time} to mean every {@code <time>} of that file too. */
    @Test
    void noFragmentHasTheNameOfAnotherElementInItsFile() throws IOException {
        List<String> fragments = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/templates"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file);
                FRAGMENT.matcher(text).results().forEach(fragment -> {
                    String name = fragment.group(2);
                    fragments.add(name);
                    assertThat(Pattern.compile("<" + name + "[\\s>]")
                                    .matcher(text)
                                    .results())
                            .as("%s in %s", name, file)
                            .hasSize(name.equals(fragment.group(1)) ? 1 : 0);
                });
            }
        }
        assertThat(fragments).contains("moment", "page");
    }
}
