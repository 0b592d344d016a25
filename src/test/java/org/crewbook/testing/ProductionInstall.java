package org.crewbook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The jar as {@code deploy/install} lays it out. That takes half a minute, so the tests' processes share one. */
public final class ProductionInstall {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Path FOLDER = TARGET.resolve("installed");

    private ProductionInstall() {}

    /** Starts it by the production command, with its data in the working folder. */
    public static Jar start(Path workingFolder, Map<String, String> settings, String... options)
            throws IOException, InterruptedException {
        return run(workingFolder, settings, List.of(options));
    }

    public static Jar run(Path workingFolder, Map<String, String> settings, List<String> options, String... arguments)
            throws IOException, InterruptedException {
        installOnce();
        List<String> command = new ArrayList<>(List.of("@" + FOLDER.resolve("jvm.options"), "-XX:TieredStopAtLevel=1"));
        command.addAll(options);
        command.addAll(List.of("-jar", FOLDER.resolve("crewbook.jar").toString()));
        command.addAll(List.of(arguments));
        return Jar.java(workingFolder, settings, command);
    }

    private static void installOnce() throws IOException, InterruptedException {
        Path stamp = TARGET.resolve("installed.stamp");
        String built = Files.getLastModifiedTime(TARGET.resolve("crewbook.jar")).toString();
        try (FileChannel turn = FileChannel.open(
                TARGET.resolve("installed.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            if (!Files.exists(stamp) || !Files.readString(stamp).equals(built)) {
                install();
                Files.writeString(stamp, built);
            }
        }
    }

    private static void install() throws IOException, InterruptedException {
        Path log = TARGET.resolve("installed.log");
        ProcessBuilder script = new ProcessBuilder("sh", "deploy/install", FOLDER.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        script.environment().keySet().removeIf(name -> name.matches("(CREWBOOK|SERVER|SPRING)_.*"));
        script.environment()
                .merge(
                        "PATH",
                        Path.of(System.getProperty("java.home"), "bin").toString(),
                        (usual, own) -> own + File.pathSeparator + usual);
        script.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms512m");
        int status = script.start().waitFor();
        assertThat(status).as(Files.readString(log)).isZero();
    }
}
