package org.yicun.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on a free port of the loopback address, and a client of it. */
public final class LocalServer implements AutoCloseable {
  /** All tests share the loaded languages. */
  static final ServedModels BUNDLED = new ServedModels(List.of());

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private final List<String> log = new CopyOnWriteArrayList<>();
  private final ParseServer server;

  /** Starts a server of the bundled languages. */
  public LocalServer() {
    this(Capacity.of(2));
  }

  LocalServer(Capacity capacity) {
    this.server = new ParseServer("127.0.0.1", 0, null, BUNDLED, capacity, log::add);
  }

  /** Returns its URL. */
  public String address() {
    return server.address();
  }

  /** Encodes names and values in turn. */
  static String form(String... parameters) {
    StringJoiner form = new StringJoiner("&");
    for (int i = 0; i < parameters.length; i += 2) {
      form.add(parameters[i] + "=" + URLEncoder.encode(parameters[i + 1], UTF_8));
    }
    return form.toString();
  }

  static HttpResponse<String> fetch(String url) {
    return send(HttpRequest.newBuilder(URI.create(url))).join();
  }

  static CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
    return CLIENT.sendAsync(request.build(), BodyHandlers.ofString());
  }

  HttpRequest.Builder to(String path) {
    return HttpRequest.newBuilder(URI.create(address() + path));
  }

  HttpResponse<String> get(String path) {
    return fetch(address() + path);
  }

  HttpResponse<String> post(String path, String type, String body) {
    return send(to(path).header("Content-Type", type).POST(BodyPublishers.ofString(body))).join();
  }

  /** Opens a connection, and sends it some bytes as they are. */
  Socket open(String start) {
    try {
      Socket socket = new Socket("127.0.0.1", URI.create(address()).getPort());
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(start.getBytes(UTF_8));
      return socket;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String ok(HttpResponse<String> response) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return response.body();
  }

  static void assertRefused(HttpResponse<String> response, int status, String cause) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    assertThat(response.body()).contains(cause);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("text/plain; charset=utf-8");
  }

  @Override
  public void close() {
    server.close();
    assertThat(log).as("the server's faults").isEmpty();
  }
}
