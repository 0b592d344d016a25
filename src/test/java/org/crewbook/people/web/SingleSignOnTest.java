package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Map;
import org.crewbook.shared.Role;
import org.crewbook.testing.App;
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
    private static String issuer;
    private static App app;

    @BeforeAll
    static void start() throws Exception {
        PROVIDER.start();
        issuer = "http://127.0.0.1:" + PROVIDER.port();
        key = new RSAKeyGenerator(2048).generate();
        PROVIDER.stubFor(WireMock.get("/keys").willReturn(WireMock.okJson(new JWKSet(key).toString())));
        PROVIDER.stubFor(WireMock.get("/.well-known/openid-configuration")
                .willReturn(WireMock.okJson("""
                {"issuer": "@", "authorization_endpoint": "@/authorize", "token_endpoint": "@/token", "jwks_uri": "@/keys",
                 "subject_types_supported": ["public"], "id_token_signing_alg_values_supported": ["RS256"]}""".replace("@", issuer))));
        app = App.withAdmin(
                Database.H2,
                "--crewbook.oidc.issuer=" + issuer,
                "--crewbook.oidc.client-id=crewbook",
                "--crewbook.oidc.client-secret=shared");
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

    /** Plays the browser: goes to the provider, and comes back with a code for these claims. */
    private static String pageAfter(String subject, String email, boolean verified, RSAKey signer) throws Exception {
        HttpClient browser = HttpClient.newBuilder()
                .cookieHandler(new java.net.CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        Map<String, String> asked = UriComponentsBuilder.fromUri(
                        get(browser, "/login/sso").uri())
                .build()
                .getQueryParams()
                .toSingleValueMap();
        assertThat(asked).containsEntry("code_challenge_method", "S256");
        SignedJWT token = new SignedJWT(
                new JWSHeader(JWSAlgorithm.RS256),
                new JWTClaimsSet.Builder()
                        .issuer(issuer)
                        .audience("crewbook")
                        .subject(subject)
                        .claim("iat", Instant.now().getEpochSecond())
                        .claim("exp", Instant.now().getEpochSecond() + 300)
                        .claim("nonce", asked.get("nonce"))
                        .claim("email", email)
                        .claim("email_verified", verified)
                        .build());
        token.sign(new RSASSASigner(signer));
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
