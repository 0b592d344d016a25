package org.crewbook.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.crewbook.Crewbook;
import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringApplication;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ClassPathResource;

/**
 * {@code deploy/install} runs Spring's AOT processing, which makes a start much quicker. That
 * fixes every choice that a setting makes, so it is used only under the very settings that it was prepared with.
 */
public final class PreparedWiring {
    private static final String FOLDER = "prepared-for";
    private static final Pattern OF_SPRING = Pattern.compile("(SPRING|SPRINGDOC|SERVER|MANAGEMENT)_.*");
    private static final Pattern CHOOSES_NO_BEAN =
            Pattern.compile("SERVER_(PORT|ADDRESS|SERVLET_CONTEXT_PATH)|SPRING_(AOT_.*|APPLICATION_PID)|.*_PASSWORD");

    private PreparedWiring() {}

    /** Spring's processor calls this with the folder for resources, and stops it before any bean is made. */
    public static void main(String[] arguments) {
        SpringApplication application = new SpringApplication(Crewbook.class);
        application.setMainApplicationClass(PreparedWiring.class);
        application.addListeners(Launcher.onceConfigured(environment -> {
            try {
                Files.createFile(
                        Files.createDirectories(Path.of(arguments[0], FOLDER)).resolve(digestOf(environment)));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }));
        application.run();
    }

    static void useIfItFits(SpringApplication application, ConfigurableEnvironment environment) {
        if (new ClassPathResource(FOLDER + "/" + digestOf(environment)).exists()) {
            application.setMainApplicationClass(PreparedWiring.class);
            SpringProperties.setFlag(AotDetector.AOT_ENABLED);
        }
    }

    static String digestOf(ConfigurableEnvironment environment) {
        SortedMap<String, String> settings = new TreeMap<>();
        for (PropertySource<?> source : environment.getPropertySources()) {
            if (source instanceof EnumerablePropertySource<?> listed) {
                for (String name : listed.getPropertyNames()) {
                    settings.putIfAbsent(
                            name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"),
                            String.valueOf(listed.getProperty(name)));
                }
            }
        }
        settings.keySet().removeIf(OF_SPRING.asMatchPredicate().negate().or(CHOOSES_NO_BEAN.asMatchPredicate()));
        // These two say what leaving them out says.
        settings.remove("SPRING_DATASOURCE_URL", "");
        settings.remove("SPRING_MAIL_HOST", "false");
        return DigestUtils.sha256Hex(settings + Arrays.toString(environment.getActiveProfiles()));
    }
}
