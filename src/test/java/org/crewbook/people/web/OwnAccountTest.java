package org.crewbook.people.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.crewbook.people.application.PasswordService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Refusals;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.springframework.security.crypto.bcrypt.BCrypt;

class OwnAccountTest {
    private static final App APP = App.shared();

    @Test
    void aPersonSeesTheirSignInsAndEndsOne() {
        App.Login mina = APP.login(Role.MEMBER);
        try (Visitor phone = APP.visitorAs(mina.email());
                Visitor desk = APP.visitorAs(mina.email())) {
            assertThat(desk.open("/profile/sign-ins").texts("#SignInList li")).hasSize(2);
            APP.admin()
                    .delete("/me/sign-ins/" + mina.api().get("/me/sign-ins").text("/items/0/id"))
                    .expect(404);

            desk.click("#SignInList button");

            assertThat(phone.open("/tasks").path()).isEqualTo("/login");
            assertThat(desk.open("/tasks").path()).isEqualTo("/tasks");
        }
    }

    @Test
    void pagesFollowTheirLanguageAndTimeZone() {
        App.Login mina = APP.login(Role.MEMBER);
        try (Visitor visitor = APP.visitorAs(mina.email())) {
            String before = visitor.open("/profile/sign-ins").text("#SignInList time");
            mina.api().put("/me/profile", "timeZone", "Mars/Olympus").expect(422);
            mina.api().put("/me/profile", "timeZone", "Asia/Kathmandu").expect(200);
            assertThat(visitor.open("/profile/sign-ins").text("#SignInList time"))
                    .isNotEqualTo(before);

            visitor.open("/profile")
                    .type("name", "مينا")
                    .choose("language", "ar")
                    .click("#DetailsForm button");

            assertThat(visitor.attributes("html", "dir")).containsExactly("rtl");
            assertThat(visitor.attributes("link[rel=stylesheet]", "href"))
                    .anyMatch(sheet -> sheet.endsWith("bootstrap.rtl.min.css"));
            assertThat(mina.api().get("/me").text("/name")).isEqualTo("مينا");
        }
    }

    @Test
    void aPhoneFindsTheManifestAndItsIconsWithoutSigningIn() {
        Answer manifest =
                APP.anonymous().outside("GET", "/manifest.webmanifest", null).expect(200);

        assertThat(manifest.text("/display")).isEqualTo("standalone");
        for (String icon : List.of("/icons/0/src", "/icons/1/src")) {
            assertThat(APP.anonymous()
                            .outside("GET", manifest.text(icon), null)
                            .expect(200)
                            .header("Content-Type"))
                    .isEqualTo("image/png");
        }
    }

    @Test
    void theirDataHoldsWhatIsTheirsAndNoSecret() {
        App.Login mina = APP.login(Role.MEMBER);
        APP.admin().task("Mina’s own task", mina.id());
        APP.admin().task("Nobody’s task", null);
        APP.admin().account("Mina’s purse", mina.id(), "12.50");

        assertThat(mina.api().get("/me/data").expect(200).body())
                .contains(mina.email(), "Mina’s own task", "Mina’s purse")
                .doesNotContain("Nobody’s task", "argon2");
    }

    @Test
    void deactivatingOneselfNeedsThePasswordAndEndsEverything() {
        App.Login mina = APP.login(Role.MEMBER);
        mina.api().post("/me/deactivate", "currentPassword", "not my password").expect(422, "PASSWORD.WRONG");
        try (Visitor visitor = APP.visitorAs(mina.email())) {
            visitor.open("/profile/deactivate")
                    .type("currentPassword", App.PASSWORD)
                    .click("#LeavingForm button");
            assertThat(visitor.open("/tasks").path()).isEqualTo("/login");
        }
        mina.api().get("/me").expect(401);
    }

    @Test
    void aChangeOfPasswordThatWasUnderWayDoesNotUndoAReset() {
        Actor mina = new Actor(PersonId.of(APP.login(Role.MEMBER).id()), "Mina", Role.MEMBER);
        PasswordService passwords = APP.bean(PasswordService.class);
        PasswordService.Replacement late =
                passwords.prepareChange(mina, App.PASSWORD, "a thief’s passphrase", "127.0.0.1");

        passwords.change(passwords.prepareChange(mina, App.PASSWORD, "her own new passphrase", "127.0.0.1"));

        Refusals.assertRefused(() -> passwords.change(late), "PASSWORD.WRONG");
    }

    @Test
    void importedHashesSignInAndAreReplacedThen() {
        String md5 = UUID.randomUUID() + "@example.org";
        String bcrypt = UUID.randomUUID() + "@example.org";
        String sheet = "Name,E-mail,Password hash\nOld One,%s,%s\nOld Two,%s,%s\n"
                .formatted(md5, DigestUtils.md5Hex("letmein"), bcrypt, BCrypt.hashpw("letmein", BCrypt.gensalt(4)));
        APP.admin().upload("/imports/people", sheet.getBytes(UTF_8)).expect(201);

        for (String email : List.of(md5, bcrypt)) {
            APP.anonymous()
                    .post("/tokens", "email", email, "password", "letmeout")
                    .expect(401);
            Api signedIn = APP.anonymous().signIn(email, "letmein");
            assertThat(APP.count("person WHERE email = ? AND password_hash LIKE '$argon2id$%'", email))
                    .isOne();
            signedIn.get("/me").expect(200);
            APP.anonymous()
                    .post("/tokens", "email", email, "password", "letmein")
                    .expect(201);
        }
    }

    @Test
    void theAuditLogHasSignInsAndRolesButNoPassword() {
        String name = "Audited " + UUID.randomUUID();
        App.Login mina = APP.login(Role.MEMBER, name);
        APP.anonymous()
                .post("/tokens", "email", mina.email(), "password", "my mistyped secret")
                .expect(401);
        try (Visitor admin = APP.visitorAs(App.ADMIN_EMAIL)) {
            admin.open("/people/" + mina.id() + "/edit")
                    .choose("role", "TREASURER")
                    .submit();

            assertThat(admin.open("/settings/audit").texts("#AuditLog li").subList(0, 5))
                    .anyMatch(entry ->
                            entry.startsWith("Role changed") && entry.contains(name) && entry.contains("TREASURER"))
                    .anyMatch(entry -> entry.startsWith("Failed sign-in"))
                    .anyMatch(entry -> entry.startsWith("Signed in"))
                    .noneMatch(entry -> entry.contains("mistyped"));
        }
    }
}
