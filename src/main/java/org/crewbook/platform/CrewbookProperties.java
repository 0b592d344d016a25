package org.crewbook.platform;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The settings that an operator gives, as {@code CREWBOOK_*} variables or {@code --crewbook.*} flags.
 *
 * @param data the folder that holds the embedded database
 * @param baseUrl the address by which people reach the app, if it is not the listening address
 */
@ConfigurationProperties("crewbook")
public record CrewbookProperties(
        @DefaultValue("./data") String data, @Nullable String baseUrl) {

    public Path dataFolder() {
        return Path.of(data).toAbsolutePath().normalize();
    }
}
