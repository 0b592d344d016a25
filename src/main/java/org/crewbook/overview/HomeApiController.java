package org.crewbook.overview;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.UnaryOperator;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Home")
class HomeApiController {

    private final HomeService home;
    private final SearchService search;
    private final Wordings wordings;

    HomeApiController(HomeService home, SearchService search, Wordings wordings) {
        this.home = home;
        this.search = search;
        this.wordings = wordings;
    }

    @GetMapping("/home")
    @Operation(summary = "Read your tasks, debts and balances, and what waits for your decision")
    HomeService.Home readHome(Actor actor, HttpServletRequest request) {
        return home.of(actor, page -> true, wordings.of(request));
    }

    @GetMapping("/search")
    @Operation(summary = "Find the first people, tasks, accounts, charges, transfers and orders that you may see")
    Page<SearchService.Found> searchEverything(
            Actor actor, @RequestParam @Nullable String q, Paging paging, HttpServletRequest request) {
        return Page.of(
                search.search(actor, SearchText.of(q), page -> true, UnaryOperator.identity(), wordings.of(request)),
                paging);
    }
}
