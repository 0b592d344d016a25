package org.crewbook.platform;

import org.crewbook.shared.Fields;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Makes links that work from outside the app. It never trusts a request's Host header. */
@Component
public class PublicAddress {

    private final CrewbookProperties properties;
    private final Environment environment;

    PublicAddress(CrewbookProperties properties, Environment environment) {
        this.properties = properties;
        this.environment = environment;
    }

    public String of(String path) {
        return Fields.given(properties.baseUrl())
                        .orElseGet(this::listeningAddress)
                        .replaceAll("/+$", "")
                + path;
    }

    private String listeningAddress() {
        String port = environment.getProperty("local.server.port", environment.getProperty("server.port", "8080"));
        return "http://" + host() + ":" + port + environment.getProperty("server.servlet.context-path", "");
    }

    private String host() {
        String address = environment.getRequiredProperty("server.address");
        if (address.equals("0.0.0.0") || address.equals("::")) {
            return "localhost";
        }
        return address.contains(":") ? "[" + address + "]" : address;
    }
}
