package org.crewbook.platform.webhooks;

import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.util.matcher.IpAddressMatcher;

/** Decides where a webhook may lead: to the public internet over TLS, or to a host that the operator has allowed. */
public final class WebhookDestinations {
    static final TextRule URL = TextRule.line("url", 1, 1000);
    private static final int LAST_PORT = 65_535;

    /** IANA's special-purpose ranges. Of IPv6 only global unicast is public, less what carries an IPv4 address inside. */
    private static final List<IpAddressMatcher> NOT_PUBLIC = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3",
                    "::/3",
                    "4000::/2",
                    "8000::/1",
                    "2001::/23",
                    "2001:db8::/32",
                    "2002::/16")
            .map(IpAddressMatcher::new)
            .toList();

    /** Finds a host's addresses. */
    interface Names {
        InetAddress[] lookUp(String host) throws UnknownHostException;
    }

    private final Set<String> allowed;
    private final Names names;

    private final boolean onlyAllowed;

    WebhookDestinations(List<String> allowedHosts, boolean onlyAllowed, Names names) {
        this.onlyAllowed = onlyAllowed;
        this.allowed = allowedHosts.stream().map(WebhookDestinations::plain).collect(Collectors.toSet());
        this.names = names;
    }

    /** For a new webhook. It may ask a name server, so it comes before the transaction. */
    URI accept(@Nullable String typed) {
        URI url = parsed(URL.accept(typed));
        if (!allowed.contains(plain(url.getHost()))) {
            if (onlyAllowed) {
                throw Violation.of("WEBHOOK.NOT_ALLOWED")
                        .at("url")
                        .with("host", url.getHost())
                        .refusal();
            }
            try {
                addressesOf(url.getHost());
            } catch (UnknownHostException refused) {
                throw Violation.of("WEBHOOK.NOT_PUBLIC")
                        .at("url")
                        .with("host", url.getHost())
                        .refusal();
            }
            if (!url.getScheme().equalsIgnoreCase("https")) {
                throw Violation.of("WEBHOOK.NEEDS_TLS").at("url").refusal();
            }
        }
        return url;
    }

    /** Each delivery connects to exactly these, so a name that has been pointed inward since gets nowhere. */
    InetAddress[] addressesOf(String host) throws UnknownHostException {
        if (onlyAllowed && !allowed.contains(plain(host))) {
            throw new UnknownHostException(host + " is not among the allowed hosts");
        }
        InetAddress[] addresses = names.lookUp(host);
        if (!allowed.contains(plain(host)) && !Arrays.stream(addresses).allMatch(WebhookDestinations::isPublic)) {
            throw new UnknownHostException(host + " is not a public address");
        }
        return addresses;
    }

    private static boolean isPublic(InetAddress address) {
        return NOT_PUBLIC.stream()
                .noneMatch(range -> range.matches(address.getHostAddress().replaceAll("%.*", "")));
    }

    private static URI parsed(String text) {
        try {
            URI url = new URI(text);
            if (text.matches("(?i)https?://.*")
                    && url.getHost() != null
                    && url.getUserInfo() == null
                    && url.getPort() <= LAST_PORT) {
                return url;
            }
        } catch (URISyntaxException malformed) {
            throw Fields.invalid("url");
        }
        throw Fields.invalid("url");
    }

    private static String plain(String host) {
        return host.strip().replaceAll("[\\[\\]]", "").toLowerCase(Locale.ROOT);
    }
}
