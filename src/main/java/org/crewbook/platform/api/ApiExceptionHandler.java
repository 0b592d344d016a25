package org.crewbook.platform.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.idempotency.AlreadyAnswered;
import org.crewbook.platform.idempotency.StoredReply;
import org.crewbook.platform.language.RequestFields;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Violation;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.databind.json.JsonMapper;

/** Turns whatever goes wrong in the API into a problem reply in the client's language. */
@RestControllerAdvice(annotations = RestController.class)
@Order(Ordered.HIGHEST_PRECEDENCE)
public class ApiExceptionHandler {

    private final JsonMapper json;
    private final Wordings wordings;

    ApiExceptionHandler(JsonMapper json, Wordings wordings) {
        this.json = json;
        this.wordings = wordings;
    }

    public void send(Failure failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        failure.applyTo(response);
        if (failure.status().isSameCodeAs(HttpStatus.UNAUTHORIZED)) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        write(replyTo(failure, request), response);
    }

    public String bodyOf(Failure failure, Wording wording) {
        return json.writeValueAsString(problemOf(failure, wording));
    }

    StoredReply replyTo(Failure failure, HttpServletRequest request) {
        return new StoredReply(failure.status().value(), bodyOf(failure, wordings.of(request)));
    }

    @ExceptionHandler
    void failed(Exception thrown, HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!DisconnectedClientHelper.isClientDisconnectedException(thrown)) {
            Throwable cause =
                    thrown instanceof HttpMessageNotReadableException body ? UnreadableJson.refusalOf(body) : thrown;
            send(Failure.of(cause), request, response);
        }
    }

    @ExceptionHandler
    void repeated(AlreadyAnswered repeat, HttpServletResponse response) throws IOException {
        response.setHeader("Idempotent-Replayed", "true");
        write(repeat.reply(), response);
    }

    /** RFC 9457, with two more members: the first violation's {@code code}, and all the {@code violations}. */
    private static ProblemDetail problemOf(Failure failure, Wording wording) {
        String detail = failure.violations().stream().map(wording::explain).collect(Collectors.joining(" "));
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(failure.status(), detail);
        problem.setType(URI.create("about:blank"));
        problem.setProperty("code", failure.violations().get(0).code());
        problem.setProperty(
                "violations",
                failure.violations().stream()
                        .map(violation -> describe(violation, wording))
                        .toList());
        return problem;
    }

    private static Map<String, Object> describe(Violation violation, Wording wording) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("code", violation.code());
        members.put("message", wording.explain(violation));
        Optional.ofNullable(RequestFields.atFaultIn(violation)).ifPresent(field -> members.put("field", field));
        violation.arguments().forEach(members::putIfAbsent);
        return members;
    }

    private static void write(StoredReply reply, HttpServletResponse response) throws IOException {
        boolean problem = HttpStatusCode.valueOf(reply.status()).isError();
        response.setStatus(reply.status());
        response.setContentType(problem ? MediaType.APPLICATION_PROBLEM_JSON_VALUE : MediaType.APPLICATION_JSON_VALUE);
        response.getOutputStream().write(reply.body().getBytes(UTF_8));
    }
}
