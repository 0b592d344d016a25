package org.crewbook.platform.http;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.crewbook.platform.database.Outage;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/** How a request went wrong, in the terms that both an error page and an API problem are made from. */
public record Failure(HttpStatusCode status, List<Violation> violations) {

    private static final Logger LOG = LoggerFactory.getLogger(Failure.class);
    private static final long RETRY_SECONDS = 2;

    public static Failure of(Refusal refusal) {
        HttpStatus status = switch (refusal.kind()) {
            case INVALID -> HttpStatus.UNPROCESSABLE_CONTENT;
            case UNREADABLE -> HttpStatus.BAD_REQUEST;
            case UNAUTHENTICATED -> HttpStatus.UNAUTHORIZED;
            case FORBIDDEN -> HttpStatus.FORBIDDEN;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
            case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
            case TOO_OFTEN -> HttpStatus.TOO_MANY_REQUESTS;
            case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
        };
        return new Failure(status, refusal.violations());
    }

    public static Failure of(HttpStatusCode status) {
        String code = switch (status.value()) {
            case 401 -> "REQUEST.UNAUTHENTICATED";
            case 403 -> "REQUEST.FORBIDDEN";
            case 404 -> "REQUEST.NOT_FOUND";
            case 405 -> "REQUEST.METHOD_NOT_ALLOWED";
            case 406, 415 -> "REQUEST.MEDIA_TYPE";
            case 409 -> "REQUEST.CONFLICT";
            case 413 -> "REQUEST.TOO_LARGE";
            case 503 -> "SERVER.UNAVAILABLE";
            default -> status.is4xxClientError() ? "REQUEST.UNREADABLE" : "SERVER.FAILED";
        };
        return new Failure(status, List.of(Violation.of(code)));
    }

    /** Works out what an exception means for whoever asked. Only those that are our own fault are logged. */
    public static Failure of(Throwable thrown) {
        if (thrown instanceof Refusal refusal) {
            return of(refusal);
        }
        if (thrown instanceof MethodArgumentTypeMismatchException mismatch) {
            return mismatch.getParameter().hasParameterAnnotation(PathVariable.class)
                    ? of(Refusal.notFound())
                    : of(Fields.invalid(mismatch.getName()));
        }
        if (thrown instanceof InvalidParameterException unreadable) {
            return of(HttpStatusCode.valueOf(unreadable.getErrorCode()));
        }
        if (thrown instanceof MissingServletRequestPartException missing) {
            return of(Fields.missing(missing.getRequestPartName()));
        }
        if (thrown instanceof ErrorResponse standard) {
            return of(standard.getStatusCode());
        }
        if (thrown instanceof MultipartException) {
            return of(HttpStatus.BAD_REQUEST);
        }
        Optional<Outage> outage = Outage.behind(thrown);
        if (outage.isPresent()) {
            LOG.warn(
                    "The database failed a request: {}",
                    NestedExceptionUtils.getMostSpecificCause(thrown).toString());
            return unavailable(outage.get() == Outage.DISK_FULL ? "SERVER.DISK_FULL" : "SERVER.UNAVAILABLE");
        }
        if (thrown instanceof ConcurrencyFailureException) {
            return of(HttpStatus.CONFLICT);
        }
        LOG.error("A request failed", thrown);
        return of(HttpStatus.INTERNAL_SERVER_ERROR);
    }

    /** For what is worth trying again shortly. */
    public static Failure unavailable(String code) {
        return new Failure(
                HttpStatus.SERVICE_UNAVAILABLE, List.of(Violation.of(code).with("seconds", RETRY_SECONDS)));
    }

    /** Sets the status, and the headers that go with it. */
    public void applyTo(HttpServletResponse response) {
        response.setStatus(status.value());
        if (violations.get(0).arguments().get("seconds") instanceof Long seconds) {
            response.setHeader(HttpHeaders.RETRY_AFTER, seconds.toString());
        }
    }
}
