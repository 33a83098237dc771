package org.yicun.internal.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.component.LifeCycle;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;

/** Listens for requests, checks them, and gives each to its service on one of a few threads. */
public final class ParseServer implements AutoCloseable {
  private static final long STOP_MILLIS = 120_000;

  /** A GET request has its text in the URL. */
  private static final int HEADER_BYTES = 1 << 16;

  private static final int CONNECTIONS_WAITING = 1024;
  private static final Pattern PATH = Pattern.compile("(?:/([^/]+))?/([^/]*)");
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost\\.?|127(?:\\.\\d{1,3}){3}|\\[::1]");

  private final Server jetty = new Server();
  private final GracefulHandler openRequests = new GracefulHandler();
  private final ServerConnector connector;
  private final String host;
  private final boolean isLocal;
  private final @Nullable String origin;
  private final Capacity capacity;
  private final Consumer<String> log;
  private final ExecutorService workers;
  private final AtomicLong heldBytes = new AtomicLong();
  private final Map<String, Function<Call, Reply>> services;
  private final Map<String, Reply> fixedReplies;

  /**
   * Starts a server.
   *
   * @param port the port, or 0 for any free one
   * @param origin the site whose pages may read the replies, or null
   * @param log receives the server's own faults, which hold nothing of a request
   */
  public ParseServer(
      String host,
      int port,
      @Nullable String origin,
      ServedModels models,
      Capacity capacity,
      Consumer<String> log) {
    this.host = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    this.isLocal = isLoopback(host);
    this.origin = origin;
    this.capacity = capacity;
    this.log = log;
    UdpipeService udpipe = new UdpipeService(models);
    ParseService parse = new ParseService(models);
    this.services =
        Map.of(
            "process", udpipe::process,
            "parse", parse::parse,
            "predict", new RecommenderService(models)::predict);
    this.fixedReplies =
        Map.of("", parse.page(), "models", udpipe.models(), "train", Reply.NO_CONTENT);
    this.workers =
        new ThreadPoolExecutor(
            capacity.threads(),
            capacity.threads(),
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(capacity.waiting()));
    HttpConfiguration http = new HttpConfiguration();
    http.setSendServerVersion(false);
    http.setRequestHeaderSize(HEADER_BYTES);
    http.setMaxResponseHeaderSize(HEADER_BYTES);
    this.connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
    connector.setHost(host);
    connector.setPort(port);
    connector.setIdleTimeout(capacity.idle().toMillis());
    connector.setAcceptQueueSize(CONNECTIONS_WAITING);
    start();
  }

  private static boolean isLoopback(String host) {
    try {
      return InetAddress.getByName(host).isLoopbackAddress();
    } catch (UnknownHostException e) {
      throw new YicunException("cannot listen on " + host + ": no such host", e);
    }
  }

  private void start() {
    jetty.addConnector(connector);
    jetty.setHandler(openRequests);
    openRequests.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback callback) {
            route(
                request, response, new Exchange(request, response, callback, capacity, heldBytes));
            return true;
          }
        });
    // Jetty's own errors would be pages that repeat the request.
    jetty.setErrorHandler(
        (request, response, callback) -> {
          response.getHeaders().put(HttpHeader.CONTENT_TYPE, Reply.TEXT);
          Content.Sink.write(
              response, true, HttpStatus.getMessage(response.getStatus()) + "\n", callback);
          return true;
        });
    try {
      jetty.start();
    } catch (IOException e) {
      close();
      throw new YicunException(
          "cannot listen on %s:%s: %s; choose another --port or --host"
              .formatted(
                  host,
                  connector.getPort(),
                  Objects.requireNonNullElse(e.getCause(), e).getMessage()),
          e);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private void route(Request request, Response response, Exchange exchange) {
    // A foreign page can point its own name at this machine, and would then be of the same origin.
    String asked = Request.getServerName(request);
    if (isLocal && !LOOPBACK.matcher(asked).matches() && !asked.equalsIgnoreCase(host)) {
      exchange.send(Reply.error(403, "this server answers only to localhost and " + host));
      return;
    }
    if (origin != null) {
      response.getHeaders().put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
      response.getHeaders().put(HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, "Content-Type");
    }
    Matcher path = PATH.matcher(Objects.toString(request.getHttpURI().getDecodedPath(), ""));
    String name = path.matches() ? path.group(2) : "/";
    Function<Call, Reply> service = services.get(name);
    Reply fixed = fixedReplies.get(name);
    if (service == null && (fixed == null || (name.isEmpty() && path.group(1) != null))) {
      exchange.send(
          Reply.error(404, "the paths are /, /parse, /models, /process, /predict and /train"));
    } else if (origin != null && request.getMethod().equals("OPTIONS")) {
      exchange.send(Reply.NO_CONTENT);
    } else if (!request.getMethod().matches("GET|HEAD|POST")) {
      response.getHeaders().put(HttpHeader.ALLOW, "GET, HEAD, POST");
      exchange.send(Reply.error(405, "use GET or POST"));
    } else if (service == null) {
      exchange.skipAndSend(Objects.requireNonNull(fixed));
    } else {
      String model = Objects.toString(path.group(1), "");
      String query = Objects.toString(request.getHttpURI().getQuery(), "");
      String type = Objects.toString(request.getHeaders().get(HttpHeader.CONTENT_TYPE), "");
      exchange.receive(body -> submit(service, new Call(model, query, type, body), exchange));
    }
  }

  private void submit(Function<Call, Reply> service, Call call, Exchange exchange) {
    try {
      workers.execute(() -> exchange.send(answer(service, call)));
    } catch (RejectedExecutionException e) {
      exchange.send(Refusal.busy().reply());
    }
  }

  private Reply answer(Function<Call, Reply> service, Call call) {
    try {
      // Replies that nobody reads may have filled the memory while this request waited.
      return heldBytes.get() > capacity.heldBytes() ? Refusal.busy().reply() : service.apply(call);
    } catch (Refusal e) {
      return e.reply();
    } catch (YicunException e) {
      return Reply.error(400, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      log.accept("a request ran out of memory; give Java more, as in JAVA_OPTS=-Xmx8g");
      return Refusal.busy().reply();
    } catch (RuntimeException | Error e) {
      // The message may quote the user's text.
      log.accept(
          "a request failed: " + e.getClass().getName() + " " + Arrays.toString(e.getStackTrace()));
      return Reply.error(500, "the server has a fault, which its log names");
    }
  }

  /** Returns the URL at which it listens, without a slash at the end. */
  public String address() {
    return "http://" + host + ":" + connector.getLocalPort();
  }

  /** Waits until it has been closed. */
  public void join() throws InterruptedException {
    jetty.join();
  }

  /** Stops listening, and returns once the open requests have been answered. */
  @Override
  public synchronized void close() {
    // Jetty's own graceful stop would give a client that is still sending only a second.
    connector.close();
    try {
      openRequests.shutdown().orTimeout(STOP_MILLIS, TimeUnit.MILLISECONDS).join();
    } catch (CompletionException e) {
      log.accept("some requests were still open when the server stopped");
    }
    workers.shutdownNow();
    LifeCycle.stop(jetty);
  }
}
