import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crewbook.testing.Browser;

/** The signed-in pages that are loaded, and what a reply to each must hold. */
final class Pages {
    static final String EMPTIEST = "emptiest page";
    static final String LIST = "open-task list";
    static final String TASK = "one task";
    static final String SEARCH = "search";
    static final String ANY_TASK = "any of 1,000 tasks";
    static final String ANY_SEARCH = "any of 1,000 words";
    static final List<String> SCALING = List.of(LIST, "last page of the list", SEARCH, "board", "people", "statement");

    private static final String ROW = "list-group-item-heading";

    private Pages() {}

    static Map<String, Wrk> of(Server server, Data data) {
        Browser browser = server.browser();
        Map<String, Wrk> pages = new LinkedHashMap<>();
        Adding add = (name, text, times, paths) ->
                pages.put(name, new Wrk(server.url(), browser.headers(), paths, text, times));
        add.page(EMPTIEST, "id=\"UserMenu\"", 1, List.of("/notifications"));
        add.page(LIST, ROW, 50, List.of("/tasks?state=OPEN"));
        add.page(SCALING.get(1), ROW, 50, List.of("/tasks?state=OPEN&after=501"));
        add.page(TASK, data.task(data.size()).description(), 1, List.of("/tasks/" + data.size()));
        add.page(SEARCH, ROW, 50, List.of("/tasks?q=" + Data.word(0)));
        add.page("board", "data-task", 30, List.of("/board"));
        add.page("people", "Member ", 49, List.of("/people"));
        add.page("statement", "href=\"/transfers/", 50, List.of("/accounts/" + Data.fund(server.admin())));
        add.page(ANY_TASK, "id=\"Description\"", 1, anyTask("/tasks/", data));
        add.page(ANY_SEARCH, ROW, 50, anyWord("/tasks?q="));
        return pages;
    }

    static Map<String, Wrk> of(Redmine redmine, Data data) {
        return Map.of(
                LIST, redmine.pages(List.of("/projects/crew/issues?per_page=50"), "<tr id=\"issue-", 50),
                TASK,
                        redmine.pages(
                                List.of("/issues/" + data.size()),
                                data.task(data.size()).description(),
                                1),
                SEARCH, redmine.pages(List.of("/search?issues=1&q=" + Data.word(0)), "<dt class=\"issue", 10));
    }

    private static List<String> anyTask(String prefix, Data data) {
        return IntStream.rangeClosed(1, 1000)
                .mapToObj(number -> prefix + number * (data.size() / 1000))
                .toList();
    }

    private static List<String> anyWord(String prefix) {
        return IntStream.range(0, 1000)
                .mapToObj(number -> prefix + Data.word(number))
                .toList();
    }

    private interface Adding {
        void page(String name, String text, int times, List<String> paths);
    }
}
