package org.crewbook.people.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.pages.RecentSignIn;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Where a second step is required of everyone, someone without one can only set it up. */
@Component
class SecondStepGate implements HandlerInterceptor, WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this)
                .order(-1)
                .excludePathPatterns(
                        "/profile/two-step",
                        "/profile/passkeys/**",
                        RecentSignIn.PAGE,
                        "/profile/password",
                        "/login/**",
                        "/reset-password/*",
                        "/invitation/*",
                        "/verify-email/*",
                        "/pay/**",
                        "/error",
                        Requests.API + "/me/two-step/**");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        if (SignedIn.of(request).filter(SignedIn::needsSecondStepFirst).isEmpty()) {
            return true;
        }
        if (Requests.isForApi(request)) {
            throw Refusal.of(Refusal.Kind.FORBIDDEN, Violation.of("TWO_STEP.FIRST"));
        }
        Requests.redirect(request, response, "/profile/two-step");
        return false;
    }
}
