package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyTreebank;
import org.yicun.testing.ToyTrees;

/** No command writes over a file that it reads, but for a file that is parsed in place. */
class OverwritingTest {
  private static final Path BUNDLED = Path.of("models/en/arc-eager.yicun");
  private static final String SONGS = Conll.sentence("She/PRON sings/VERB songs/NOUN");

  @TempDir private Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"parse", "view", "incrementality"})
  void outputIsNeverTheModel(String command) throws IOException {
    Path model = Files.copy(BUNDLED, folder.resolve("my.yicun"));
    Run.withInput(SONGS, command, "-m", model.toUri(), "-o", model).failsWith("would overwrite");
    assertThat(Files.mismatch(model, BUNDLED)).isEqualTo(-1);
  }

  @Test
  void outputIsNeverTheTagMap() throws IOException {
    Path map = write("tags.map", "v VERB");
    Run.withInput(SONGS, "parse", "-m", BUNDLED, "--tag-map", map, "-o", map)
        .failsWith("would overwrite");
    assertThat(map).hasContent("v VERB");
  }

  @Test
  void fileIsParsedInPlaceOnlyIfItIsTheOneInput() throws IOException {
    Path file = write("a.conllu", SONGS);
    Run.of("parse", "-m", BUNDLED, file, write("b.conllu", SONGS), "-o", file)
        .failsWith("would overwrite");
    assertThat(file).hasContent(SONGS);
    Run.of("parse", "-m", BUNDLED, file, "-o", file).succeeds();
    assertThat(file).content().contains("nsubj");
  }

  @Test
  void modelIsNeverWrittenOverFileInTheTrainingFolder() throws IOException {
    String trees = ToyTreebank.conllu(3, 1);
    Path file = write("a.conllu", trees);
    Run.of("train", "arc-eager", "--train", folder, "-m", file)
        .failsWith("would overwrite the treebank");
    assertThat(file).hasContent(trees);
  }

  @Test
  void oldModelIsNamedBeforeTrainingAndStaysIfThatFails() throws IOException {
    Path model = write("m", "old");
    Run failed = Run.of("train", "arc-eager", "--train", write("bad.conllu", SONGS), "-m", model);
    assertThat(failed.err()).containsSubsequence("m exists, and will be replaced", "has no head");
    assertThat(model).hasContent("old");
    Path trees = write("a.conllu", ToyTreebank.conllu(3, 1));
    assertThat(Run.of("train", "arc-eager", "--train", trees, "-m", folder.resolve("new")).err())
        .contains("wrote")
        .doesNotContain("replaced");
  }

  @Test
  void modelIsNeverWrittenOverTheHeadRules() throws IOException {
    Path trees = write("a.ptb", ToyTrees.treebank(3, 1));
    Path rules = write("heads.txt", "S left VP");
    Run.of("train", "shift-reduce", "--train", trees, "--head-rules", rules, "-m", rules)
        .failsWith("would overwrite");
    assertThat(rules).hasContent("S left VP");
  }
}
