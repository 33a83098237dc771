package org.yicun;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.data.ParsedSentence;
import org.yicun.data.Phrase;
import org.yicun.internal.cli.Run;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.format.SentenceFiles;
import org.yicun.internal.sentence.Sentence;

/**
 * Scores what is derived from treebanks' own trees, and prints the scores. It reads {@code dev}, or
 * the part that the property {@code part} names, and is skipped without the treebanks.
 */
class DerivedLayersTest {
  private static final Path TREEBANKS = Path.of("../shared/treebanks");
  private static final String PART = System.getProperty("part", "dev");

  private static Path file(String treebank, String extension) {
    Path file = TREEBANKS.resolve(treebank).resolve(PART + extension);
    assumeTrue(Files.exists(file));
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "en_ewt, .conllu, 99",
    "en_gum, .conllu, 98",
    "sv_talbanken, .conllu, 97.5",
    "nl_alpino, .conllu.gz, 98"
  })
  void enhancedGraphsAgreeWithTheTreebanks(
      String treebank, String extension, double floor, @TempDir Path folder) {
    Path gold = file(treebank, extension);
    Path derived = folder.resolve("derived.conllu");
    String language = treebank.substring(0, 2);

    ConllU.write(
        ConllU.read(gold).stream().map(s -> ParsedSentences.enhance(s, language)).toList(),
        derived);

    String report = Run.of("eval", gold, derived).succeeds();
    String score = report.substring(report.indexOf("ELAS ")).lines().findFirst().orElseThrow();
    System.out.println(treebank + " " + score);
    assertThat(Double.parseDouble(score.substring(5))).isGreaterThan(floor);
  }

  @Test
  void nounChunksAgreeWithTheBaseNounPhrasesOfBracketedTrees() {
    List<ParsedSentence> trees = ConllU.read(file("en_gum", ".conllu"));
    List<Sentence> bracketed = SentenceFiles.read(List.of(file("en_gum", ".ptb")));
    assertThat(bracketed)
        .map(Sentence::size)
        .isEqualTo(trees.stream().map(s -> s.words().size()).toList());
    Tally tally = new Tally();
    for (int i = 0; i < trees.size(); i++) {
      Set<Phrase> expected = baseNounPhrases(bracketed.get(i).requireTree().phrases());
      List<Phrase> found =
          trees.get(i).nounChunks().stream()
              .map(chunk -> chunk.words())
              .map(run -> new Phrase("NP", run.get(0).number(), run.get(run.size() - 1).number()))
              .toList();
      tally.add(expected.size(), found.size(), found.stream().filter(expected::contains).count());
    }

    System.out.printf(
        "chunks P %.1f R %.1f F1 %.1f%n", tally.precision(), tally.recall(), tally.f1());
    assertThat(tally.f1()).isGreaterThan(87);
  }

  /** Returns the noun phrases that hold no smaller one. */
  private static Set<Phrase> baseNounPhrases(List<Phrase> phrases) {
    Set<Phrase> all =
        phrases.stream()
            .filter(phrase -> phrase.label().matches("(WH)?NP([-=].*)?"))
            .map(phrase -> new Phrase("NP", phrase.first(), phrase.last()))
            .collect(Collectors.toSet());
    return all.stream()
        .filter(
            outer ->
                all.stream()
                    .noneMatch(
                        p ->
                            !p.equals(outer)
                                && outer.first() <= p.first()
                                && p.last() <= outer.last()))
        .collect(Collectors.toSet());
  }
}
