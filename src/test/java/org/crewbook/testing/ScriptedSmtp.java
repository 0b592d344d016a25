package org.crewbook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;

/** A mail server on loopback that gives whatever replies a test sets, and keeps the commands that it was sent. */
public final class ScriptedSmtp implements AutoCloseable {

    public final List<String> commands = new CopyOnWriteArrayList<>();
    public final List<String> messages = new CopyOnWriteArrayList<>();

    private final Map<String, String> replies = new ConcurrentHashMap<>(Map.of("DATA", "354 Go on", "QUIT", "221 Bye"));
    private final ServerSocket socket;

    public ScriptedSmtp() throws IOException {
        socket = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
        Thread server = new Thread(this::serve);
        server.setDaemon(true);
        server.start();
    }

    public int port() {
        return socket.getLocalPort();
    }

    /** The command is its first four letters, or "." for the end of the message. Any other gets 250. */
    public ScriptedSmtp answers(String command, String reply) {
        replies.put(command, reply);
        return this;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void serve() {
        while (!socket.isClosed()) {
            try (Socket client = socket.accept()) {
                converse(
                        new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8)),
                        client.getOutputStream());
            } catch (IOException over) {
                commands.add("closed");
            }
        }
    }

    private void converse(BufferedReader in, OutputStream out) throws IOException {
        out.write("220 Ready\r\n".getBytes(UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            commands.add(line);
            String reply = replies.getOrDefault(line.substring(0, 4), "250 OK");
            if (reply.startsWith("354")) {
                out.write((reply + "\r\n").getBytes(UTF_8));
                messages.add(in.lines().takeWhile(text -> !text.equals(".")).collect(Collectors.joining("\n")));
                reply = replies.getOrDefault(".", "250 OK");
            }
            out.write((reply + "\r\n").getBytes(UTF_8));
        }
    }
}
