package org.crewbook.platform.pages;

import java.io.IOException;
import java.io.Writer;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.crewbook.platform.http.Failure;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatusCode;
import org.springframework.stereotype.Component;

/** Answers in our own words what Tomcat turns down before the app sees it, such as a NUL in the path. */
@Component
class TomcatErrorCustomizer implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    private final ObjectProvider<MinimalErrorRenderer> errors;

    TomcatErrorCustomizer(ObjectProvider<MinimalErrorRenderer> errors) {
        this.errors = errors;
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
            MinimalErrorRenderer.Body body = errors.getObject().of(Failure.of(status), request);
            response.setContentType(body.contentType());
            try {
                Writer writer = response.getReporter();
                if (writer != null) {
                    writer.write(body.text());
                    response.finishResponse();
                }
            } catch (IOException gone) {
                getContainer().getLogger().debug("The client left before its error was sent", gone);
            }
        }
    }
}
