package org.crewbook.platform.http;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.catalina.Valve;
import org.apache.catalina.valves.RemoteIpValve;
import org.crewbook.platform.CannotStart;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Believes the forwarded headers of the proxies that the operator names, and guards cookies under the HTTPS that they report. */
@Component
class ProxyCustomizer implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private static final Pattern ADDRESS =
            Pattern.compile("(\\d{1,3}(\\.\\d{1,3}){3}|[\\p{XDigit}:.]*:[\\p{XDigit}:.]*)(/\\d{1,3})?");

    private final String proxies;

    ProxyCustomizer(@Value("${crewbook.trusted-proxies:}") String proxies) {
        this.proxies = proxies;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        if (!proxies.isBlank()) {
            RemoteIpValve forwarded = new RemoteIpValve();
            forwarded.setProtocolHeader("X-Forwarded-Proto");
            forwarded.setInternalProxies(Stream.of(proxies.strip().split("[,\\s]+"))
                    .map(ProxyCustomizer::range)
                    .collect(Collectors.joining(",")));
            factory.setEngineValves(Stream.<Valve>concat(
                            factory.getEngineValves().stream().filter(valve -> !(valve instanceof RemoteIpValve)),
                            Stream.of(forwarded))
                    .toList());
        }
        factory.addEngineValves(new HostCookies());
        factory.addContextCustomizers(HostCookies::prefixThoseOf);
    }

    private static String range(String proxy) {
        if (!ADDRESS.matcher(proxy).matches()) {
            throw new CannotStart(
                    "CREWBOOK_TRUSTED_PROXIES takes IP addresses and ranges, such as 127.0.0.1,10.0.0.0/24. This is neither: "
                            + proxy);
        }
        return proxy.contains("/") ? proxy : proxy + (proxy.contains(":") ? "/128" : "/32");
    }
}
