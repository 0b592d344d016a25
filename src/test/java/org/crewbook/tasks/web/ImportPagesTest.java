package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.awaitility.Awaitility;
import org.crewbook.shared.Role;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

class ImportPagesTest {
    private final App app = App.shared();
    private final String mark = "m" + UUID.randomUUID().toString().substring(0, 8);

    @Test
    void anAdminSettlesTheColumnsAndTheDatesOnThePreviewAndImports() {
        try (Visitor visitor = app.visitorAs(app.login(Role.ADMIN).email())) {
            visitor.open("/imports")
                    .pickFile("tasks.csv", new byte[] {0, 1, 2, 0, 0, 3, (byte) 0xff})
                    .submit();
            assertThat(visitor.text("#ImportForm .notice-refused")).contains("not text");
            visitor.pickFile(
                            "any.name",
                            "Thing,Who,Due\n<b>%1$s,Al %1$s,01/02/2031"
                                    .formatted(mark)
                                    .getBytes(UTF_8))
                    .submit();
            assertThat(visitor.errorAt("titleColumn")).contains("Choose it");
            assertThat(visitor.choose("titleColumn", "Thing").click("#Preview").errorAt("dateOrder"))
                    .contains("Line 2", "01/02/2031");
            visitor.choose("dateOrder", "DMY").click("#Preview");
            assertThat(visitor.text("#PreviewLines")).contains("<b>" + mark, "Feb 1, 2031");
            assertThat(visitor.text("#NamesInDoubt")).contains("Al " + mark, "Will be added");
            assertColumnsPostTo(visitor, "/imports/tasks/", "/imports/people/");

            String progress = visitor.click("#Import").path();

            Awaitility.await()
                    .until(() -> visitor.open(progress)
                            .text("#Progress")
                            .contains("1 task was imported. 1 person was added."));
            assertThat(visitor.open("/tasks?q=" + mark).attributes(".exports a", "href"))
                    .contains("/exports/tasks.xlsx?q=" + mark);
        }
    }

    @Test
    void aListOfMembersIsRecognisedAsOne() {
        try (Visitor visitor = app.visitorAs(app.login(Role.ADMIN).email())) {
            visitor.open("/imports")
                    .pickFile(
                            "members.csv",
                            "Name,E-mail\n%1$s,%1$s@example.org".formatted(mark).getBytes(UTF_8))
                    .submit();

            assertColumnsPostTo(visitor, "/imports/people/", "/imports/tasks/");
            assertThat(visitor.attributes("#PreviewForm select", "name"))
                    .containsExactly(
                            "sameAs",
                            "nameColumn",
                            "surnameColumn",
                            "emailColumn",
                            "roleColumn",
                            "dateOrder",
                            "encoding");
            assertThat(visitor.click("#Import").notice()).isEqualTo("1 person was added.");
        }
    }

    private static void assertColumnsPostTo(Visitor visitor, String own, String other) {
        String path = visitor.path();
        assertThat(path).startsWith(own);
        assertThat(visitor.attributes("#PreviewForm .panel-body[hx-post]", "hx-post"))
                .containsOnly(path);
        assertThat(visitor.attributes("#PreviewForm .actions a", "href")).containsExactly(path.replace(own, other));
    }
}
