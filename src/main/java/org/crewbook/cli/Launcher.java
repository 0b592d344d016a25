package org.crewbook.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crewbook.Crewbook;
import org.crewbook.platform.CrewbookProperties;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.database.DataFolder;
import org.crewbook.platform.operator.DemoScenario;
import org.crewbook.platform.operator.OperatorCommand;
import org.crewbook.platform.operator.StartupNotes;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.FileSystemUtils;

/** Starts the application in the way that each command needs. */
final class Launcher {

    private final List<String> settings;

    Launcher(List<String> settings) {
        this.settings = settings;
    }

    void serve() {
        announce(startServer(Map.of()));
    }

    void demo() throws IOException {
        announce(startServer(throwaway(), DemoScenario.PROFILE));
    }

    /** Starts, serves one page and stops, so that Java can see which classes a start needs. */
    void rehearse() throws IOException {
        Map<String, Object> overrides = new HashMap<>(throwaway());
        overrides.putAll(Map.of("server.address", "127.0.0.1", "server.port", "0", "crewbook.base-url", ""));
        try (ConfigurableApplicationContext context = startServer(overrides)) {
            for (String path : List.of("/actuator/health", "/login")) {
                URI.create(context.getBean(PublicAddress.class).of(path))
                        .toURL()
                        .openStream()
                        .close();
            }
        }
    }

    /** Runs a command on the data; or, if a running server holds the data folder, asks that server to. */
    OperatorCommand.Report run(String command, List<String> arguments) throws IOException, InterruptedException {
        SpringApplication application = new SpringApplication(Crewbook.class);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.addListeners(onceConfigured(Launcher::requireExistingData));
        try (ConfigurableApplicationContext context = application.run(settings.toArray(String[]::new))) {
            return context.getBean(OperatorCommands.class).run(command, arguments);
        } catch (DataFolder.InUse held) {
            return new CommandRelay(held.folder()).ask(command, arguments);
        }
    }

    /** Whatever the settings say, these touch no real database, mail server or card. */
    private static Map<String, Object> throwaway() throws IOException {
        Path folder = Files.createTempDirectory("crewbook-demo");
        SpringApplication.getShutdownHandlers().add(() -> FileSystemUtils.deleteRecursively(folder.toFile()));
        return Map.of(
                "crewbook.data",
                folder.toString(),
                "spring.datasource.url",
                "",
                "spring.mail.host",
                "false",
                "crewbook.stripe.secret-key",
                "",
                "crewbook.oidc.issuer",
                "");
    }

    private ConfigurableApplicationContext startServer(Map<String, Object> overrides, String... profiles) {
        SpringApplication application = new SpringApplication(Crewbook.class);
        application.setAdditionalProfiles(profiles);
        application.addListeners(onceConfigured(environment -> {
            environment.getPropertySources().addFirst(new MapPropertySource("command", overrides));
            requireFreePort(environment);
            PreparedWiring.useIfItFits(application, environment);
        }));
        return application.run(settings.toArray(String[]::new));
    }

    private static void announce(ConfigurableApplicationContext context) {
        System.out.println(
                "Crewbook is running at " + context.getBean(PublicAddress.class).of("/"));
        context.getBean(StartupNotes.class).lines().forEach(System.out::println);
    }

    static ApplicationListener<ApplicationEvent> onceConfigured(Consumer<ConfigurableEnvironment> step) {
        return event -> {
            if (event instanceof ApplicationEnvironmentPreparedEvent prepared) {
                step.accept(prepared.getEnvironment());
            }
        };
    }

    /** Tomcat would find out too, but only at the very end of starting. */
    private static void requireFreePort(Environment environment) {
        String address = environment.getRequiredProperty("server.address");
        String port = environment.getProperty("server.port", "8080");
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(address, Integer.parseInt(port)));
        } catch (IOException | IllegalArgumentException refused) {
            throw StartupFailures.cannotListen(address, port, refused);
        }
    }

    /** A command must not make an empty database just because it was run from the wrong folder. */
    private static void requireExistingData(Environment environment) {
        if (environment.getProperty("spring.datasource.url", "").isBlank()) {
            DataFolder.requireExistingAndFree(Binder.get(environment)
                    .bindOrCreate("crewbook", CrewbookProperties.class)
                    .dataFolder());
        }
    }
}
