package org.yicun.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.io.Failures;
import org.yicun.internal.sentence.Sentence;

/**
 * Measures {@code serve} in a 1 GB heap, with clients in this process: the time of one request, the
 * throughput beside {@code parse}, and the live heap as requests go by.
 */
final class ServerSpeed {
  private static final int CLIENTS = 16;
  private static final int SENTENCES_IN_A_DOCUMENT = 50;
  private static final int HEAP_SAMPLES = 5;

  private final Workbench bench;
  private final int requests =
      Integer.parseInt(System.getenv().getOrDefault("YICUN_BENCH_REQUESTS", "100000"));
  private final List<Sentence> treebank;

  ServerSpeed(Workbench bench) {
    this.bench = bench;
    this.treebank = bench.treebank("en_ewt", "dev").sentences();
  }

  void run() {
    System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
    Process server = Failures.read("bin/yicun", () -> bench.start("1g", "serve", "--port", "0"));
    try {
      String line = server.inputReader().readLine();
      URI url = URI.create(line.substring(line.indexOf("http")) + "/parse?language=en");
      List<String> sentences = texts(requests / HEAP_SAMPLES, 1);
      for (int sample = 1; sample <= HEAP_SAMPLES; sample++) {
        sendAll(url, sentences);
        Workbench.print(
            "live heap after %d requests: %.1f MB",
            sample * sentences.size(), liveMegabytes(server));
      }
      double[] seconds =
          sentences.stream()
              .limit(2000)
              .mapToDouble(text -> Workbench.seconds(() -> send(url, text)))
              .sorted()
              .toArray();
      Workbench.print(
          "one sentence, one client: median %.2f ms, 99th percentile %.2f ms",
          1000 * seconds[seconds.length / 2], 1000 * seconds[seconds.length * 99 / 100]);
      throughput(url);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      server.destroy();
    }
  }

  /** The command's start is taken off, as the time of a run on one sentence. */
  private void throughput(URI url) {
    int count = requests / 2 / SENTENCES_IN_A_DOCUMENT;
    List<String> documents = texts(count, SENTENCES_IN_A_DOCUMENT);
    List<String> sentences = texts(count * SENTENCES_IN_A_DOCUMENT, 1);
    Path text = bench.scratch("served.txt");
    AtomicFile.write(text, String.join("\n\n", documents).getBytes(StandardCharsets.UTF_8));
    double[] seconds =
        Workbench.medians(
            () -> bench.yicun("1g", "parse", "-l", "en", "--text", sentences.get(0)),
            () -> bench.yicun("1g", "parse", "-l", "en", text, "-o", bench.scratch("served.jsonl")),
            () -> Workbench.seconds(() -> sendAll(url, documents)),
            () -> Workbench.seconds(() -> sendAll(url, sentences)));
    double parse = seconds[1] - seconds[0];
    Workbench.print(
        "%d clients, %d sentences, share of the throughput of parse: %.0f%% with %d to a request, %.0f%% with one",
        CLIENTS,
        sentences.size(),
        100 * parse / seconds[2],
        SENTENCES_IN_A_DOCUMENT,
        100 * parse / seconds[3]);
  }

  private List<String> texts(int count, int sentencesInEach) {
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      texts.add(
          String.join(
              "\n\n",
              IntStream.range(i * sentencesInEach, (i + 1) * sentencesInEach)
                  .mapToObj(number -> treebank.get(number % treebank.size()).text())
                  .toList()));
    }
    return texts;
  }

  private static void sendAll(URI url, List<String> texts) {
    AtomicInteger next = new AtomicInteger();
    Runnable client =
        () -> {
          for (int i = next.getAndIncrement(); i < texts.size(); i = next.getAndIncrement()) {
            send(url, texts.get(i));
          }
        };
    Stream.generate(() -> CompletableFuture.runAsync(client, job -> new Thread(job).start()))
        .limit(CLIENTS)
        .toList()
        .forEach(CompletableFuture::join);
  }

  /** Fails on any status but success. */
  private static void send(URI url, String text) {
    try {
      HttpURLConnection request = (HttpURLConnection) url.toURL().openConnection(Proxy.NO_PROXY);
      request.setDoOutput(true);
      request.setRequestProperty("Content-Type", "text/plain");
      request.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
      try (InputStream reply = request.getInputStream()) {
        reply.readAllBytes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The histogram follows a full collection, and its last line has the total. */
  private static double liveMegabytes(Process server) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    List<String> lines =
        new ProcessBuilder(jcmd, Long.toString(server.pid()), "GC.class_histogram")
            .start()
            .inputReader()
            .lines()
            .toList();
    return Long.parseLong(lines.get(lines.size() - 1).replaceFirst(".*\\s", "")) / 1e6;
  }
}
