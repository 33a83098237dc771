package org.yicun.internal.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.yicun.internal.server.LocalServer.assertRefused;
import static org.yicun.internal.server.LocalServer.form;
import static org.yicun.internal.server.LocalServer.ok;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.cli.Main;
import org.yicun.internal.cli.Run;
import org.yicun.testing.JsonValue;

@Timeout(120)
class ParseServerTest {
  private static final String TEXT = "\uFEFFThe 🐦 sings 100%.\r\n\r\nThey don't swim & dive.";
  private static final String PARSE = "/parse?language=en";
  private static final Duration LONG = Duration.ofSeconds(60);

  @AutoClose private static final LocalServer SERVER = new LocalServer();

  private static String start(int length) {
    return "POST "
        + PARSE
        + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: "
        + length
        + "\r\n\r\n";
  }

  private static String statusLine(Socket socket) throws IOException {
    try (socket) {
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"jsonl", "csv"})
  void parseAnswersAsTheCommandDoesHoweverTheTextIsSent(String format) {
    String expected =
        Run.of(
                "parse",
                "-l",
                "en",
                "--confidence",
                "--enhanced",
                "--format",
                format,
                "--text",
                TEXT)
            .succeeds();
    String path = PARSE + "&confidence&enhanced=1&format=" + format;
    assertThat(
            Stream.of(
                SERVER.post(path, Reply.TEXT, TEXT),
                SERVER.post(path, Call.FORM, TEXT),
                SERVER.post(path, Call.FORM, form("text", TEXT)),
                SERVER.post(
                    path, Reply.JSON, "{\"text\": \"" + TEXT.replace("\r\n", "\\r\\n") + "\"}"),
                SERVER.get(path + "&" + form("text", TEXT))))
        .map(LocalServer::ok)
        .containsOnly(expected);
  }

  @Test
  void offsetsCountInTheTextAsItWasSent() {
    assertThat(JsonValue.lines(ok(SERVER.post(PARSE, Reply.TEXT, TEXT))))
        .flatMap(sentence -> sentence.list("words"))
        .hasSizeGreaterThan(10)
        .allSatisfy(word -> assertThat(word.sliceOf(TEXT)).isEqualTo(word.text("form")));
  }

  @Test
  void bodyIsReadInItsOwnEncodingOrNotAtAll() {
    var latin = SERVER.to(PARSE).POST(BodyPublishers.ofString("Cafés open.", ISO_8859_1));
    assertRefused(LocalServer.send(latin).join(), 400, "UTF-8");
    assertThat(
            ok(LocalServer.send(latin.header("Content-Type", "text/plain; charset=latin1")).join()))
        .contains("Cafés");
  }

  @Test
  void mistakesAreNamed() {
    assertRefused(SERVER.get("/parse"), 400, "send a text");
    assertRefused(SERVER.get("/parse?text=a&langauge=en"), 400, "unknown parameter 'langauge'");
    assertRefused(SERVER.get("/parse?text=a&format=xmi"), 400, "format must be one of");
    assertRefused(SERVER.post(PARSE, Reply.JSON, "{\"text\": "), 400, "not valid JSON");
    assertRefused(SERVER.get("/pom.xml"), 404, "/parse");
    assertRefused(LocalServer.send(SERVER.to("/parse").DELETE()).join(), 405, "POST");
    assertThat(
            SERVER
                .post(PARSE, Reply.TEXT, "她买了苹果和香蕉，还买了很多别的东西。")
                .headers()
                .allValues("Yicun-Warning"))
        .anyMatch(warning -> warning.contains("check the language"));
  }

  @Test
  void otherSitesGetNothing() throws IOException {
    assertThat(statusLine(SERVER.open("GET /models HTTP/1.1\r\nHost: localhost.example\r\n\r\n")))
        .contains("403");
    assertThat(statusLine(SERVER.open("GET /models HTTP/1.1\r\nHost: [::1]:80\r\n\r\n")))
        .contains("200");
    assertThat(
            LocalServer.send(SERVER.to("/models").header("Origin", "http://a.example"))
                .join()
                .headers()
                .map()
                .keySet())
        .noneMatch(name -> name.matches("(?i)access-control.*"));
  }

