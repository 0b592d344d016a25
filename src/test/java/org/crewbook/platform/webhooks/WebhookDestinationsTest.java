package org.crewbook.platform.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.crewbook.testing.Refusals.assertRefused;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.crewbook.shared.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names are answered from here and addresses are only parsed, so nothing is looked up and no connection is opened. */
class WebhookDestinationsTest {
    private static final String PUBLIC = "93.184.215.14";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1",
                "0.0.0.0",
                "10.1.2.3",
                "172.31.0.1",
                "192.168.0.1",
                "169.254.1.1",
                "100.64.0.1",
                "224.0.0.1",
                "::1",
                "::",
                "fd00::1",
                "fe80::1",
                "::ffff:10.0.0.1",
                "64:ff9b::a00:1",
                "2002:a00:1::"
            })
    void refusesANameWithAnyAddressThatIsNotPublic(String address) {
        WebhookDestinations destinations = answering(List.of(), PUBLIC, address);

        assertRefused(() -> destinations.accept("https://hooks.example/in"), "WEBHOOK.NOT_PUBLIC");
        assertThatThrownBy(() -> destinations.addressesOf("hooks.example")).isInstanceOf(UnknownHostException.class);
    }

    @Test
    void aPublicHostNeedsTlsAndAnAllowedOneNeedsNeither() {
        assertThat(answering(List.of(), PUBLIC, "2a00:1::1").accept("https://hooks.example/in"))
                .hasHost("hooks.example");
        assertRefused(() -> answering(List.of(), PUBLIC).accept("http://hooks.example/in"), "WEBHOOK.NEEDS_TLS");
        WebhookDestinations inside = answering(List.of("Wiki.example"), "10.0.0.5");
        assertThat(inside.accept("http://wiki.example:8080/in")).hasPort(8080);
        assertRefused(() -> inside.accept("http://other.wiki.example/in"), "WEBHOOK.NOT_PUBLIC");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file:///notes.txt",
                "ftp://hooks.example",
                "https://user@hooks.example",
                "https://hooks.example:99999",
                "hooks"
            })
    void refusesWhatIsNoPlainWebAddress(String url) {
        assertThatThrownBy(() -> answering(List.of(), PUBLIC).accept(url)).isInstanceOf(Refusal.class);
    }

    @Test
    void theOperatorCanKeepWebhooksToTheAllowedHosts() {
        WebhookDestinations listed = new WebhookDestinations(
                List.of("wiki.example"), true, host -> new InetAddress[] {InetAddress.getByName(PUBLIC)});

        assertThat(listed.accept("https://wiki.example/in")).hasHost("wiki.example");
        assertRefused(() -> listed.accept("https://hooks.example/in"), "WEBHOOK.NOT_ALLOWED");
        assertThatThrownBy(() -> listed.addressesOf("hooks.example")).isInstanceOf(UnknownHostException.class);
    }

    private static WebhookDestinations answering(List<String> allowed, String... literals) {
        return new WebhookDestinations(allowed, false, host -> {
            InetAddress[] addresses = new InetAddress[literals.length];
            for (int index = 0; index < literals.length; index++) {
                addresses[index] = InetAddress.getByName(literals[index]);
            }
            return addresses;
        });
    }
}
