package org.crewbook.people.web.security;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crewbook.people.application.Confirmed;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.access.ExternalIdentities;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.pages.Notice;
import org.crewbook.platform.pages.RecentSignIn;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.Environment;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.NullSecurityContextRepository;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Signs in through one OpenID Connect provider, if the operator has named one. Spring Security speaks the protocol. */
@Component
public class SingleSignOn {
    public static final String START = "/login/sso/start";
    static final String CALLBACK = "/login/sso/callback";
    private static final String ID = "sso";
    private static final String LINKING = SingleSignOn.class.getName() + ".linking";
    private static final Duration TIME_TO_LINK = Duration.ofMinutes(10);
    private static final Logger LOG = LoggerFactory.getLogger(SingleSignOn.class);

    /**
     * The settings {@code CREWBOOK_OIDC_*}.
     *
     * @param name what the button calls the provider
     * @param trustEmail whether its addresses count even when it does not say that it has verified them
     */
    record Provider(
            @DefaultValue("") String issuer,
            @DefaultValue("") String clientId,
            @DefaultValue("") String clientSecret,
            @DefaultValue("OpenID Connect") String name,
            @DefaultValue("false") boolean trustEmail) {}

    private record Linking(Identity identity, Instant until) implements Serializable {}

    private final Provider provider;
    private final ExternalIdentities identities;
    private final SignInFlow signInFlow;
    private final Wordings wordings;
    private final Clock clock;
    private final RecentSignIn recentSignIn;

    /** The provider is first asked about itself when it is needed, so the app starts while it is down. */
    private final SingletonSupplier<ClientRegistration> registration;

    SingleSignOn(
            Environment environment,
            ExternalIdentities identities,
            SignInFlow signInFlow,
            Wordings wordings,
            PublicAddress address,
            Clock clock,
            RecentSignIn recentSignIn) {
        this.recentSignIn = recentSignIn;
        this.clock = clock;
        Provider named = Binder.get(environment).bindOrCreate("crewbook.oidc", Provider.class);
        this.provider = named;
        this.identities = identities;
        this.signInFlow = signInFlow;
        this.wordings = wordings;
        this.registration = SingletonSupplier.of(() -> ClientRegistrations.fromOidcIssuerLocation(named.issuer())
                .registrationId(ID)
                .clientId(named.clientId())
                .clientSecret(named.clientSecret())
                .scope("openid", "email")
                .redirectUri(address.of(CALLBACK))
                .clientSettings(ClientRegistration.ClientSettings.builder()
                        .requireProofKey(true)
                        .build())
                .build());
    }

    /** Nothing, if it is not set up. */
    public Optional<String> name() {
        return Optional.of(provider.name())
                .filter(name ->
                        !provider.issuer().isBlank() && !provider.clientId().isBlank());
    }

    public boolean isLinked(Actor actor) {
        return identities.isLinked(actor.id(), provider.issuer());
    }

    public void unlink(Actor actor) {
        identities.unlink(actor, provider.issuer());
    }

    /** The next sign-in at the provider from this session is linked to the person, instead of naming one. */
    public void expectLink(Confirmed who, HttpServletRequest request) {
        Identity identity = SessionService.identity()
                .filter(known -> who.actor().is(known.person()))
                .orElseThrow();
        request.getSession()
                .setAttribute(LINKING, new Linking(identity, clock.instant().plus(TIME_TO_LINK)));
    }

    public boolean expectsLink(HttpServletRequest request) {
        return linking(request).isPresent();
    }

    /** Returns the path that leads to the provider. */
    public String begin() {
        if (name().isEmpty()) {
            throw Refusal.notFound();
        }
        try {
            return START + "/" + registration.obtain().getRegistrationId();
        } catch (RuntimeException away) {
            LOG.warn(
                    "The OpenID provider cannot be used: {}",
                    NestedExceptionUtils.getMostSpecificCause(away).toString());
            throw Violation.of("SSO.FAILED").refusal();
        }
    }

