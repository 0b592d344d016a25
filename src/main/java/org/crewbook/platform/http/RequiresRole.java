package org.crewbook.platform.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;
import org.crewbook.platform.SignedIn;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Turns people without the role away from a route before their input is read, and tells the API reference. It is a
 * courtesy: the application services decide, record by record.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface RequiresRole {

    Role value();

    /** Applies the annotation to each request. */
    final class Guard implements HandlerInterceptor {

        public static Optional<Role> roleFor(HandlerMethod route) {
            return Optional.ofNullable(route.getMethodAnnotation(RequiresRole.class))
                    .or(() -> Optional.ofNullable(route.getBeanType().getAnnotation(RequiresRole.class)))
                    .map(RequiresRole::value);
        }

        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            if (handler instanceof HandlerMethod route) {
                roleFor(route)
                        .ifPresent(role -> SignedIn.of(request)
                                .orElseThrow(Refusal::forbidden)
                                .actor()
                                .require(role));
            }
            return true;
        }
    }
}
