package org.crewbook.tasks.infrastructure;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.people.NamedPerson;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Fields;
import org.crewbook.sheets.HeadedSheet;
import org.crewbook.sheets.TextFile;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.sheets.Warnings;
import org.crewbook.tasks.application.files.ImportedTask;
import org.crewbook.tasks.application.files.RawComment;
import org.crewbook.tasks.application.files.TaskFileReader;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads a Trello board. Its parts come in any order and refer to each other by id; only what we keep is ever in memory. */
final class TrelloReader {
    private static final int DEEPEST = 50;
    private static final JsonMapper JSON = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(DEEPEST)
                            .build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS, DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    /** A list, a label, a member or a line of a checklist. */
    private record Thing(
            @Nullable String id,
            @Nullable String name,
            @Nullable String fullName,
            @Nullable String username,
            @Nullable String color,
            boolean closed,
            @Nullable String state,
            double pos) {
        Optional<NamedPerson> person() {
            return NamedPerson.of(Fields.given(fullName).orElse(requireNonNullElse(username, "")), "");
        }
    }

    private record Card(
            @Nullable String id,
            @Nullable String name,
            @Nullable String desc,
            boolean closed,
            boolean dueComplete,
            @Nullable String start,
            @Nullable String due,
            @Nullable String dateCompleted,
            @Nullable String dateClosed,
            @Nullable String idList,
            @Nullable List<@Nullable String> idMembers,
            @Nullable List<@Nullable Thing> labels,
            @Nullable List<@Nullable String> idLabels,
            @Nullable Badges badges) {}

    private record Badges(int attachments, int comments) {}

    private record Checklist(
            @Nullable String idCard, double pos, @Nullable List<@Nullable Thing> checkItems) {}

    private record Action(
            @Nullable String type,
            @Nullable String date,
            @Nullable Said data,
            @Nullable Thing memberCreator) {}

    private record Said(@Nullable String text, @Nullable Thing card) {}

    final Warnings warnings = new Warnings();
    private final ZoneId zone;
    private final List<Card> cards = new ArrayList<>();
    private final Map<String, Thing> things = new HashMap<>();
    private final Map<String, List<Checklist>> checklists = new HashMap<>();
    private final Map<String, List<RawComment>> comments = new HashMap<>();
    private final List<Thing> openLists = new ArrayList<>();
    private final Set<String> doneListIds = new HashSet<>();
    private final Optional<Set<Long>> chosenLists;
    private String board = "";
    private boolean hasCards;

    /** @param doneLists the places of the lists that are done, from 1; without them, a list's name tells */
    TrelloReader(ZoneId zone, Optional<String> doneLists) {
        this.zone = zone;
        this.chosenLists = doneLists.map(places -> Arrays.stream(places.split(","))
                .map(place -> Fields.number("doneLists", place))
                .collect(Collectors.toSet()));
    }

    List<TaskFileReader.BoardList> lists() {
        return openLists.stream()
                .map(list -> new TaskFileReader.BoardList(text(list.name()), doneListIds.contains(list.id())))
                .toList();
    }

    private void takeList(Thing list) {
        things.put(String.valueOf(list.id()), list);
        if (!list.closed()) {
            openLists.add(list);
            String name = text(list.name()).replaceAll("^\\P{L}++|[^\\p{L}\\p{M}]++$", "");
            if (chosenLists
                    .map(chosen -> chosen.contains((long) openLists.size()))
                    .orElseGet(() -> name.length() > 1 && Vocabulary.means("state.COMPLETED", name))) {
                doneListIds.add(String.valueOf(list.id()));
            }
        }
    }

    /** A card's place among the cards stands in for its line. */
    List<RawTask> read(TextFile file) {
        file.warnings().forEach(warnings::add);
        try (JsonParser json = JSON.createParser(file.reader())) {
            boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
            while (isObject && json.nextToken() == JsonToken.PROPERTY_NAME) {
                take(json.currentName(), json);
            }
        } catch (StreamConstraintsException past) {
            throw FileRefusals.past("FILE.TOO_DEEP", DEEPEST);
        } catch (DatabindException otherShape) {
            throw FileRefusals.of("IMPORT.NOT_TRELLO");
        } catch (JacksonException | IOException broken) {
            throw FileRefusals.malformed(
                    broken instanceof JacksonException at && at.getLocation() != null
                            ? at.getLocation().getLineNr()
                            : 1);
        }
        if (!hasCards) {
            throw FileRefusals.of("IMPORT.NOT_TRELLO");
        }
        return IntStream.range(0, cards.size())
                .mapToObj(index -> draftOf(cards.get(index), index + 1))
                .toList();
    }