  @Test
  void tooMuchIsRefusedWhetherOrNotItsLengthIsStated() throws IOException {
    assertThat(statusLine(SERVER.open(start(2_000_000_000)))).contains("413");
    byte[] body = new byte[12_000_000];
    assertRefused(
        LocalServer.send(SERVER.to(PARSE).POST(BodyPublishers.ofByteArray(body))).join(),
        413,
        "the body");
    assertRefused(
        LocalServer.send(
                SERVER
                    .to(PARSE)
                    .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body))))
            .join(),
        413,
        "the body");
    assertRefused(SERVER.post(PARSE, Reply.TEXT, "a ".repeat(500_001)), 413, "the text");
    assertThat(
            LocalServer.send(SERVER.to("/en/train").POST(BodyPublishers.ofByteArray(body)))
                .join()
                .statusCode())
        .isEqualTo(204);
  }

  @Test
  void slowClientsHoldNoThreadAndGiveBackTheirMemory() throws IOException {
    try (LocalServer server =
        new LocalServer(new Capacity(1, 1, 1000, 1000, Duration.ofSeconds(2), LONG))) {
      List<Socket> slow =
          Stream.generate(() -> server.open(start(900) + "a".repeat(200))).limit(4).toList();
      ok(server.post(PARSE, Reply.TEXT, "Hi"));
      for (Socket socket : slow) {
        assertThat(statusLine(socket)).contains("408");
      }
      ok(server.post(PARSE, Reply.TEXT, "Hi" + " ".repeat(600)));
    }
    try (LocalServer server = new LocalServer(new Capacity(1, 1, 1000, 100, LONG, Duration.ZERO))) {
      assertThat(statusLine(server.open(start(900) + "a"))).contains("408");
    }
    try (LocalServer server = new LocalServer(new Capacity(1, 1, 1000, 100, LONG, LONG))) {
      assertRefused(server.post(PARSE, Reply.TEXT, "a".repeat(200)), 503, "overloaded");
    }
  }

  @Test
  void overloadGets503AndTheRestAreServed() {
    try (LocalServer server = new LocalServer(new Capacity(1, 1, 100_000, 1 << 30, LONG, LONG))) {
      var request =
          server.to(PARSE).POST(BodyPublishers.ofString("The dogs are barking. ".repeat(150)));
      List<CompletableFuture<HttpResponse<String>>> sent =
          Stream.generate(() -> LocalServer.send(request)).limit(12).toList();
      assertThat(sent).map(reply -> reply.join().statusCode()).containsOnly(200, 503);
    }
  }

  @Test
  void commandServesOwnModelsAndFinishesItsRequestsWhenItIsTerminated(@TempDir Path folder)
      throws Exception {
    Path model = Files.copy(Path.of("models/en/arc-eager.yicun"), folder.resolve("mine.yicun"));
    Path log = folder.resolve("log");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port",
                "0",
                "--host",
                "127.0.0.1",
                "--model",
                model.toString(),
                "--allow-origin",
                "http://a.example")
            .redirectError(log.toFile())
            .start();
    try {
      String line = process.inputReader().readLine();
      assertThat(line).matches("Yicun is listening on http://127.0.0.1:\\d+");
      String address = line.substring(line.indexOf("http"));
      int port = Integer.parseInt(line.substring(line.lastIndexOf(':') + 1));
      HttpResponse<String> models = LocalServer.fetch(address + "/models");
      assertThat(JsonValue.of(ok(models)).text("default_model")).isEqualTo("mine");
      assertThat(models.headers().firstValue("Access-Control-Allow-Origin"))
          .hasValue("http://a.example");
      Run.of("serve", "--port", port).failsWith("cannot listen on 127.0.0.1:" + port);
      assertThat(LocalServer.fetch(address + "/process?data=private%FF").statusCode())
          .isEqualTo(400);
      assertThat(
              LocalServer.fetch(address + "/parse?text=" + "private".repeat(10_000)).statusCode())
          .isEqualTo(414);

      try (Socket open = new Socket("127.0.0.1", port)) {
        open.getOutputStream()
            .write(
                start(10)
                    .replace(PARSE, "/parse")
                    .replace("\r\n\r\n", "\r\nExpect: 100-continue\r\n\r\n")
                    .getBytes(UTF_8));
        BufferedReader reply =
            new BufferedReader(new InputStreamReader(open.getInputStream(), UTF_8));
        assertThat(reply.readLine()).contains("100");
        process.toHandle().destroy();
        Thread.sleep(1500);
        open.getOutputStream().write("Dogs bark.".getBytes(UTF_8));
        assertThat(reply.lines())
            .contains("HTTP/1.1 200 OK")
            .anyMatch(text -> text.contains("\"form\": \"bark\""));
      }
      process.waitFor();
      assertThat(log).isEmptyFile();
    } finally {
      process.destroyForcibly();
    }
  }
}
