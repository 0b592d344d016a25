package org.crewbook.platform.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.HexFormat;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Violation;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Refuses a JSON body past the limit before parsing it, and keeps the bytes to recognise a repeat by. */
@ControllerAdvice(annotations = RestController.class)
class JsonBodyAdvice extends RequestBodyAdviceAdapter {

    /** Room for the longest description with every character escaped. */
    static final int LIMIT_BYTES = 1024 * 1024;

    private static final String ATTRIBUTE = JsonBodyAdvice.class.getName();

    static void keep(HttpServletRequest request, byte[] content) {
        request.setAttribute(ATTRIBUTE, content);
    }

    static String digestOf(HttpServletRequest request) {
        return request.getAttribute(ATTRIBUTE) instanceof byte[] body
                ? HexFormat.of().formatHex(Secrets.sha256(body))
                : "";
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return true;
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        byte[] body = message.getBody().readNBytes(LIMIT_BYTES + 1);
        if (body.length > LIMIT_BYTES) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, Violation.of("REQUEST.TOO_LARGE"));
        }
        RequestContextHolder.currentRequestAttributes().setAttribute(ATTRIBUTE, body, RequestAttributes.SCOPE_REQUEST);
        return new HttpInputMessage() {
            @Override
            public InputStream getBody() {
                return new ByteArrayInputStream(body);
            }

            @Override
            public HttpHeaders getHeaders() {
                return message.getHeaders();
            }
        };
    }
}
