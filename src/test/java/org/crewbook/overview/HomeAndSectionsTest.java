package org.crewbook.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HomeAndSectionsTest {

    private final App app = App.empty(Database.H2);
    private final Api api = app.admin();

    @AfterEach
    void putBack() {
        app.close();
    }

    @Test
    void homeAndSearchShowAMemberTheirOwnAndATreasurerWhatWaits() {
        App.Login mina = app.login(Role.MEMBER, "Mina Quokka");
        String fund = api.account("Quokka fund", null, "50");
        api.task("Feed the quokka", mina.id());
        api.transfer(fund, api.account("Other's", api.person("Other"), "0"), "1")
                .expect(201);
        api.account("Tab", mina.id(), "3");
        api.post("/charges", "text", "Trip", "amount", Api.usd("30"), "toId", fund, "personIds", List.of(mina.id()))
                .expect(201);
        Shop shop = new Shop(api, "USD");
        shop.orderBy("BANK_TRANSFER", mina.id(), shop.product("FOOD", "5", 1), 1)
                .expect(201);

        try (Visitor member = app.visitorAs(mina.email());
                Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            assertThat(member.open("/home").text("main"))
                    .contains("Trip", "$30.00", "$3.00", "Feed the quokka", "1 of 3")
                    .doesNotContain("Waiting for a decision");
            assertThat(admin.open("/home").texts("#Pending a")).containsExactly("1 charge is overdue");
            assertThat(admin.open("/search?q=quokka").texts("#Results h2"))
                    .containsExactly("People", "Tasks", "Accounts", "Charges", "Transfers", "Orders");
            assertThat(member.open("/search?q=quokka").text("#Results"))
                    .contains("Tab")
                    .doesNotContain("Quokka fund");
            assertThat(admin.open("/accounts").texts("tfoot .amount")).containsExactly("$4.00");
            assertThat(admin.open("/transfers?q=other").text("#Total .amount")).isEqualTo("$1.00");
        }
    }

    @Test
    void aSectionThatIsOffLosesItsPagesAndLinksButNotItsApi() {
        try (Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            assertThat(admin.open("/").path()).isEqualTo("/tasks");
            api.put("/settings/sections", "sections", List.of("STORE"))
                    .expect(422, "SETTINGS.STORE_NEEDS_MONEY", "sections");
            api.put("/settings/sections", "sections", List.of("MONEY", "STORE")).expect(200);
            assertThat(admin.open("/").path()).isEqualTo("/home");
            for (String page : List.of("/store/pricing", "/store/pricing/edit", "/store/customers")) {
                assertThat(admin.open(page).text("main")).as(page).doesNotContain("Bronze", "Platinum", "Not found");
            }
            admin.open("/store/pricing/edit").submit();
            assertThat(admin.sees(".field-error, .notice-refused:not(#Offline)"))
                    .isFalse();

            api.put("/settings/sections", "sections", List.of("TASKS")).expect(200);

            String person = "/people/"
                    + api.post("/people", "name", "Mina", "phone", "0171").id();
            for (String page : List.of(
                    "/home",
                    "/people",
                    person,
                    "/tasks/" + api.task("Sweep", null),
                    "/settings",
                    "/profile",
                    "/profile/notifications")) {
                assertThat(admin.open(page).attributes("a", "href"))
                        .as(page)
                        .noneMatch(href -> href.matches("/(accounts|charges|store|groups|mailings).*|.*/reward"));
            }
            assertThat(admin.open("/accounts").text("main")).contains("switched off");
            api.get("/accounts").expect(200);
            admin.open(person + "/edit").type("name", "Mina Park").submit();
            assertThat(List.of(api.get(person).text("/name"), api.get(person).text("/phone")))
                    .containsExactly("Mina Park", "0171");
        }
    }
}
