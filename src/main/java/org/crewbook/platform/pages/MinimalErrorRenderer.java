package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.crewbook.platform.api.ApiExceptionHandler;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** A refusal in the fewest steps: it needs no session, database or stylesheet. */
@Component
class MinimalErrorRenderer {
    /** What to send. */
    record Body(String contentType, String text) {}

    private final Wordings wordings;
    private final ApiExceptionHandler problems;
    private final ITemplateEngine templates;

    MinimalErrorRenderer(Wordings wordings, ApiExceptionHandler problems, ITemplateEngine templates) {
        this.wordings = wordings;
        this.problems = problems;
        this.templates = templates;
    }

    Body of(Failure failure, HttpServletRequest request) {
        Wording wording = wordings.in(Languages.acceptedBy(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE)));
        if (String.valueOf(request.getRequestURI()).contains(Requests.API + "/")) {
            return new Body(
                    MediaType.APPLICATION_PROBLEM_JSON_VALUE + ";charset=UTF-8", problems.bodyOf(failure, wording));
        }
        Map<String, Object> model =
                Map.of("reason", wording.explain(failure.violations().get(0)));
        return new Body(
                MediaType.TEXT_HTML_VALUE + ";charset=UTF-8",
                templates.process("platform/bare-error", new Context(wording.language(), model)));
    }
}
