package org.crewbook.platform.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.IdempotencyStore;
import org.crewbook.platform.idempotency.KeyedRequest;
import org.crewbook.platform.idempotency.StoredReply;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.multipart.MultipartFile;
import tools.jackson.databind.json.JsonMapper;

/**
 * The {@code Idempotency-Key} of an API request. Most POSTs are simply {@link Idempotent}. One with work to do before the
 * transaction, such as hashing a password or reading a file, takes this as an argument and calls {@link #once}.
 */
public final class Idempotency {

    static final String HEADER = "Idempotency-Key";

    private static final TextRule KEY = TextRule.line(HEADER, 1, 255);

    /** Hands a POST its {@link Idempotency}. */
    @Component
    public static class Resolver implements HandlerMethodArgumentResolver {

        private final IdempotencyStore store;
        private final JsonMapper json;
        private final ApiExceptionHandler problems;

        Resolver(IdempotencyStore store, JsonMapper json, ApiExceptionHandler problems) {
            this.store = store;
            this.json = json;
            this.problems = problems;
        }

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == Idempotency.class;
        }

        @Override
        public Idempotency resolveArgument(
                MethodParameter parameter,
                @Nullable ModelAndViewContainer views,
                NativeWebRequest request,
                @Nullable WebDataBinderFactory binders) {
            ResponseStatus declared = parameter.getMethodAnnotation(ResponseStatus.class);
            HttpStatus success = declared == null ? HttpStatus.OK : declared.code();
            return new Idempotency(this, requireNonNull(request.getNativeRequest(HttpServletRequest.class)), success);
        }
    }

    private final Resolver services;
    private final HttpServletRequest request;
    private final HttpStatus success;

    private Idempotency(Resolver services, HttpServletRequest request, HttpStatus success) {
        this.services = services;
        this.request = request;
        this.success = success;
    }

    public <T> T once(Supplier<T> useCase) {
        return requireNonNull(once(useCase, result -> success).getBody());
    }

    /** For a route whose status depends on what came of it. */
    public <T> ResponseEntity<T> once(Supplier<T> useCase, Function<T, HttpStatus> status) {
        T result = keyed(SignedIn.of(request).orElseThrow().actor().id())
                .map(keyed -> run(keyed, useCase, status))
                .orElseGet(useCase);
        return ResponseEntity.status(status.apply(result)).body(result);
    }

    /** For a request whose body is a file's bytes. */
    public <T> T onceWithBytes(byte[] content, Supplier<T> useCase) {
        JsonBodyAdvice.keep(request, content);
        return once(useCase);
    }

    /** For a request that uploads a file, which is then what must be the same. */
    public <T> T onceWithFile(MultipartFile file, Supplier<T> useCase) throws IOException {
        if (request.getHeader(HEADER) != null) {
            JsonBodyAdvice.keep(
                    request,
                    (file.getOriginalFilename() + "\n" + Arrays.toString(Secrets.sha256(file.getBytes())))
                            .getBytes(UTF_8));
        }
        return once(useCase);
    }

    /** For a request whose body holds a password. */
    public <T> T onceWithPassword(PersonId sender, Supplier<T> useCase) {
        return keyed(sender)
                .map(keyed -> run(services.store.harden(keyed), useCase, result -> success))
                .orElseGet(useCase);
    }

    /** For someone who is not signed in. Their body may hold a password too. */
    public <T> T onceForStranger(Supplier<T> useCase) {
        return onceWithPassword(new PersonId(new UUID(0, 0)), useCase);
    }

    private Optional<KeyedRequest> keyed(PersonId sender) {
        String content =
                Requests.path(request) + "?" + request.getQueryString() + "\n" + JsonBodyAdvice.digestOf(request);
        return Optional.ofNullable(request.getHeader(HEADER))
                .map(key -> KeyedRequest.of("api " + sender, KEY.accept(key), content));
    }

    private <T> T run(KeyedRequest keyed, Supplier<T> useCase, Function<T, HttpStatus> status) {
        try {
            return services.store.run(
                    keyed,
                    useCase,
                    result -> new StoredReply(status.apply(result).value(), services.json.writeValueAsString(result)));
        } catch (Refusal refusal) {
            // A refusal is the first reply too: a late retry must not succeed after the client was told "no".
            throw services.store.run(
                    keyed, () -> refusal, refused -> services.problems.replyTo(Failure.of(refused), request));
        }
    }
}
