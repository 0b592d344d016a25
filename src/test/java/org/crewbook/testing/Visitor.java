package org.crewbook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.htmlunit.HttpMethod;
import org.htmlunit.WebClient;
import org.htmlunit.WebRequest;
import org.htmlunit.html.DomElement;
import org.htmlunit.html.HtmlButton;
import org.htmlunit.html.HtmlCheckBoxInput;
import org.htmlunit.html.HtmlFileInput;
import org.htmlunit.html.HtmlInput;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.html.HtmlSelect;
import org.htmlunit.html.HtmlTextArea;
import org.htmlunit.util.NameValuePair;

/** A person at a browser with JavaScript off. */
public final class Visitor implements AutoCloseable {

    private interface Step {
        HtmlPage take() throws IOException;
    }

    private final WebClient browser = new WebClient();
    private String url;
    private HtmlPage page;

    public Visitor(String url) {
        this.url = url;
        browser.getOptions().setJavaScriptEnabled(false);
        browser.getOptions().setCssEnabled(false);
        browser.getOptions().setThrowExceptionOnFailingStatusCode(false);
        browser.getOptions().setPrintContentOnFailingStatusCode(false);
        browser.getCache().setMaxSize(0);
    }

    public Visitor signIn(String email, String password) {
        return open("/login").type("email", email).type("password", password).submit();
    }

    public Visitor speaking(String acceptLanguage) {
        browser.addRequestHeader("Accept-Language", acceptLanguage);
        return this;
    }

    public Visitor movedTo(String otherUrl) {
        url = otherUrl;
        return this;
    }

    public Visitor open(String pathOrLink) {
        return go(() -> browser.getPage(pathOrLink.startsWith("/") ? url + pathOrLink : pathOrLink));
    }

    public Visitor type(String field, String text) {
        DomElement control = element("main [name='" + field + "']");
        if (control instanceof HtmlTextArea area) {
            area.setText(text);
        } else {
            ((HtmlInput) control).setValue(text);
        }
        return this;
    }

    public Visitor tickBox(String selector) {
        ((HtmlCheckBoxInput) element(selector)).setChecked(true);
        return this;
    }

    public Visitor pickFile(String name, byte[] content) {
        HtmlFileInput input = (HtmlFileInput) element("input[type=file]");
        input.setValue(name);
        input.setData(content);
        return this;
    }

    public Visitor tick(String field) {
        return tickBox("main [name='" + field + "']");
    }

    /**
     * Picks the entry of a menu that has that value, or holds that text. Whether a picker has all its entries depends on how many
     * people the tests before have added. If not, a text is searched for, and an id is taken as found.
     */
    public Visitor choose(String field, String valueOrText) {
        String selector = "main select[name='" + field + "']";
        if (sees("[name='find-" + field + "']") && !element(selector).asXml().contains(valueOrText)) {
            if (valueOrText.matches("[0-9a-f-]{36}")) {
                DomElement found = page.createElement("option");
                found.setAttribute("value", valueOrText);
                element(selector).appendChild(found);
            } else {
                lookFor(field, valueOrText);
            }
        }
        HtmlSelect menu = (HtmlSelect) element(selector);
        menu.getOptions().stream()
                .filter(option -> option.getValueAttribute().equals(valueOrText)
                        || option.getText().contains(valueOrText))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No entry " + valueOrText + " in " + field))
                .setSelected(true);
        return this;
    }

    /** Brings the matches into a picker, if it does not have all its entries. */
    public Visitor lookFor(String field, String text) {
        String box = "[name='find-" + field + "']";
        return sees(box) ? type("find-" + field, text).click(box + " + .find") : this;
    }

    /** Presses the main button of the page's form. The browser's own checks are skipped, to reach the server's. */
    public Visitor submit() {
        return click("main form.panel button");
    }

    public Visitor click(String selector) {
        page.getForms().forEach(form -> form.setNoValidate(true));
        return go(() -> element(selector).click());
    }

    public Visitor follow(String linkText) {
        return go(() -> page.getAnchorByText(linkText).click());
    }

    /** The request that pressing the button would send, to be sent later or more than once. */
    public WebRequest requestOf(String buttonSelector) {
        HtmlButton button = (HtmlButton) element(buttonSelector);
        return button.getEnclosingForm().getWebRequest(button);
    }

    public Visitor send(WebRequest request) {
        return go(() -> browser.getPage(request));
    }

    /** Posts fields of the test's own making, with this browser's CSRF token. */
    public Visitor post(String path, String... fields) {
        List<NameValuePair> pairs = new ArrayList<>(
                List.of(new NameValuePair("_csrf", element("[name=_csrf]").getAttribute("value"))));
        for (int index = 0; index < fields.length; index += 2) {
            pairs.add(new NameValuePair(fields[index], fields[index + 1]));
        }
        return go(() -> {
            WebRequest request = new WebRequest(URI.create(url + path).toURL(), HttpMethod.POST);
            request.setCharset(UTF_8);
            request.setRequestParameters(pairs);
            return browser.getPage(request);
        });
    }

    public Visitor losingCookie(String name) {
        browser.getCookieManager().removeCookie(browser.getCookieManager().getCookie(name));
        return this;
    }

    public String cookies() {
        return browser.getCookieManager().getCookies().stream()
                .map(cookie -> cookie.getName() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
    }

    public int status() {
        return page.getWebResponse().getStatusCode();
    }

    public String path() {
        return page.getUrl().toString().substring(url.length());
    }

    public String text(String selector) {
        return element(selector).getTextContent().strip().replaceAll("\\s+", " ");
    }

    public List<String> texts(String selector) {
        return page.querySelectorAll(selector).stream()
                .map(node -> node.getTextContent().strip().replaceAll("\\s+", " "))
                .toList();
    }

    public List<String> attributes(String selector, String name) {
        return page.querySelectorAll(selector).stream()
                .map(node -> ((DomElement) node).getAttribute(name))
                .toList();
    }

    public String value(String field) {
        DomElement control = element("main [name='" + field + "']");
        if (control instanceof HtmlSelect menu) {
            return menu.getSelectedOptions().get(0).getValueAttribute();
        }
        return control instanceof HtmlTextArea area ? area.getText() : ((HtmlInput) control).getValue();
    }

    public String notice() {
        return text(".notice:not(#Offline) p");
    }

    public String errorAt(String field) {
        return text("#" + element("main [name='" + field + "']").getAttribute("aria-describedby") + " .field-error");
    }

    public boolean sees(String selector) {
        return page.querySelector(selector) != null;
    }

    public DomElement element(String selector) {
        DomElement found = page.querySelector(selector);
        assertThat(found)
                .as("%s on %s, which reads: %s", selector, page.getUrl(), page.asNormalizedText())
                .isNotNull();
        return found;
    }

    @Override
    public void close() {
        browser.close();
    }

    private Visitor go(Step step) {
        try {
            page = step.take();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        assertThat(status()).as("%s", page.getUrl()).isLessThan(500);
        assertThat(page.getWebResponse().getContentAsString())
                .as("%s is whole and translated", page.getUrl())
                .contains("</html>")
                .doesNotContainPattern("\\?\\?[\\w.]+\\?\\?|\\{\\d}");
        return this;
    }
}
