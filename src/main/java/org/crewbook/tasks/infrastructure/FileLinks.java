package org.crewbook.tasks.infrastructure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.Fields;
import org.crewbook.sheets.Warnings;
import org.crewbook.tasks.domain.Prerequisites;
import org.crewbook.tasks.domain.TaskTree;
import org.jspecify.annotations.Nullable;

/** Finds the tasks that a file's tasks refer to as parent or blocker: by id, or else by a title that only one has. */
final class FileLinks {

    private static final int AMBIGUOUS = -1;

    private final List<RawTask> drafts;
    private final Map<String, Integer> byId = new HashMap<>();
    private final Map<String, Integer> byTitle = new HashMap<>();
    private final Map<Integer, Integer> parents = new HashMap<>();
    private final Map<Integer, Set<Integer>> blockers = new HashMap<>();
    private final Warnings warnings;

    FileLinks(List<RawTask> drafts, Warnings warnings) {
        this.drafts = drafts;
        this.warnings = warnings;
        if (drafts.stream()
                .anyMatch(draft -> !draft.parent.isEmpty() || !draft.blockedBy.isEmpty() || !draft.blocks.isEmpty())) {
            IntStream.range(0, drafts.size()).forEach(this::learn);
            IntStream.range(0, drafts.size()).forEach(this::resolve);
        }
    }

    @Nullable
    Integer parentOf(int place) {
        return parents.get(place);
    }

    List<Integer> blockersOf(int place) {
        return List.copyOf(blockers.getOrDefault(place, Set.of()));
    }

    /** Some programs name no project on a subtask. */
    String projectOf(int place) {
        return Stream.iterate(place, Objects::nonNull, parents::get)
                .limit(TaskTree.DEEPEST + 1)
                .map(above -> drafts.get(above).project)
                .filter(project -> !project.isBlank())
                .findFirst()
                .orElse("");
    }

    private void learn(int place) {
        RawTask draft = drafts.get(place);
        byId.putIfAbsent(draft.sourceId, place);
        byId.putIfAbsent(draft.alias, place);
        byTitle.merge(draft.title.strip(), place, (one, another) -> AMBIGUOUS);
    }

    private void resolve(int place) {
        RawTask draft = drafts.get(place);
        Fields.given(draft.parent).flatMap(name -> find(name, draft)).ifPresent(parent -> parents.put(place, parent));
        draft.blockedBy.forEach(cell -> findAll(cell, draft).forEach(blocker -> link(place, blocker)));
        draft.blocks.forEach(cell -> findAll(cell, draft).forEach(blocked -> link(blocked, place)));
    }

    private void link(int blocked, int blocker) {
        blockers.computeIfAbsent(blocked, first -> new LinkedHashSet<>()).add(blocker);
    }

    /** A cell is one title, commas and all, or a list. */
    private List<Integer> findAll(String cell, RawTask from) {
        Stream<String> names =
                byTitle.containsKey(cell.strip()) ? Stream.of(cell) : Arrays.stream(cell.split("[,;\n]"));
        return names.flatMap(name -> Fields.given(name).stream())
                .limit(Prerequisites.MOST_BLOCKERS + 1)
                .flatMap(name -> find(name, from).stream())
                .toList();
    }

    private Optional<Integer> find(String name, RawTask from) {
        Optional<Integer> found = Optional.ofNullable(byId.get(name))
                .or(() -> Optional.ofNullable(byId.get(name.replaceFirst("^[^#]{0,60}#(\\d+)(:.*)?$", "$1"))))
                .or(() -> Optional.ofNullable(byTitle.get(name)))
                .filter(place -> place != AMBIGUOUS);
        if (found.isEmpty()) {
            warnings.onLine("IMPORT.UNKNOWN_TASK", from.line, name);
        }
        return found;
    }
}
