package org.crewbook.platform.pages;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.crewbook.platform.api.Problems;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;

/** Answers in our own words what Tomcat turns down before the app sees it, such as a NUL in the path. */
@Component
class UnreadableRequests implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    private final ObjectProvider<Wordings> wordings;
    private final ObjectProvider<Problems> problems;
    private final ObjectProvider<ITemplateEngine> templates;

    UnreadableRequests(
            ObjectProvider<Wordings> wordings,
            ObjectProvider<Problems> problems,
            ObjectProvider<ITemplateEngine> templates) {
        this.wordings = wordings;
        this.problems = problems;
        this.templates = templates;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        // The valve added last is the first to see a failed request.
        factory.addContextCustomizers(
                context -> ((StandardHost) context.getParent()).getPipeline().addValve(new OwnReport()));
    }

    private final class OwnReport extends ErrorReportValve {

        @Override
        protected void report(Request request, Response response, @Nullable Throwable thrown) {
            HttpStatusCode status = HttpStatusCode.valueOf(response.getStatus());
            if (!status.isError() || response.getContentWritten() > 0 || !response.setErrorReported()) {
                return;
            }
            boolean api = String.valueOf(request.getRequestURI()).contains(Requests.API + "/");
            Wording wording =
                    wordings.getObject().in(Languages.acceptedBy(request.getHeader(HttpHeaders.ACCEPT_LANGUAGE)));
            response.setContentType(
                    (api ? MediaType.APPLICATION_PROBLEM_JSON_VALUE : MediaType.TEXT_HTML_VALUE) + ";charset=UTF-8");
            try {
                Writer writer = response.getReporter();
                if (writer != null) {
                    writer.write(
                            api
                                    ? problems.getObject().bodyOf(Failure.of(status), wording)
                                    : page(Failure.of(status), wording));
                    response.finishResponse();
                }
            } catch (IOException gone) {
                getContainer().getLogger().debug("The client left before its error was sent", gone);
            }
        }

        private String page(Failure failure, Wording wording) {
            Map<String, Object> model =
                    Map.of("reason", wording.explain(failure.violations().get(0)));
            return templates
                    .getObject()
                    .process("platform/bare-error", new org.thymeleaf.context.Context(wording.language(), model));
        }
    }
}
