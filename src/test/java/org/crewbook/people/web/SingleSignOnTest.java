package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.crewbook.shared.Role;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Codes;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.web.util.UriComponentsBuilder;

/** Against a local provider that publishes its keys and signs its tokens. */
class SingleSignOnTest {
    private static final WireMockServer PROVIDER = new WireMockServer(
            WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());
    private static RSAKey key;
    private static ECKey curve;
    private static String issuer;
    private static App app;

    @BeforeAll
    static void start() throws Exception {
        PROVIDER.start();
        issuer = "http://127.0.0.1:" + PROVIDER.port();
        key = new RSAKeyGenerator(2048).generate();
        curve = new ECKeyGenerator(Curve.P_256).generate();
        PROVIDER.stubFor(WireMock.get("/keys").willReturn(WireMock.okJson(new JWKSet(List.of(key, curve)).toString())));
        PROVIDER.stubFor(WireMock.get("/.well-known/openid-configuration")
                .willReturn(WireMock.okJson("""
                {"issuer": "@", "authorization_endpoint": "@/authorize", "token_endpoint": "@/token", "jwks_uri": "@/keys",
                 "subject_types_supported": ["public"], "id_token_signing_alg_values_supported": ["RS256"]}""".replace("@", issuer))));
        app = startWith("--crewbook.oidc.name=Provider");
    }

    private static App startWith(String setting) {
        return App.withAdmin(
                Database.H2,
                "--crewbook.oidc.issuer=" + issuer,
                "--crewbook.oidc.client-id=crewbook",
                "--crewbook.oidc.client-secret=shared",
                setting);
    }

    @AfterAll
    static void stop() {
        app.close();
        PROVIDER.stop();
    }

    @Test
    void onlyAVerifiedAddressLinksAnAccountAndAfterThatTheSubjectDoes() throws Exception {
        App.Login mina = app.login(Role.MEMBER, "Mina");

        assertThat(pageAfter("mina", mina.email(), false, key))
                .contains("did not confirm")
                .doesNotContain("UserMenu");
        assertThat(pageAfter("alike", "admın@example.org", true, key)).contains("did not confirm");
        assertThat(pageAfter("stranger", "stranger@example.org", true, key)).contains("did not confirm");
        assertThat(pageAfter("mina", mina.email(), true, key)).contains("UserMenu", "Mina");
        assertThat(pageAfter("mina", "renamed@example.org", false, key)).contains("UserMenu", "Mina");

        app.admin().post("/people/" + mina.id() + "/deactivate").expect(200);
        assertThat(pageAfter("mina", mina.email(), true, key)).doesNotContain("UserMenu");
    }

    @Test
    void theProviderIsToldToAskAgainOnlyForSomeoneWhoIsSignedInHere() throws Exception {
        assertThat(get(browser(), "/login/sso").uri()).hasNoParameter("prompt");
        assertThat(get(linking(app.login(Role.MEMBER)), "/login/sso").uri())
                .hasParameter("prompt", "login")
                .hasParameter("max_age", "0");
    }

    @Test
    void onlyAProviderThatHasJustAskedOpensTheSensitivePages() throws Exception {
        String email = app.login(Role.MEMBER).email();
        long now = Instant.now().getEpochSecond();
        HttpClient browser = browser();

        pageAfter(browser, "asked", Map.of("email", email, "email_verified", true), key);
        assertThat(get(browser, "/profile/passkeys").uri()).hasPath("/profile/confirm");
        assertThat(pageAfter(browser, "asked", Map.of("auth_time", now - 3600), key))
                .contains("did not say that it asked", "currentPassword");
        assertThat(pageAfter(browser, "asked", Map.of("auth_time", now), key)).contains("PasskeyForm");
    }

    @Test
    void aTokenThatTheProviderDidNotSignIsRefused() throws Exception {
        assertThat(pageAfter("forged", app.login(Role.MEMBER).email(), true, new RSAKeyGenerator(2048).generate()))
                .contains("did not work")
                .doesNotContain("UserMenu");
    }

    @Test
    void theProviderIsNoWayRoundTheSecondStep() throws Exception {
        App.Login tomas = app.login(Role.TREASURER);
        String secret = tomas.api().get("/me/two-step/offer").text("/secret");
        tomas.api()
                .put("/me/two-step", "secret", secret, "code", Codes.of(secret, 0), "currentPassword", App.PASSWORD)
                .expect(200);

        assertThat(pageAfter("tomas", tomas.email(), true, key))
                .contains("CodeForm")
                .doesNotContain("UserMenu");
    }

