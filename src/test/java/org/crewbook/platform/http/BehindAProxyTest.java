package org.crewbook.platform.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BehindAProxyTest {
    @ParameterizedTest
    @EnumSource(Database.class)
    void underHttpsOnlyCookiesOfThisHostCount(Database database) {
        try (App app = App.withAdmin(database, "--crewbook.trusted-proxies=127.0.0.1, 192.0.2.0/24")) {
            Api proxy = app.anonymous()
                    .with("X-Forwarded-Proto", "https")
                    .with("X-Forwarded-For", "10.0.0.1, 10.0.0.2, 192.0.2.7")
                    .with("Accept", "text/html");
            Answer form = proxy.outside("GET", "/login", null);
            Matcher csrf = Pattern.compile("name=\"_csrf\" value=\"([^\"]+)").matcher(form.body());
            assertThat(csrf.find()).isTrue();

            Answer signedIn = proxy.with("Cookie", cookiesOf(form))
                    .with("Content-Type", "application/x-www-form-urlencoded")
                    .outside(
                            "POST",
                            "/login",
                            "remember=on&_csrf=" + csrf.group(1) + "&email=" + App.ADMIN_EMAIL + "&password="
                                    + App.PASSWORD.replace(' ', '+'))
                    .expect(303);

            assertThat(signedIn.response().headers().allValues("Set-Cookie"))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(
                            cookie -> assertThat(cookie).startsWith("__Host-").contains("Secure", "Path=/"));
            String session = Stream.of(cookiesOf(signedIn).split("; "))
                    .filter(cookie -> cookie.contains("session"))
                    .findFirst()
                    .orElseThrow();
            proxy.with("Cookie", session).outside("GET", "/tasks", null).expect(200);
            proxy.with("Cookie", cookiesOf(signedIn).replace("__Host-", ""))
                    .outside("GET", "/tasks", null)
                    .expect(302);
            assertThat(app.count("token WHERE purpose = 'REMEMBER_ME' AND detail = '10.0.0.2'"))
                    .as("a private address that is not listed is no proxy")
                    .isOne();
        }
    }

    private static String cookiesOf(Answer answer) {
        return answer.response().headers().allValues("Set-Cookie").stream()
                .map(header -> header.split(";", 2)[0])
                .collect(Collectors.joining("; "));
    }
}
