package org.yicun.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.eval.AttachmentCounts;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.SentenceFiles;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tagset.TagReading;
import org.yicun.internal.tree.Arcs;

/** The folders that suites use, and the timing of whole processes. */
final class Workbench {
  private final Path project;
  private final Path treebanks;
  private final Path scratch;

  Workbench(Path project, Path treebanks) {
    this.project = project.toAbsolutePath();
    this.treebanks = treebanks.toAbsolutePath();
    String chosen = System.getenv("YICUN_BENCH_CACHE");
    this.scratch =
        chosen == null ? this.project.resolve("target/bench") : Path.of(chosen).toAbsolutePath();
    try {
      Files.createDirectories(scratch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a file of a treebank, such as {@code train.conllu}. */
  Path data(String treebank, String file) {
    return treebanks.resolve(treebank).resolve(file);
  }

  Treebank treebank(String name, String split) {
    return Treebank.of(SentenceFiles.read(List.of(data(name, split + ".conllu"))));
  }

  /** Returns the jar that {@code bin/yicun} has built. */
  Path runnableJar() {
    return project.resolve("target/yicun-cli.jar");
  }

  /** Returns the runnable jar of an earlier release, which {@code YICUN_RELEASE_JAR} names. */
  static Path releaseJar() {
    String release = System.getenv("YICUN_RELEASE_JAR");
    if (release == null || !Files.isRegularFile(Path.of(release))) {
      throw new IllegalStateException("set YICUN_RELEASE_JAR to the yicun-cli.jar of a release");
    }
    return Path.of(release).toAbsolutePath();
  }

  /** Returns a file in the folder that keeps inputs and the peers' models between runs. */
  Path scratch(String name) {
    return scratch.resolve(name);
  }

  /** Writes sentences with their words, tags and arcs alone. */
  Path write(String name, List<Sentence> sentences, Format format) {
    StringBuilder text = new StringBuilder();
    for (Sentence s : sentences) {
      List<Word> words =
          s.words().stream().map(w -> Word.of(w.form(), w.upos(), w.xpos())).toList();
      format.write(sentence(words).withArcs(s.arcs()), text);
    }
    AtomicFile.write(scratch(name), text.toString().getBytes(StandardCharsets.UTF_8));
    return scratch(name);
  }

  /** Returns words as a sentence without arcs. */
  static Sentence sentence(List<Word> words) {
    return Sentence.of("", 0, words);
  }

  /** Runs {@code bin/yicun} in a heap such as {@code 256m}, and returns its seconds. */
  double yicun(String heap, Object... arguments) {
    return time(launcher(heap, arguments));
  }

  /** Starts it, for the caller to read its output and to end it. */
  Process start(String heap, Object... arguments) throws IOException {
    return launcher(heap, arguments).redirectOutput(ProcessBuilder.Redirect.PIPE).start();
  }

  private ProcessBuilder launcher(String heap, Object... arguments) {
    ProcessBuilder process = process(List.of(project.resolve("bin/yicun")), arguments);
    process.environment().put("JAVA_OPTS", "-Xmx" + heap);
    return process;
  }

  /** Runs the command line of a jar as a plain class path entry, which has no Vector API. */
  double plainJava(Path jar, String heap, Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return time(
        process(
            List.of(
                java,
                "-XX:+UseParallelGC",
                "-Xmx" + heap,
                "-cp",
                jar,
                "org.yicun.internal.cli.Main"),
            arguments));
  }

  /** Runs a peer's main class with Java's default settings, and returns its seconds. */
  double peer(String mainClass, Object... arguments) {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return time(
        process(List.of(java, "-cp", System.getProperty("java.class.path"), mainClass), arguments));
  }

  /** Runs a script in {@code src/bench} with the {@code python3} on the path, and times it. */
  double python(String script, Object... arguments) {
    return time(
        process(List.of("python3", project.resolve("src/bench").resolve(script)), arguments));
  }

  private ProcessBuilder process(List<Object> start, Object... arguments) {
    return new ProcessBuilder(
            Stream.concat(start.stream(), Stream.of(arguments)).map(Object::toString).toList())
        .directory(scratch.toFile())
        .redirectErrorStream(true)
        .redirectOutput(scratch("last.log").toFile());
  }

  private double time(ProcessBuilder process) {
    try {
      long start = System.nanoTime();
      if (process.start().waitFor() != 0) {
        throw new IllegalStateException("a run failed; see " + scratch("last.log"));
      }
      return (System.nanoTime() - start) / 1e9;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /**
   * Runs some timings in turn, for three rounds or {@code YICUN_BENCH_ROUNDS}, and returns the
   * median of each.
   */
  static double[] medians(DoubleSupplier... timings) {
    int rounds = Integer.parseInt(System.getenv().getOrDefault("YICUN_BENCH_ROUNDS", "3"));
    double[][] seconds = new double[timings.length][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int t = 0; t < timings.length; t++) {
        seconds[t][round] = timings[t].getAsDouble();
      }
    }
    return Arrays.stream(seconds)
        .mapToDouble(s -> Arrays.stream(s).sorted().toArray()[rounds / 2])
        .toArray();
  }

  /** Returns the seconds that a job takes in this process. */
  static double seconds(Runnable job) {
    long start = System.nanoTime();
    job.run();
    return (System.nanoTime() - start) / 1e9;
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** Parses a treebank's words, and returns the arcs of each sentence. */
  static List<Arcs> analyse(
      Treebank treebank, ParserModel model, Function<List<Word>, Arcs> parser) {
    TagReading reading = model.tagsets().readingOf(treebank.sentences());
    return treebank.words().stream().map(reading::apply).map(parser).toList();
  }

  static AttachmentCounts score(List<Sentence> gold, List<Arcs> parsed) {
    AttachmentCounts scores = new AttachmentCounts();
    IntStream.range(0, gold.size()).forEach(i -> scores.add(gold.get(i).arcs(), parsed.get(i)));
    return scores;
  }
}
