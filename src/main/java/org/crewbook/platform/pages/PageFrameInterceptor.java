package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.crewbook.platform.AdminWarning;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.UnreadCount;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.RequestLanguage;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.settings.Section;
import org.crewbook.platform.settings.SectionService;
import org.crewbook.platform.settings.Sections;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.http.HttpHeaders;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** Puts the {@link PageFrame} around each page, and remembers a language or theme chosen on it. */
@Component
class PageFrameInterceptor implements HandlerInterceptor {

    private final Wordings wordings;
    private final RequestLanguage language;
    private final SettingsService settings;
    private final SectionService sections;
    private final Assets assets;
    private final UnreadCount unread;

    private final Supplier<List<AdminWarning.Text>> warnings;

    PageFrameInterceptor(
            Wordings wordings,
            RequestLanguage language,
            SettingsService settings,
            SectionService sections,
            Assets assets,
            UnreadCount unread,
            ObjectProvider<AdminWarning> warnings) {
        this.warnings = SingletonSupplier.of(() ->
                warnings.stream().flatMap(source -> source.warning().stream()).toList());
        this.unread = unread;
        this.wordings = wordings;
        this.language = language;
        this.settings = settings;
        this.sections = sections;
        this.assets = assets;
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        Languages.find(Requests.queryParameter(request, RequestLanguage.PARAMETER))
                .ifPresent(chosen -> language.setLocale(request, response, chosen));
        Theme.rememberChoice(request, response);
        String path = Requests.path(request);
        if (!Section.owning(path).isEmpty() && !sectionsOf(request).hasPage(path)) {
            throw Refusal.notFound(Violation.of("SETTINGS.SECTION_OFF"));
        }
        return true;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        String template = page == null ? null : page.getViewName();
        if (page != null
                && template != null
                && !template.startsWith("redirect:")
                && !page.getModel().containsKey("frame")) {
            SignedIn.of(request)
                    .ifPresent(person ->
                            page.addObject("unread", unread.of(person.actor().id())));
            if (SignedIn.of(request).filter(person -> person.actor().isAdmin()).isPresent()) {
                page.addObject("adminWarnings", warnings.get());
            }
            surround(page, request, response);
        }
    }

    ModelAndView surround(ModelAndView page, HttpServletRequest request, HttpServletResponse response) {
        return surround(page, settings.current().name(), sectionsOf(request), request, response);
    }

    /** For when the database may be what has failed. */
    ModelAndView surroundWithoutSettings(ModelAndView page, HttpServletRequest request, HttpServletResponse response) {
        return surround(page, "Crewbook", new Sections(Set.of(), Sections.StartPage.HOME), request, response);
    }

    private Sections sectionsOf(HttpServletRequest request) {
        if (request.getAttribute(Sections.class.getName()) instanceof Sections known) {
            return known;
        }
        Sections current = sections.current();
        request.setAttribute(Sections.class.getName(), current);
        return current;
    }

    private ModelAndView surround(
            ModelAndView page,
            String organisation,
            Sections shown,
            HttpServletRequest request,
            HttpServletResponse response) {
        response.addHeader(HttpHeaders.VARY, "HX-Request");
        // The token's cookie must be set now: by the time a form asks for it, the headers may have been sent.
        if (request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken csrf) {
            page.addObject("csrf", csrf.getToken());
        }
        Wording wording = wordings.of(request);
        return page.addObject("words", wording)
                .addObject("frame", new PageFrame(request, wording, organisation, shown, assets.path()));
    }
}
