package org.crewbook.platform.pages;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.api.ApiExceptionHandler;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.DisconnectedClientHelper;

/** Our own error pages. That of a fault reads nothing from the database, which may be the very thing that failed. */
@Controller
@ControllerAdvice
class ErrorPageController implements ErrorController {

    private static final Map<String, String> NEW_LINKS = Map.of(
            "/invitation/",
            "/forgot-password",
            "/reset-password/",
            "/forgot-password",
            "/register/",
            "/register",
            "/verify-email/",
            "/profile/email");

    private final PageFrameInterceptor frameInterceptor;
    private final Wordings wordings;
    private final ApiExceptionHandler problems;

    ErrorPageController(PageFrameInterceptor frameInterceptor, Wordings wordings, ApiExceptionHandler problems) {
        this.frameInterceptor = frameInterceptor;
        this.wordings = wordings;
        this.problems = problems;
    }

    /** For what goes wrong in a page's controller, or on the way to any controller. */
    @ExceptionHandler
    @Nullable
    ModelAndView failed(Exception thrown, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (DisconnectedClientHelper.isClientDisconnectedException(thrown)) {
            return null;
        }
        if (thrown instanceof ErrorResponse standard) {
            standard.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        return show(Failure.of(thrown), request, response);
    }

    /** For what goes wrong in a filter or in the server itself. */
    @RequestMapping("/error")
    @Nullable
    ModelAndView error(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable thrown) {
            return show(Failure.of(thrown), request, response);
        }
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        return show(Failure.of(HttpStatusCode.valueOf(status)), request, response);
    }

    private @Nullable ModelAndView show(Failure failure, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        if (Requests.isForApi(request)) {
            problems.send(failure, request, response);
            return null;
        }
        failure.applyTo(response);
        Wording wording = wordings.of(request);
        String heading = switch (failure.status().value()) {
            case 403 -> "error.forbidden";
            case 404 -> "error.notFound";
            default -> failure.status().is4xxClientError() ? "error.refused" : "error.failed";
        };
        ModelAndView page = new ModelAndView("platform/error")
                .addObject("draftPage", request.getAttribute(Draft.PAGE))
                .addObject("typed", Draft.typedText(request, wording))
                .addObject("status", failure.status().value())
                .addObject("newLink", newLinkFor(failure, request))
                .addObject("heading", wording.text(heading))
                .addObject(
                        "reasons",
                        failure.violations().stream().map(wording::explain).toList());
        return failure.status().is4xxClientError() && SignedIn.of(request).isPresent()
                ? frameInterceptor.surround(page, request, response)
                : frameInterceptor.surroundWithoutSettings(page, request, response);
    }

    /** Where someone whose one-time link is used or expired gets another. */
    private static @Nullable String newLinkFor(Failure failure, HttpServletRequest request) {
        if (!failure.violations().get(0).code().equals("LINK.INVALID")) {
            return null;
        }
        String path = Requests.path(request);
        return NEW_LINKS.entrySet().stream()
                .filter(page -> path.startsWith(page.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(null);
    }
}
