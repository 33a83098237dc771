package org.yicun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.cli.Run;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.sentence.Sentence;

/** Holds the bundled models to the scores in each language's {@code floors.tsv}. */
class AccuracyFloorsTest {
  private static final Path TREEBANKS = Path.of("../shared/treebanks");
  private static final int SAMPLE_WORDS = 3000;
  private static final int PARAGRAPH = 5;

  @TempDir private Path folder;

  /** A row of the file. Those with the same first three columns share one parse. */
  private record Floor(String data, String input, String parser, String score, double least) {}

  static List<String> languages() {
    return Language.codes();
  }

  private static List<Floor> floors(String language) throws IOException {
    return Files.readAllLines(Path.of("models", language, "floors.tsv")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.split("\t"))
        .map(row -> new Floor(row[0], row[1], row[2], row[3], Double.parseDouble(row[4])))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void everyModelHasAFloorOnDev(String language) throws IOException {
    List<Floor> floors = floors(language);
    assertThat(floors)
        .allMatch(floor -> floor.data().contains("/dev."))
        .anyMatch(floor -> floor.input().equals("text"));
    assertThat(floors.stream().map(Floor::parser))
        .hasSameElementsAs(
            Stream.of(ModelKind.values())
                .filter(kind -> kind.isSyntactic() && new Models(language).has(kind))
                .map(ModelKind::toString)
                .toList());
  }

  @ParameterizedTest
  @MethodSource("languages")
  void modelsReachTheirFloors(String language) throws IOException {
    assumeTrue(Files.isDirectory(TREEBANKS), "the treebanks are not beside the checkout");
    Map<List<String>, String> reports = new HashMap<>();
    SoftAssertions scores = new SoftAssertions();
    for (Floor floor : floors(language)) {
      List<String> run = List.of(floor.data(), floor.input(), floor.parser());
      if (!reports.containsKey(run)) {
        reports.put(run, report(language, floor));
      }
      String line =
          reports
              .get(run)
              .lines()
              .filter(l -> l.startsWith(floor.score() + " "))
              .findFirst()
              .orElseThrow();
      scores
          .assertThat(Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
          .as("%s %s %s", language, run, floor.score())
          .isGreaterThanOrEqualTo(floor.least());
    }
    scores.assertAll();
  }

  /** Parses paragraphs from all over the file, which are the same in every run, and scores them. */
  private String report(String language, Floor floor) throws IOException {
    List<Sentence> all = InputOptions.DETECT.readAll(TREEBANKS.resolve(floor.data()));
    int stride = PARAGRAPH * (1 + all.stream().mapToInt(Sentence::size).sum() / SAMPLE_WORDS);
    Format format = floor.data().endsWith(".ptb") ? Format.PTB : Format.CONLLU;
    boolean fromText = floor.input().equals("text");
    StringBuilder gold = new StringBuilder();
    StringBuilder input = new StringBuilder();
    for (int first = 0; first < all.size(); first += stride) {
      for (Sentence sentence : all.subList(first, Math.min(all.size(), first + PARAGRAPH))) {
        format.write(sentence, gold);
        if (fromText) {
          input
              .append(sentence.text())
              .append(sentence.tokens().get(sentence.tokens().size() - 1).spaceAfter() ? " " : "");
        } else {
          Format.CONLLU.write(Sentence.of("", 0, sentence.words()), input);
        }
      }
      input.append("\n\n");
    }
    String parsed =
        Run.withInput(
                input.toString(),
                "parse",
                "-l",
                language,
                "-p",
                floor.parser(),
                "--format",
                format,
                "--input-format",
                fromText ? "text" : "conllu")
            .succeeds();
    return Run.withInput(parsed, "eval", Files.writeString(folder.resolve("gold"), gold), "-")
        .succeeds();
  }
}
