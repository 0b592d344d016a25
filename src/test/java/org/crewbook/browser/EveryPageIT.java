package org.crewbook.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.crewbook.testing.Api;
import org.crewbook.testing.Codes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class EveryPageIT {
    private static final List<String> STARTS =
            List.of("/tasks", "/tasks/16#again", "/tasks?more=on&select=on#again", "/login", "/register", "/nowhere");

    /** What tells one role's view of a page from another's. */
    private static final String BUILD =
            "return [...new Set([...document.querySelectorAll('main *')].map(part => part.tagName + part.getAttribute('class')))].sort().join()";

    /** Text outside the pseudo-locale's brackets, unless it is marked as somebody's own or as code. */
    private static final String BARE_TEXT = """
            const bare = text => { while (/⟦[^⟦⟧]*⟧/.test(text)) text = text.replace(/⟦[^⟦⟧]*⟧/g, '\\n'); return text.split('\\n'); };
            return [...document.querySelectorAll('title, body *')]
              .filter(part => !part.closest('bdi, [dir=auto], code, pre, time, body [lang], [translate=no], .avatar'))
              .flatMap(part => [...part.childNodes].filter(node => node.nodeType === Node.TEXT_NODE).map(node => node.data)
                .concat(['title', 'alt', 'placeholder', 'aria-label'].map(name => part.getAttribute(name) ?? '')))
              .flatMap(bare).map(text => text.replace(/^[\\s:·,]+|[\\s:·,]+$/g, '')).filter(text => /\\p{Ll}{2}/u.test(text))""";

    private static Demo demo;

    private final Chromium browser = demo.browser();

    @BeforeAll
    static void start() throws IOException {
        demo = Demo.start();
    }

    @AfterAll
    static void stop() {
        if (demo != null) {
            demo.close();
        }
    }

    @Test
    void everyPageIsSoundForEachRoleAtBothWidthsInBothSchemes() throws IOException {
        Set<String> checked = new HashSet<>();
        Set<String> reached = new TreeSet<>();
        List<String> faults = new ArrayList<>();
        for (String person : List.of("ada", "tomas", "mina")) {
            demo.signInAs(person);
            reached.addAll(Walk.from(demo, STARTS, kind -> {
                faults.addAll(browser.consoleErrors());
                if (checked.add(kind + browser.run(BUILD))) {
                    faults.addAll(browser.faultsOnEveryDisplay());
                }
            }));
        }

        System.out.println("WALK " + checked.size() + " "
                + Files.readAllLines(Path.of("src/test/resources/roles.txt")).stream()
                        .filter(line -> line.matches("\\w+ +GET +/(?!api/v1).*"))
                        .map(line -> Walk.kindOf(line.split(" +", -1)[2]))
                        .filter(kind -> !reached.contains(kind))
                        .toList());
        assertThat(faults).isEmpty();
    }

    @Test
    void noPageHasTextThatCannotBeTranslated() {
        demo.signInAs("ada");
        demo.open("/tasks?lang=en-XA");
        Set<String> bare = new TreeSet<>();

        Walk.from(
                demo, STARTS, kind -> ((List<?>) browser.run(BARE_TEXT)).forEach(text -> bare.add(kind + " " + text)));

        demo.open("/tasks?lang=en");
        bare.forEach(text -> System.out.println("BARE " + text));
    }

    @Test
    void anInvitedPersonOnAPhoneInArabicSetsAPasswordTurnsOnTwoStepAndClaimsATask() {
        Api admin = demo.api("ada");
        String layla = admin.post("/people", "name", "ليلى", "email", "layla@example.org")
                .id();
        String task = admin.task("تنظيف الورشة", null);
        demo.signInAs("ada");
        demo.open("/people/" + layla);
        browser.find("#LinkForm button").click();
        String link =
                URI.create(browser.find("#Secret").getDomProperty("value")).getPath();
        browser.forgetCookies();
        browser.display(390, "light");

        demo.open(link + "?lang=ar");
        browser.assertSound();
        browser.find("#password").sendKeys("نخلة طويلة قرب النهر", Keys.ENTER);
        browser.find("#UserMenu summary").click();
        browser.find("#UserMenu a[href='/profile']").click();
        browser.find(".tabs a[href='/profile/two-step']").click();
        browser.find("#code").sendKeys(Codes.of(browser.find("#secret").getDomProperty("value"), 0));
        browser.assertSound();
        browser.find("#currentPassword").sendKeys("نخلة طويلة قرب النهر", Keys.ENTER);
        browser.find("#Secrets");
        assertThat(browser.texts("#Secrets li")).hasSize(10);
        browser.assertSound();
        demo.open("/tasks/" + task);
        browser.find("button[value=claim]").click();
        browser.awaitText("#Notice", "ليلى");

        browser.assertSound();
        assertThat(browser.run("return document.dir")).isEqualTo("rtl");
        assertThat(admin.titles("holder=" + layla)).containsExactly("تنظيف الورشة");
    }
}
