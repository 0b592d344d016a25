package org.crewbook.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.awaitility.Awaitility;
import org.crewbook.platform.language.Languages;
import org.crewbook.testing.Api;
import org.crewbook.testing.Codes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class EveryPageIT {
    /** Adds the treasurer's and a member's walk, and runs axe on both displays of each page, not only on one of each page that has a new kind of part. */
    private static final boolean THOROUGH = Boolean.getBoolean("thorough");

    private static final List<String> STARTS = List.of(
            "/tasks",
            "/tasks/16#again",
            "/tasks?more=on&select=on#again",
            "/login",
            "/profile/confirm",
            "/register",
            "/nowhere");

    /** The kinds of part that a page is made of. */
    private static final String PARTS =
            "return [...new Set([...document.querySelectorAll('main *')].map(part => [part.tagName, part.getAttribute('class'), part.getAttribute('name'), part.getAttributeNames()].join()))].sort()";

    /** Text outside the pseudo-locale's brackets, unless it is marked as somebody's own or as code, or names a currency. */
    private static final String BARE_TEXT = """
            const bare = text => { while (/⟦[^⟦⟧]*⟧/.test(text)) text = text.replace(/⟦[^⟦⟧]*⟧/g, '\\n'); return text.split(/\\n| · /); };
            return [...document.querySelectorAll('title, body *')]
              .filter(part => !part.closest('bdi, [dir=auto], code, pre, time, body [lang], [translate=no], .avatar'))
              .filter(part => !(part.tagName === 'OPTION' && /^[A-Z]{3} · /.test(part.text)))
              .flatMap(part => [...part.childNodes].filter(node => node.nodeType === Node.TEXT_NODE).map(node => node.data)
                .concat(['title', 'alt', 'placeholder', 'aria-label'].map(name => part.getAttribute(name) ?? '')))
              .flatMap(bare).map(text => text.replace(/^[\\s:·,]+|[\\s:·,○●]+$/g, '')).filter(text => /\\p{Ll}{2}/u.test(text))""";

    /** Dates, zones, and the names of languages and of the app are no messages. */
    private static final String FROM_LOCALE_DATA =
            "((Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun|AM|PM)|\\P{L})+|[A-Z]\\w+/[\\w/ +-]+|Crewbook|"
                    + Languages.ALL.stream()
                            .map(Languages::nameOf)
                            .map(Pattern::quote)
                            .collect(Collectors.joining("|"));

    /** Downloads, parts of pages, redirects, and a route whose last part is a word. */
    private static final String NO_PAGE =
            "/|/(exports|calendar|outbox)/.*|.*/(mentions|picture|qr.png|download|data|sso|attachments/\\{}|manifest.webmanifest)|/accounts/\\{}/\\{}|/books/\\{}";

    /** These need a one-time link, an upload, a selection, a draft, a webhook or Stripe. */
    private static final String NOT_IN_THE_DEMO =
            "/(setup|reset-password|register|verify-email|bank/upload|imports|card-payments|settings/webhooks|mailings/new|unsubscribe)/.*|/login/code|/people/invite|/books/open|.*/(top-up|card)";

    private static Demo demo;

    private final Chromium browser = demo.browser();
    private final Set<String> checked = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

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

    /** The admin, who reaches most, walks in the pseudo-locale. */
    @Test
    void everyPageIsSoundAndTranslatable() throws IOException {
        Set<String> bare = new TreeSet<>();
        demo.signInAs("ada");
        demo.open("/tasks?lang=en-XA");
        browser.run("document.querySelector('h1').append('Planted text')");
        Runnable collect = () -> ((List<?>) browser.run(BARE_TEXT)).forEach(text -> bare.add((String) text));
        collect.run();
        Set<String> reached = Walk.from(demo, adminsStarts(), kind -> {
            collect.run();
            check(kind);
        });
        demo.open("/tasks?lang=en");
        for (String person : THOROUGH ? List.of("tomas", "mina") : List.<String>of()) {
            demo.signInAs(person);
            reached.addAll(Walk.from(demo, STARTS, this::check));
        }

        String data = demosData().replace(" · ", "\"");
        assertThat(faults).isEmpty();
        assertThat(bare.stream().filter(text -> !data.contains('"' + text + '"') && !text.matches(FROM_LOCALE_DATA)))
                .containsExactly("Planted text");
        assertThat(pageRoutes()).isNotEmpty().isSubsetOf(reached);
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

    @Test
    void aLeadPlansAProjectFromTheKeyboardAndDragsItsLastCardToDone() {
        Api admin = demo.api("ada");
        String project =
                "/projects/" + admin.post("/projects", "name", "Summer fair").id();
        browser.display(1280, "light");
        demo.signInAs("ada");
        demo.open(project + "?lang=en");
        browser.find("body").sendKeys("a");
        for (String title : List.of("Stalls", "Poster")) {
            Awaitility.await()
                    .ignoreExceptions()
                    .until(() -> "QuickTitle".equals(browser.focused().getDomAttribute("id")));
            browser.focused().sendKeys(title, Keys.ENTER);
            browser.awaitText("#TaskList", title);
        }

        browser.find("#QuickTitle").sendKeys(Keys.ESCAPE);
        browser.find("body").sendKeys("jjk", "c");
        browser.awaitText("#Progress", "1 of 2");
        browser.find("body").sendKeys("?");
        browser.awaitText("#Keys", "Select the task");
        demo.open(project + "/columns");
        new BoardScreen(demo, browser).drag("Stalls", browser.find(".lanes section:last-child .cards"));

        browser.awaitText("#Progress", "2 of 2");
        browser.assertSound();
    }

    private void check(String kind) {
        faults.addAll(browser.consoleErrors());
        List<String> parts =
                ((List<?>) browser.run(PARTS)).stream().map(String::valueOf).toList();
        boolean isNew = THOROUGH ? checked.add(kind + parts) : checked.addAll(parts);
        boolean onPhone = kind.hashCode() % 2 == 0;
        faults.addAll(browser.faultsOn(isNew && (THOROUGH || onPhone), isNew && (THOROUGH || !onPhone)));
    }

    private static List<String> adminsStarts() {
        Api api = demo.api("ada");
        String order = "/orders/" + api.get("/orders?status=PAID").text("/items/0/id");
        JsonNode refunded = api.get("/orders")
                .json()
                .get("items")
                .valueStream()
                .map(each -> api.get("/orders/" + each.get("id").asString()).json())
                .filter(each -> !each.get("creditNotes").isEmpty())
                .findFirst()
                .orElseThrow();
        String account = "/accounts/" + api.get("/accounts?limit=50").text("/items/8/id");
        String invitation = api.post("/people/"
                        + api.post("/people", "name", "Invited", "email", "invited@example.org")
                                .id() + "/link")
                .text("/link");
        return Stream.concat(
                        STARTS.stream(),
                        Stream.of(
                                order + "#again",
                                "/orders/" + refunded.get("id").asString() + "/credit-notes/"
                                        + refunded.at("/creditNotes/0/number").asString(),
                                account + "/overdraft",
                                "/duties/" + api.get("/duties").text("/items/0/id") + "/charge?on="
                                        + LocalDate.now(ZoneOffset.UTC)
                                                .minusMonths(1)
                                                .withDayOfMonth(15),
                                account + "/status",
                                "/tasks/" + api.get("/tasks?q=loft").text("/items/0/id") + "/complete",
                                "/tasks/16/history",
                                "/search?q=mina",
                                "/books/entries/"
                                        + api.get("/books/entries?q=Odile").text("/items/0/id") + "#again",
                                URI.create(invitation).getPath()))
                .toList();
    }

    private static List<String> pageRoutes() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/roles.txt")).stream()
                .filter(line -> line.matches("\\w+ +GET +/(?!api/v1).*"))
                .map(line -> Walk.kindOf(line.split(" +", -1)[2]))
                .filter(kind -> !kind.matches(NO_PAGE) && !kind.matches(NOT_IN_THE_DEMO))
                .toList();
    }

    private static String demosData() throws IOException {
        StringBuilder data = new StringBuilder();
        try (ZipInputStream backup =
                new ZipInputStream(new ByteArrayInputStream(demo.api("ada").download("/backup")))) {
            while (backup.getNextEntry() != null) {
                data.append(new String(backup.readAllBytes(), UTF_8));
            }
        }
        return data.toString();
    }
}
