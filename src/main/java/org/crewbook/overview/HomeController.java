package org.crewbook.overview;

import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SectionService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.tasks.Slots;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class HomeController {

    private final HomeService home;
    private final SearchService search;
    private final FirstSteps firstSteps;
    private final SectionService sections;

    HomeController(HomeService home, SearchService search, FirstSteps firstSteps, SectionService sections) {
        this.home = home;
        this.search = search;
        this.firstSteps = firstSteps;
        this.sections = sections;
    }

    @GetMapping("/")
    String start() {
        return "redirect:" + sections.current().startPath();
    }

    @GetMapping("/home")
    ModelAndView show(Actor actor, PageContext context) {
        HomeService.Home mine = home.of(actor, sections.current()::hasPage, context.wording());
        return new ModelAndView("overview/home", "home", mine)
                .addObject("slots", Slots.of(mine.load(), context.wording()))
                .addObject("steps", firstSteps.of(actor));
    }

    @PostMapping("/home/checklist")
    @RequiresRole(Role.ADMIN)
    Redirect hideChecklist(Actor actor, @RequestParam(defaultValue = "false") boolean shown) {
        sections.showChecklist(actor, shown);
        return shown
                ? Redirect.to("/home")
                : Redirect.to("/home").withNotice("firstSteps.hidden").withUndo("/home/checklist?shown=true");
    }

    @GetMapping("/search")
    ModelAndView search(Actor actor, @RequestParam @Nullable String q, PageContext context) {
        SearchText text = SearchText.of(q);
        return new ModelAndView(
                        "overview/search",
                        "results",
                        search.search(
                                actor, text, sections.current()::hasPage, Paging::roughlyCounted, context.wording()))
                .addObject("counted", Paging.ROUGH_COUNT)
                .addObject("asked", !text.isEmpty());
    }
}
