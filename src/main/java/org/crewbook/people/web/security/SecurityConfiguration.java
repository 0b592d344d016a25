package org.crewbook.people.web.security;

import jakarta.servlet.DispatcherType;
import org.crewbook.people.application.SignedInPeople;
import org.crewbook.people.application.TokenHolders;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.api.ApiExceptionHandler;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.http.Requests;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.config.observation.SecurityObservationSettings;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;

@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SecurityConfiguration {

    /** Bootstrap draws the arrows of menus from {@code data:} images. */
    private static final String CONTENT_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
                    + "connect-src 'self'; manifest-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private static final RequestMatcher METRICS = PathPatternRequestMatcher.pathPattern("/actuator/prometheus");

    /** Timing each of its filters would cost more than running them. */
    @Bean
    SecurityObservationSettings securityObservations() {
        return SecurityObservationSettings.noObservations();
    }

    @Bean
    @Order(1)
    SecurityFilterChain api(
            HttpSecurity http, TokenHolders callers, SignedInPeople people, ApiExceptionHandler problems) {
        return withOurHeaders(http)
                .securityMatcher(request -> Requests.isForApi(request) || METRICS.matches(request))
                .authorizeHttpRequests(routes -> routes.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(HttpMethod.POST, Requests.API + "/tokens", Requests.API + "/public/*")
                        .permitAll()
                        .requestMatchers(Requests.API + "/openapi.json")
                        .permitAll()
                        .requestMatchers(METRICS)
                        .access((authentication, call) -> new AuthorizationDecision(SignedIn.of(call.getRequest())
                                .filter(person -> person.actor().isAdmin())
                                .isPresent()))
                        .anyRequest()
                        .authenticated())
                // No cookie counts here, so there is no request to forge.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilterBefore(new BearerTokenFilter(callers, people, problems), AnonymousAuthenticationFilter.class)
                .exceptionHandling(failures -> failures.authenticationEntryPoint((request, response, cause) ->
                                problems.send(Failure.of(HttpStatus.UNAUTHORIZED), request, response))
                        .accessDeniedHandler((request, response, cause) ->
                                problems.send(Failure.of(HttpStatus.FORBIDDEN), request, response)))
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain open(HttpSecurity http) {
        return withOurHeaders(http)
                .securityMatcher(
                        "/assets/**",
                        "/calendar/*",
                        "/actuator/health/**",
                        "/webhooks/stripe",
                        "/unsubscribe/*",
                        "/manifest.webmanifest")
                // No cookie counts here either.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }

    @Bean
    @Order(3)
    SecurityFilterChain pages(
            HttpSecurity http,
            SignedInPeople people,
            SessionService sessions,
            SingleSignOn sso,
            SignInEntryPoint entryPoint) {
        return withOurHeaders(sso.appliedTo(http))
                .authorizeHttpRequests(routes -> routes.dispatcherTypeMatchers(DispatcherType.ERROR)
                        .permitAll()
                        .requestMatchers(
                                "/login/**",
                                "/setup/*",
                                "/register/**",
                                "/forgot-password",
                                "/reset-password/*",
                                "/invitation/*",
                                "/verify-email/*",
                                "/pay/**",
                                "/api/docs")
                        .permitAll()
                        .anyRequest()
                        .authenticated())
                .csrf(csrf -> csrf.csrfTokenRepository(sessions.csrfTokens()))
                .requestCache(AbstractHttpConfigurer::disable)
                .addFilterBefore(new SessionFilter(people, sessions), AnonymousAuthenticationFilter.class)
                .logout(logout -> logout.addLogoutHandler(sessions)
                        .addLogoutHandler(
                                (request, response, who) -> response.setHeader("Clear-Site-Data", "\"storage\""))
                        .logoutSuccessUrl("/login"))
                .exceptionHandling(failures ->
                        failures.authenticationEntryPoint(entryPoint).accessDeniedHandler(entryPoint))
                .build();
    }

    private static HttpSecurity withOurHeaders(HttpSecurity http) {
        return http.headers(headers -> headers.contentSecurityPolicy(policy -> policy.policyDirectives(CONTENT_POLICY))
                .referrerPolicy(referrer -> referrer.policy(ReferrerPolicyHeaderWriter.ReferrerPolicy.SAME_ORIGIN)));
    }
}