    /** The provider's word never becomes a session by itself: it only names a person, who then goes through the {@link SignInFlow}. */
    HttpSecurity appliedTo(HttpSecurity http) {
        return name().isEmpty()
                ? http
                : http.oauth2Login(login -> login.loginPage("/login")
                        .clientRegistrationRepository(this::registered)
                        .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                        .securityContextRepository(new NullSecurityContextRepository())
                        .authorizationEndpoint(start -> start.authorizationRequestResolver(requests()))
                        .loginProcessingUrl(CALLBACK)
                        .successHandler(this::vouchedFor)
                        .failureHandler((request, response, failure) -> {
                            LOG.warn(
                                    "Single sign-on failed: {}",
                                    String.valueOf(failure.getMessage()).replaceAll("\\p{Cc}", " "));
                            refuse("SSO.FAILED", request, response);
                        }));
    }

    /** Someone who is signed in here is confirming who they are, so the provider is told to ask them again. */
    private OAuth2AuthorizationRequestResolver requests() {
        DefaultOAuth2AuthorizationRequestResolver requests =
                new DefaultOAuth2AuthorizationRequestResolver(this::registered, START);
        requests.setAuthorizationRequestCustomizer(request -> SessionService.identity()
                .ifPresent(known -> request.additionalParameters(Map.of("prompt", "login", "max_age", "0"))));
        return requests;
    }

    private @Nullable ClientRegistration registered(String id) {
        return ID.equals(id) ? registration.obtain() : null;
    }

    private void vouchedFor(HttpServletRequest request, HttpServletResponse response, Authentication authentication)
            throws IOException {
        SecurityContextHolder.clearContext();
        OidcUser user = (OidcUser) requireNonNull(authentication.getPrincipal());
        String subject = requireNonNull(user.getSubject());
        Optional<Identity> linking = linking(request);
        if (linking.isPresent()) {
            link(linking.get(), subject, request, response);
            return;
        }
        Optional<Identity> identity = identities.recognise(
                provider.issuer(),
                subject,
                Optional.ofNullable(user.getEmail()).filter(email -> vouchesForEmail(user)));
        if (identity.isPresent()) {
            admit(identity.get(), recentSignIn.isRecent(user.getAuthenticatedAt()), request, response);
        } else {
            refuse("SSO.UNKNOWN", request, response);
        }
    }

    /** A provider may answer from its own cookie, which does not show who is at the browser. */
    private void admit(Identity identity, boolean wasAsked, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        boolean confirming =
                request.getSession().getAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY)
                        != null;
        String next = signInFlow.admit(identity, false, request, response);
        if (!wasAsked) {
            recentSignIn.forget(request);
            if (confirming && !next.equals(SignInFlow.CODE_PAGE)) {
                Notice.refusing(wordings.of(request).explain(Violation.of("SSO.NOT_ASKED")))
                        .leaveFor(request);
                next = RecentSignIn.PAGE + "?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8);
            }
        }
        Requests.redirect(request, response, next);
    }

    /** Entra ID has no {@code email_verified}. Its {@code xms_edov} says that the tenant owns the address's domain. */
    private boolean vouchesForEmail(OidcUser user) {
        return provider.trustEmail()
                || Boolean.TRUE.equals(user.getEmailVerified())
                || Set.of("true", "1")
                        .contains(
                                String.valueOf(user.getClaims().get("xms_edov")).toLowerCase(Locale.ROOT));
    }

    private void link(Identity identity, String subject, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        request.getSession().removeAttribute(LINKING);
        Wording wording = wordings.of(request);
        try {
            identities.link(identity, provider.issuer(), subject);
            Notice.saying(wording.text("sso.linked", provider.name())).leaveFor(request);
        } catch (Refusal refusal) {
            Notice.refusing(wording.explain(refusal)).leaveFor(request);
        }
        Requests.redirect(request, response, "/profile/sso");
    }

    private Optional<Identity> linking(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null
                        && session.getAttribute(LINKING) instanceof Linking linking
                        && clock.instant().isBefore(linking.until())
                ? Optional.of(linking.identity())
                : Optional.empty();
    }

    private void refuse(String code, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Notice.refusing(wordings.of(request).explain(Violation.of(code))).leaveFor(request);
        Requests.redirect(request, response, expectsLink(request) ? "/profile/sso" : "/login");
    }
}