    @Test
    void anEllipticCurveSignatureAndEntrasWordOnTheDomainAreAccepted() throws Exception {
        String email = app.login(Role.MEMBER).email();

        assertThat(pageAfter(browser(), "entra", Map.of("email", email), curve)).contains("did not confirm");
        assertThat(pageAfter(browser(), "entra", Map.of("email", email, "xms_edov", true), curve))
                .contains("UserMenu");
    }

    @Test
    void someoneWhoIsSignedInLinksAnAccountThatVouchesForNoAddress() throws Exception {
        App.Login noor = app.login(Role.MEMBER, "Noor");

        assertThat(pageAfter(linking(noor), "authentik", Map.of("email_verified", false), key))
                .contains("is linked");
        assertThat(pageAfter(linking(app.login(Role.MEMBER)), "authentik", Map.of(), key))
                .contains("already linked to someone else");
        assertThat(pageAfter(browser(), "authentik", Map.of(), key)).contains("UserMenu", "Noor");

        noor.api().delete("/me/sso").expect(204);
        assertThat(pageAfter(browser(), "authentik", Map.of(), key)).doesNotContain("UserMenu");
    }

    @Test
    void theOperatorCanTrustEveryAddressThatTheProviderSends() throws Exception {
        App usual = app;
        try (App trusting = startWith("--crewbook.oidc.trust-email=true")) {
            app = trusting;
            assertThat(pageAfter("unvouched", App.ADMIN_EMAIL, false, key)).contains("UserMenu");
        } finally {
            app = usual;
        }
    }

    private static HttpClient linking(App.Login person) {
        Browser signedIn = Browser.at(app.url()).signIn(person.email(), App.PASSWORD);
        signedIn.post("/profile/sso", "currentPassword", App.PASSWORD).expect(303);
        HttpClient browser = browser();
        signedIn.cookies().forEach((name, value) -> {
            HttpCookie cookie = new HttpCookie(name, value);
            cookie.setPath("/");
            cookie.setVersion(0);
            cookie.setDomain("127.0.0.1");
            ((CookieManager) browser.cookieHandler().orElseThrow())
                    .getCookieStore()
                    .add(URI.create(app.url()), cookie);
        });
        return browser;
    }

    private static HttpClient browser() {
        return HttpClient.newBuilder()
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
    }

    private static String pageAfter(String subject, String email, boolean verified, RSAKey signer) throws Exception {
        return pageAfter(browser(), subject, Map.of("email", email, "email_verified", verified), signer);
    }

    /** Plays the browser: goes to the provider, and comes back with a code for these claims. */
    private static String pageAfter(HttpClient browser, String subject, Map<String, Object> about, JWK signer)
            throws Exception {
        Map<String, String> asked = UriComponentsBuilder.fromUri(
                        get(browser, "/login/sso").uri())
                .build()
                .getQueryParams()
                .toSingleValueMap();
        assertThat(asked).containsEntry("code_challenge_method", "S256");
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder()
                .issuer(issuer)
                .audience("crewbook")
                .subject(subject)
                .claim("iat", Instant.now().getEpochSecond())
                .claim("exp", Instant.now().getEpochSecond() + 300)
                .claim("nonce", asked.get("nonce"));
        about.forEach(claims::claim);
        SignedJWT token = new SignedJWT(
                new JWSHeader(signer instanceof ECKey ? JWSAlgorithm.ES256 : JWSAlgorithm.RS256), claims.build());
        token.sign(signer instanceof ECKey elliptic ? new ECDSASigner(elliptic) : new RSASSASigner(signer.toRSAKey()));
        PROVIDER.stubFor(WireMock.post("/token")
                .willReturn(WireMock.okJson("{\"access_token\": \"a\", \"token_type\": \"Bearer\", \"id_token\": \""
                        + token.serialize() + "\"}")));
        return get(browser, "/login/sso/callback?code=c&state=" + asked.get("state"))
                .body();
    }

    private static HttpResponse<String> get(HttpClient browser, String path) throws Exception {
        return browser.send(
                HttpRequest.newBuilder(URI.create(app.url() + path)).build(), HttpResponse.BodyHandlers.ofString());
    }
}
