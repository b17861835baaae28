package dev.kiefer.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless Chromium of the test's own, driven through its debugging protocol on the loopback address. */
final class Browser implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 90;

    private final Process process;
    private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
    private final List<String> events = new ArrayList<>();
    private WebSocket socket;
    private String session = "";
    private int sent;

    /** The program that KIEFER_BROWSER names, or else the first Chromium on the PATH. */
    static Optional<Path> find() {
        return Optional.ofNullable(System.getenv("KIEFER_BROWSER"))
                .map(Path::of)
                .or(() -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .flatMap(name -> Pattern.compile(File.pathSeparator)
                                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                                .map(folder -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .findFirst());
    }

    Browser(Path program, Path profile) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox"); // Chromium refuses to start as root with its sandbox.
        }
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            connect(profile.resolve("DevToolsActivePort"));
        } catch (Exception | AssertionError failure) {
            close();
            throw failure;
        }
    }

    private void connect(Path announcement) throws Exception {
        for (int wait = 0;
                !Files.exists(announcement) || Files.readAllLines(announcement).size() < 2;
                wait++) {
            assertThat(process.isAlive() && wait < 10 * PATIENCE_SECONDS)
                    .as("Chromium starts")
                    .isTrue();
            Thread.sleep(100);
        }
        List<String> address = Files.readAllLines(announcement);
        socket = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + address.get(0) + address.get(1)), new WebSocket.Listener() {
                    private final StringBuilder message = new StringBuilder();

                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                        message.append(part);
                        if (last) {
                            inbox.add(message.toString());
                            message.setLength(0);
                        }
                        from.request(1);
                        return null;
                    }
                })
                .get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        String target = field(call("Target.createTarget", "{\"url\": \"about:blank\"}"), "targetId");
        session = field(
                call("Target.attachToTarget", "{\"flatten\": true, \"targetId\": \"" + target + "\"}"), "sessionId");
        for (String domain : List.of("Page", "Network", "Log", "Runtime")) {
            call(domain + ".enable", "{}");
        }
    }

    /** Loads a page in a window of the given width, and forgets what earlier pages did. */
    void open(Path page, int width) throws Exception {
        call(
                "Emulation.setDeviceMetricsOverride",
                "{\"height\": 800, \"deviceScaleFactor\": 1, \"mobile\": false, \"width\": " + width + "}");
        events.clear();
        call("Page.navigate", "{\"url\": \"" + page.toUri() + "\"}");
        while (eventsOf("Page.loadEventFired").findAny().isEmpty()
                || !evaluate("location.protocol + document.readyState").equals("file:complete")) {
            events.add(next());
        }
    }

    /** Lays the open page out by its rules for "print" or "screen". */
    void showAs(String medium) throws Exception {
        call("Emulation.setEmulatedMedia", "{\"media\": \"" + medium + "\"}");
    }

    /** The value of a JavaScript expression that has no double quotes or backslashes in it. */
    String evaluate(String expression) throws Exception {
        return field(call("Runtime.evaluate", "{\"expression\": \"String(" + expression + ")\"}"), "value");
    }

    /** The address of everything that the page asked for, itself included. */
    List<String> requests() {
        return eventsOf("Network.requestWillBeSent")
                .map(event -> field(event, "url"))
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    /** Everything that reached the console. */
    List<String> messages() {
        return Stream.of("Log.entryAdded", "Runtime.exceptionThrown", "Runtime.consoleAPICalled")
                .flatMap(this::eventsOf)
                .toList();
    }

    private Stream<String> eventsOf(String method) {
        return events.stream().filter(event -> event.startsWith("{\"method\":\"" + method + "\""));
    }

    private String call(String method, String parameters) throws Exception {
        String addressee = session.isEmpty() ? "" : ", \"sessionId\": \"" + session + "\"";
        socket.sendText(
                        "{\"id\": " + ++sent + ", \"method\": \"" + method + "\", \"params\": " + parameters + addressee
                                + "}",
                        true)
                .get();
        for (String message = next(); ; message = next()) {
            if (message.startsWith("{\"id\":" + sent + ",")) {
                assertThat(message).doesNotContain("\"error\":", "exceptionDetails");
                return message;
            }
            events.add(message);
        }
    }

    private String next() throws InterruptedException {
        return Objects.requireNonNull(inbox.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "Chromium stopped answering");
    }

    private static String field(String message, String name) {
        return Pattern.compile("\"" + name + "\":\"([^\"]*)\"")
                .matcher(message)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Override
    public void close() {
        List<ProcessHandle> own = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        // Asked politely, Chromium removes its temporary files.
        process.destroy();
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
        own.forEach(ProcessHandle::destroyForcibly);
    }
}
