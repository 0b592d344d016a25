package org.crewbook.overview;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swagger.v3.oas.annotations.media.Schema;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.SearchSource;
import org.crewbook.shared.Actor;
import org.springframework.stereotype.Service;

/** Asks each module for what matches, in the sections that the organisation uses. */
@Service
class SearchService {

    private static final int SHOWN = 6;

    /**
     * The first matches of one kind.
     *
     * @param path the page that lists them all
     */
    @Schema(name = "SearchResult")
    record Found(SearchSource.Kind kind, List<SearchSource.Hit> hits, long total, String path) {}

    private final List<SearchSource> sources;

    SearchService(List<SearchSource> sources) {
        this.sources = sources;
    }

    List<Found> search(
            Actor reader, SearchText text, Predicate<String> hasPage, UnaryOperator<Paging> counting, Wording wording) {
        List<Found> found = new ArrayList<>();
        for (SearchSource source : text.isEmpty() ? List.<SearchSource>of() : sources) {
            source.kinds().stream().filter(kind -> hasPage.test(kind.list())).forEach(kind -> {
                Page<SearchSource.Hit> page =
                        source.search(kind, reader, text, counting.apply(new Paging(SHOWN, null)), wording);
                found.add(new Found(
                        kind,
                        page.items(),
                        page.total(),
                        kind.list() + "?q=" + URLEncoder.encode(String.join(" ", text.words()), UTF_8)));
            });
        }
        return found.stream()
                .filter(kind -> kind.total() > 0)
                .sorted(Comparator.comparing(Found::kind))
                .toList();
    }
}
