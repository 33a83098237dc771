package org.yicun.internal.pipeline.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.Arc;
import org.yicun.internal.cli.Run;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyTreebank;

/** {@code run} gives the trees of {@code parse}, also where a CAS or the threads could hinder. */
class SameAsParseTest {
  private static final Path FROZEN = Path.of("src/test/resources/frozen/v1");

  @TempDir private Path folder;

  /** Returns the arcs that both commands give, after checking that both warn of some things. */
  private List<List<Arc>> arcs(String conllu, String parser, String... warnings)
      throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Path file = Files.writeString(in.resolve("a.conllu"), conllu);
    Path model = FROZEN.resolve(parser + ".yicun");
    Run parse = Run.of("parse", "-m", model, "--threads=1", file);
    Run run =
        Run.of("run", "tagged", "-m", model, "--threads=3", "-i", in, "-o", folder.resolve("out"));
    run.succeeds();
    for (String warning : warnings) {
      assertThat(List.of(parse.err(), run.err())).allMatch(err -> err.contains(warning));
    }
    List<List<Arc>> arcs = Conll.arcs(parse.succeeds());
    assertThat(Conll.arcs(Files.readString(folder.resolve("out/a.conllu")))).isEqualTo(arcs);
    return arcs;
  }

  @Test
  void largeDocumentIsSharedAmongTheThreads() throws IOException {
    String treeless = Conll.blank(ToyTreebank.conllu(1200, 1), 6, 7);
    assertThat(arcs(treeless, "arc-eager")).hasSize(1200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"arc-eager", "high-order"})
  void labelWithoutAHeadIsKept(String parser) throws IOException {
    String given =
        Conll.sentence("the/DET/_/amod dog/NOUN/3/nsubj barked/VERB")
            + Conll.sentence("the/DET dog/NOUN/_/root barked/VERB/_/acl")
            + Conll.sentence("dog/NOUN/_/nsubj");
    List<List<Arc>> arcs = arcs(given, parser, "a.conllu:9: word 1 became the root");
    assertThat(arcs.get(0)).extracting(Arc::label).containsExactly("amod", "nsubj", "root");
    assertThat(arcs.get(1)).contains(new Arc(0, 2, "root"));
    assertThat(arcs.get(1).get(2).label()).isEqualTo("acl");
    assertThat(arcs.get(2)).containsExactly(new Arc(0, 1, "root"));
  }

  @Test
  void labelWithoutAHeadGoesWhereArcsAreReplaced() {
    String given = Conll.sentence("the/DET/_/mine dog/NOUN barked/VERB");
    Path model = FROZEN.resolve("arc-eager.yicun");
    assertThat(
            Run.withInput(given, "parse", "-m", model, "--existing-dependencies=replace")
                .succeeds())
        .doesNotContain("mine");
  }
}
