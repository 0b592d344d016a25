package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.junit.jupiter.api.Test;

class MetricsTest {
    private static final String PATH = "/actuator/prometheus";

    private final App app = App.shared();

    @Test
    void anAdminsTokenReadsThem() {
        app.admin().get("/tasks").expect(200);

        assertThat(app.admin().outside("GET", PATH, null).expect(200).body())
                .contains(
                        "http_server_requests_seconds_count",
                        "uri=\"/api/v1/tasks\"",
                        "jvm_memory_used_bytes",
                        "hikaricp_connections_pending");
    }

    @Test
    void nobodyElseDoesHoweverThePathIsSpelled() {
        Api treasurer = app.login(Role.TREASURER).api();
        Browser member = Browser.at(app.url()).signIn(app.login(Role.MEMBER).email(), App.PASSWORD);
        app.anonymous().outside("GET", PATH, null).expect(401);
        treasurer.outside("GET", PATH, null).expect(403);

        for (String path : List.of(PATH, PATH + "/", "/actuator/%70rometheus", "/%61ctuator/prometheus")) {
            assertThat(member.get(path).body()).as(path).doesNotContain("jvm_memory");
            assertThat(new Api(app.url(), Map.of("Cookie", member.headers().get("Cookie")))
                            .outside("GET", path, null)
                            .body())
                    .as(path)
                    .doesNotContain("jvm_memory");
        }
    }
}