    private void take(String name, JsonParser json) {
        boolean isList = json.nextToken() == JsonToken.START_ARRAY;
        hasCards |= isList && name.equals("cards");
        switch (isList ? name : name.equals("name") ? "board" : "") {
            case "board" -> board = requireNonNullElse(json.skipChildren().getValueAsString(), "");
            case "cards" -> each(json, Card.class, cards::add);
            case "lists" -> each(json, Thing.class, this::takeList);
            case "labels", "members" -> each(json, Thing.class, thing -> things.put(String.valueOf(thing.id()), thing));
            case "checklists" ->
                each(
                        json,
                        Checklist.class,
                        list -> checklists
                                .computeIfAbsent(String.valueOf(list.idCard()), card -> new ArrayList<>())
                                .add(list));
            case "actions" -> each(json, Action.class, this::note);
            default -> json.skipChildren();
        }
    }

    private static <T> void each(JsonParser json, Class<T> type, Consumer<T> keeper) {
        for (int count = 0; json.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count == HeadedSheet.MOST_ROWS) {
                throw FileRefusals.tooManyRows(HeadedSheet.MOST_ROWS);
            }
            Optional.ofNullable(json.readValueAs(type)).ifPresent(keeper);
        }
    }

    private void note(Action action) {
        Said said = action.data();
        if ("commentCard".equals(action.type()) && said != null && said.card() != null) {
            Optional<NamedPerson> author =
                    Optional.ofNullable(action.memberCreator()).flatMap(Thing::person);
            comments.computeIfAbsent(String.valueOf(said.card().id()), card -> new ArrayList<>())
                    .add(new RawComment(() -> author, text(action.date()), text(said.text())));
        }
    }

    private RawTask draftOf(Card card, int place) {
        RawTask draft = new RawTask(place);
        draft.sourceId = text(card.id());
        draft.title = text(card.name());
        draft.description = text(card.desc());
        draft.project = text(board);
        draft.completed = card.closed()
                || card.dueComplete()
                || doneListIds.contains(card.idList())
                || among(Collections.singletonList(card.idList())).anyMatch(Thing::closed);
        draft.start = dayOf(card.start());
        draft.due = dayOf(card.due());
        draft.column = among(Collections.singletonList(card.idList()))
                .filter(list -> !list.closed())
                .map(list -> text(list.name()))
                .findFirst()
                .orElse("");
        draft.columnsOfProject = place > 1
                ? List.of()
                : lists().stream()
                        .map(list -> new ImportedTask.Item(list.name(), list.done()))
                        .toList();
        draft.helpers = among(card.idMembers())
                .skip(1)
                .flatMap(member -> member.person().stream())
                .toList();
        // An id begins with the second in which it was made.
        draft.created = draft.sourceId.matches("\\p{XDigit}{24}")
                ? Instant.ofEpochSecond(Long.parseLong(draft.sourceId.substring(0, 8), 16))
                        .toString()
                : "";
        draft.finished = Fields.given(card.dateCompleted()).orElse(text(card.dateClosed()));
        draft.assignee = among(card.idMembers()).findFirst().flatMap(Thing::person);
        draft.labels = (card.labels() == null ? among(card.idLabels()) : present(card.labels()))
                .map(label -> Fields.given(text(label.name())).orElse(text(label.color())))
                .toList();
        draft.checklist = checklists.getOrDefault(draft.sourceId, List.of()).stream()
                .sorted(Comparator.comparingDouble(Checklist::pos))
                .flatMap(list -> present(list.checkItems()).sorted(Comparator.comparingDouble(Thing::pos)))
                .map(item -> new ImportedTask.Item(text(item.name()), "complete".equals(item.state())))
                .toList();
        draft.comments = comments.getOrDefault(draft.sourceId, List.of()).stream()
                .sorted(Comparator.comparing(RawComment::at))
                .toList();
        warnOfLosses(card, draft);
        return draft;
    }

    private void warnOfLosses(Card card, RawTask draft) {
        Badges badges = requireNonNullElse(card.badges(), new Badges(0, 0));

        if (badges.attachments() > 0) {
            warnings.onLine("IMPORT.ATTACHMENTS", draft.line, draft.title);
        }
        if (badges.comments() > draft.comments.size()) {
            warnings.onLine("IMPORT.COMMENTS_MISSING", draft.line, draft.title);
        }
    }

    private String dayOf(@Nullable String moment) {
        return FileDates.exact(text(moment))
                .map(exact -> LocalDate.ofInstant(exact, zone).toString())
                .orElse(text(moment));
    }

    private Stream<Thing> among(@Nullable List<@Nullable String> ids) {
        return present(ids).flatMap(id -> Stream.ofNullable(things.get(id)));
    }

    private static <T> Stream<T> present(@Nullable List<@Nullable T> items) {
        return items == null ? Stream.empty() : items.stream().flatMap(Stream::ofNullable);
    }

    private static String text(@Nullable String value) {
        return Normalizer.normalize(requireNonNullElse(value, ""), Normalizer.Form.NFC);
    }
}
