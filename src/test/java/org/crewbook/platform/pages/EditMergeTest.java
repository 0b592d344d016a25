package org.crewbook.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Two people, or two tabs, edit one record at once. */
class EditMergeTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final Visitor first = app.visitorAs(App.ADMIN_EMAIL);
    private final Visitor second = app.visitorAs(App.ADMIN_EMAIL);

    @AfterEach
    void closeBrowsers() {
        first.close();
        second.close();
    }

    @Test
    void editsOfDifferentFieldsBothStayAndLabelsAreMergedOneByOne() {
        String task = "/tasks/"
                + api.post("/tasks", "title", "Shared", "description", "One\nTwo", "labels", List.of("old", "kept"))
                        .id();
        first.open(task + "/edit")
                .type("due", "2031-05-06")
                .type("labels", "kept, first")
                .type("description", "Three");
        second.open(task + "/edit").type("labels", "kept, old, second");

        first.submit();
        assertThat(second.submit().notice()).endsWith("was saved.");

        Answer saved = api.get(task);
        assertThat(List.of(saved.text("/due"), saved.text("/description"))).containsExactly("2031-05-06", "Three");
        assertThat(saved.json().get("labels").valueStream().map(JsonNode::asString))
                .containsExactly("first", "kept", "second");
        assertThat(api.get(task + "/history").json().findValuesAsString("previous"))
                .contains("One\nTwo");
        assertThat(second.text("#History .previous p")).isEqualTo("One Two");
    }

    @Test
    void onlyARealClashIsMarkedAndSavingAgainKeepsTheirOtherChanges() {
        String task = "/tasks/" + api.task("Shared", null);
        first.open(task + "/edit").type("title", "Theirs").type("due", "2031-05-06");
        second.open(task + "/edit").type("title", "Mine").type("project", "Roof");
        first.submit();

        assertThat(second.submit().status()).isEqualTo(409);
        assertThat(second.texts("#SavedMeanwhile dd")).containsExactly("Theirs");
        assertThat(second.attributes(".is-invalid", "name")).containsExactly("title");
        second.submit();

        Answer saved = api.get(task);
        assertThat(List.of(saved.text("/title"), saved.text("/due"), saved.text("/project")))
                .containsExactly("Mine", "2031-05-06", "Roof");
    }

    @ParameterizedTest
    @CsvSource({
        "person, name, Renamed, email, merged@example.org",
        "product, name, Renamed, stock, 7",
        "rules, singleLimit, 5, dailyLimit, 9",
        "category, name, Renamed, taxPercent, 7",
        "zone, name, Renamed, freeFrom, 9",
        "schedule, title, Renamed, interval, 3",
        "plan, name, Renamed, amount, 8"
    })
    void everyEditFormMergesByField(String record, String one, String oneValue, String other, String otherValue) {
        String page = editPageOf(record);
        first.open(page).type(one, oneValue);
        second.open(page).type(other, otherValue);

        first.click("main form.panel .btn-primary");
        assertThat(second.click("main form.panel .btn-primary").status()).isEqualTo(200);

        second.open(page);
        assertThat(List.of(second.value(one), second.value(other))).containsExactly(oneValue, otherValue);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/settings",
                "/settings/membership",
                "/settings/limit",
                "/profile",
                "/profile/notifications",
                "/store/terms",
                "/store/pricing/edit"
            })
    void aSettingsFormSaysWhatItShowedAndSavesUnchanged(String page) {
        String shown = first.open(page).value("_shown");

        assertThat(first.submit().status()).isEqualTo(200);

        assertThat(first.open(page).value("_shown").replaceAll("version:\\w+", ""))
                .isEqualTo(shown.replaceAll("version:\\w+", ""));
    }

    private String editPageOf(String record) {
        String unit = app.newUnit(0);
        Map<String, String> yearly = Map.of("every", "YEAR", "start", "2999-01-01");
        return switch (record) {
            case "person" -> "/people/" + api.person("Someone") + "/edit";
            case "product" -> "/store/products/" + new Shop(api, unit).product("FOOD", "1", 1) + "/edit";
            case "rules" -> "/transfer-rules/" + unit;
            case "category" -> {
                first.open("/store/categories/new")
                        .type("code", unit)
                        .type("name", "Tools")
                        .submit();
                yield "/store/categories/" + unit.toUpperCase(Locale.ROOT);
            }
            case "zone" ->
                "/store/shipping/"
                        + api.post(
                                        "/shipping-zones",
                                        "name",
                                        "Near",
                                        "currency",
                                        unit,
                                        "rates",
                                        List.of(Map.of("upToGrams", 900, "price", "3")))
                                .expect(201)
                                .id();
            case "schedule" ->
                "/schedules/"
                        + api.post("/schedules", "title", "Sweep", "recurrence", yearly)
                                .expect(201)
                                .id();
            default ->
                "/plans/"
                        + api.post(
                                        "/plans",
                                        "name",
                                        "Rent",
                                        "fromId",
                                        api.account("From", null, "0", unit),
                                        "toId",
                                        api.account("To", null, "0", unit),
                                        "amount",
                                        Api.money("5", unit),
                                        "recurrence",
                                        yearly)
                                .expect(201)
                                .id();
        };
    }
}
