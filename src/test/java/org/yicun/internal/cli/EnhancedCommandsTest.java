package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.testing.Conll;

class EnhancedCommandsTest {
  /** Its graph is out of date, and has an empty node. */
  private static final String TREE =
      """
      1 Ann Ann PROPN NNP _ 2 nsubj 2:dep _
      2 bought buy VERB VBD VerbForm=Fin 0 root 0:root _
      3 and and CCONJ CC _ 4 cc 4.1:cc _
      4 ate eat VERB VBD VerbForm=Fin 2 conj 2:conj _
      4.1 ate eat VERB VBD _ _ _ 2:conj _
      5 apples apple NOUN NNS _ 2 obj 2:obj _

      """
          .replace(' ', '\t');

  private static final List<String> DEPS =
      List.of("2:nsubj|4:nsubj", "0:root", "4:cc", "2:conj:and", "2:obj|4:obj");

  @TempDir Path folder;

  private Path input() throws IOException {
    return Files.writeString(folder.resolve("in.conllu"), TREE);
  }

  private static Run keep(Path input, Object... more) {
    List<Object> line =
        new ArrayList<>(
            List.of(
                "parse", "-l", "en", "-p", "arc-eager", "--existing-dependencies", "keep", input));
    line.addAll(List.of(more));
    return Run.of(line.toArray());
  }

  private static List<String> deps(String conllu) {
    return conllu.lines().filter(line -> line.contains("\t")).map(l -> l.split("\t")[8]).toList();
  }

  @Test
  void aTreebanksOwnGraphIsReplacedOnlyOnRequest() throws IOException {
    Run enhanced = keep(input(), "--enhanced");

    assertThat(deps(enhanced.succeeds())).isEqualTo(DEPS);
    assertThat(enhanced.err()).doesNotContain("DEPS");
    assertThat(keep(input()).succeeds()).isEqualTo(TREE);
  }

  @Test
  void theGraphSurvivesXmi() throws IOException {
    Path xmi = folder.resolve("out.xmi");
    Run written = keep(input(), "--enhanced", "-o", xmi);
    written.succeeds();
    Run read = keep(xmi);
    Run again = keep(xmi, "--enhanced", "-o", folder.resolve("again.xmi"));
    again.succeeds();

    assertThat(deps(read.succeeds())).isEqualTo(DEPS);
    assertThat(read.err()).contains("kept as they were");
    assertThat(written.err() + again.err()).doesNotContain("DEPS");
    assertThat(deps(keep(folder.resolve("again.xmi")).succeeds())).isEqualTo(DEPS);
  }

  @Test
  void elasCountsWholeLabelsAndMissesArcsFromEmptyNodes() throws IOException {
    Path system =
        Files.writeString(folder.resolve("out.conllu"), keep(input(), "--enhanced").succeeds());
    Path basic = Files.writeString(folder.resolve("basic.conllu"), Conll.blank(TREE, 8));
    Path broken = Files.writeString(folder.resolve("broken.conllu"), TREE.replace("2:dep", "x"));

    // Of 5 and 7 arcs, the root's and one object's are in both.
    assertThat(Run.of("eval", input(), system).succeeds()).contains("\nELAS 33.33\n");
    assertThat(Run.of("eval", input(), input()).succeeds()).contains("\nELAS 80.00\n");
    assertThat(Run.of("eval", input(), basic).succeeds()).doesNotContain("ELAS");
    assertThat(Run.of("eval", input(), broken).succeeds())
        .contains("\nLAS 100.00", "broken.conllu:1: expected HEAD:LABEL");
  }

  @Test
  void whatHasNoPlaceForAGraphIsRefused() throws IOException {
    assertThat(keep(input(), "--enhanced", "--format", "conllx").err())
        .contains("--enhanced needs --format conllu");
    assertThat(Run.of("parse", "-l", "en", "--enhanced", "--k-best", "2", input()).err())
        .contains("cannot be combined with --k-best");
  }
}
