package org.crewbook.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.AlreadyAnswered;
import org.crewbook.platform.idempotency.IdempotencyStore;
import org.crewbook.platform.idempotency.KeyedRequest;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Violation;

/** The one-time key of a posted form, which makes sending it twice do the job once. */
final class FormKey {

    private final HttpServletRequest request;
    private final IdempotencyStore store;

    FormKey(HttpServletRequest request, IdempotencyStore store) {
        this.request = request;
        this.store = store;
    }

    Redirect once(Supplier<Redirect> useCase, Wording wording) {
        String key = request.getParameter(Form.KEY);
        if (key == null) {
            return useCase.get();
        }
        try {
            KeyedRequest keyed = keyed(key);
            boolean holdsPassword = request.getParameterMap().keySet().stream().anyMatch(Form::isPassword);
            return store.run(holdsPassword ? store.harden(keyed) : keyed, useCase, done -> done.asReply(wording));
        } catch (AlreadyAnswered repeat) {
            return Redirect.of(repeat.reply());
        } catch (Refusal refusal) {
            throw refusal.code().equals("REQUEST.KEY_REUSED")
                    ? Violation.of(FormState.ALREADY_SENT).refusal()
                    : refusal;
        }
    }

    boolean wasUsed() {
        return Fields.given(request.getParameter(Form.KEY))
                .map(this::keyed)
                .filter(store::wasUsed)
                .isPresent();
    }

    String valueOrNew() {
        return Fields.given(request.getParameter(Form.KEY)).orElseGet(Secrets::random);
    }

    private KeyedRequest keyed(String key) {
        String sender = SignedIn.of(request)
                .map(person -> person.actor().id().toString())
                .orElse("");
        return KeyedRequest.of("form " + sender, key, content());
    }

    private String content() {
        StringBuilder content = new StringBuilder(Requests.path(request));
        new TreeMap<>(request.getParameterMap()).forEach((name, values) -> {
            if (!name.startsWith("_")) {
                for (String value : values) {
                    content.append('\n').append(name).append('=').append(URLEncoder.encode(value, UTF_8));
                }
            }
        });
        return content.toString();
    }
}
