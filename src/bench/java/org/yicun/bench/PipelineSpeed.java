package org.yicun.bench;

import static org.yicun.bench.Workbench.print;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.yicun.data.Word;
import org.yicun.internal.format.Format;
import org.yicun.internal.io.Folders;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;

/** The cost of {@code run}, and how every command's time grows with its input. */
final class PipelineSpeed {
  private static final String ENGLISH = "en_ewt";
  private static final int SENTENCES_IN_FILE = 100;
  private static final int SENTENCES_IN_PARAGRAPH = 5;

  private final Workbench bench;
  private final List<Sentence> source;

  PipelineSpeed(Workbench bench) {
    this.bench = bench;
    this.source = bench.treebank(ENGLISH, "train").sentences();
  }

  /** Times English from plain text to trees beside an earlier release, as whole processes. */
  void text() {
    int words = words(sentences(600_000));
    Object[] parse = {
      "parse", "-l", "en", "--threads", 1, "-o", "output", file(600_000, PipelineSpeed::plain)
    };
    double[] seconds =
        Workbench.medians(
            () -> bench.plainJava(Workbench.releaseJar(), "512m", parse),
            () -> bench.yicun("512m", parse),
            () -> bench.plainJava(bench.runnableJar(), "512m", parse));
    List<String> names = List.of("the release", "this build", "without the Vector API");
    for (int i = 0; i < seconds.length; i++) {
      print(
          "%-24s %6.1f s %7.0f words/s %5.2f times the release",
          names.get(i), seconds[i], words / seconds[i], seconds[0] / seconds[i]);
    }
  }

  /** Times two threads beside one, and {@code run} beside {@code parse}, as whole processes. */
  void run() {
    List<Sentence> text = sentences(600_000);
    Path texts = folder("texts", text, SENTENCES_IN_FILE, PipelineSpeed::plain);
    double[] threads =
        Workbench.medians(run("english-text", texts, 1), run("english-text", texts, 2));
    print(
        "run english-text: %.0f words/s on one thread, %.0f on two: %.2f times",
        words(text) / threads[0], words(text) / threads[1], threads[0] / threads[1]);

    List<Sentence> half = sentences(400_000);
    Path tagged = folder("tagged", half, SENTENCES_IN_FILE, PipelineSpeed::conllu);
    Path whole = folder("whole", half, half.size(), PipelineSpeed::conllu).resolve("0");
    double[] cas = Workbench.medians(parse(whole, "high-order"), run("tagged", tagged, 1));
    print(
        "high-order: parse %.1f s, run %.1f s: the CAS costs %.1f%%",
        cas[0], cas[1], 100 * (cas[1] / cas[0] - 1));
  }

  /** Times an input and ten times that input, less the time to start. */
  void scaling() {
    tenfold(
        "parse, arc-eager, words",
        300_000,
        n -> parse(file(n, PipelineSpeed::conllu), "arc-eager"));
    tenfold(
        "parse, high-order, words",
        40_000,
        n -> parse(file(n, PipelineSpeed::conllu), "high-order"));
    tenfold(
        "parse, shift-reduce, words",
        15_000,
        n -> parse(file(n, PipelineSpeed::conllu), "shift-reduce"));
    tenfold(
        "parse, arc-eager, words of text",
        80_000,
        n -> parse(file(n, PipelineSpeed::plain), "arc-eager"));
    tenfold(
        "run, words in one text file",
        40_000,
        n ->
            run(
                "english-text",
                Objects.requireNonNull(file(n, PipelineSpeed::plain).getParent()),
                1));
    tenfold(
        "run, files of two sentences",
        1_000,
        n -> {
          List<Sentence> text =
              IntStream.range(0, 2 * n).mapToObj(i -> source.get(i % 2000)).toList();
          return run("english-text", folder("files", text, 2, PipelineSpeed::plain), 1);
        });
  }

  private void tenfold(String name, int size, IntFunction<DoubleSupplier> command) {
    double start = command.apply(1).getAsDouble();
    double small = command.apply(size).getAsDouble() - start;
    double large = command.apply(10 * size).getAsDouble() - start;
    print(
        "%-32s %8d: %5.1f s, ten times that: %5.1f s, %4.1f times",
        name, size, small, large, large / small);
  }

  private DoubleSupplier run(String pipeline, Path input, int threads) {
    return () ->
        bench.yicun(
            "1g",
            "run",
            pipeline,
            "-l",
            "en",
            "-i",
            input,
            "-o",
            "parsed",
            "--overwrite",
            "--threads",
            threads);
  }

  private DoubleSupplier parse(Path input, String parser) {
    return () ->
        bench.yicun("1g", "parse", "-p", parser, "-l", "en", "--threads", 1, "-o", "output", input);
  }

  /** Repeats the treebank up to so many words. */
  private List<Sentence> sentences(int words) {
    List<Sentence> text = new ArrayList<>();
    for (int count = 0; count < words; count += text.get(text.size() - 1).size()) {
      text.add(source.get(text.size() % source.size()));
    }
    return text;
  }

  private static int words(List<Sentence> sentences) {
    return sentences.stream().mapToInt(Sentence::size).sum();
  }

  private Path file(int words, Function<List<Sentence>, String> format) {
    List<Sentence> text = sentences(words);
    return folder("one", text, text.size(), format).resolve("0");
  }

  /** Fills a folder anew with files of so many sentences each. */
  private Path folder(
      String name, List<Sentence> text, int each, Function<List<Sentence>, String> format) {
    try {
      Path folder = Files.createDirectories(bench.scratch(name));
      for (Path old : Folders.list(folder, unused -> true, unused -> {})) {
        Files.delete(old);
      }
      for (int first = 0; first < text.size(); first += each) {
        List<Sentence> part = text.subList(first, Math.min(text.size(), first + each));
        Files.writeString(folder.resolve(Integer.toString(first)), format.apply(part));
      }
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String conllu(List<Sentence> sentences) {
    StringBuilder text = new StringBuilder();
    for (Sentence sentence : sentences) {
      List<Word> words =
          sentence.words().stream().map(w -> Word.of(w.form(), w.upos(), w.xpos())).toList();
      Format.CONLLU.write(Workbench.sentence(words), text);
    }
    return text.toString();
  }

  private static String plain(List<Sentence> sentences) {
    StringBuilder text = new StringBuilder("A title\n\n");
    for (int s = 0; s < sentences.size(); s++) {
      for (SurfaceToken word : sentences.get(s).wordTokens()) {
        text.append(word.form()).append(word.spaceAfter() ? " " : "");
      }
      text.append((s + 1) % SENTENCES_IN_PARAGRAPH == 0 ? "\n\n" : "");
    }
    return text.toString();
  }
}
