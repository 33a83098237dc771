package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.testing.Conll;

class MainTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "parse -l auto -m my.yicun",
        "train",
        "parse -l en --threads 0",
        "parse --parser best",
        "eval x",
        "parse --format pdf"
      })
  void badUsageExitsWithTwo(String line) {
    Run run = Run.of((Object[]) (line.isEmpty() ? new String[0] : line.split(" ")));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(2).contains("--help");
  }

  @Test
  void evalCountsPunctuationAndDropsSubtypes() throws IOException {
    Path gold =
        Files.writeString(
            folder.resolve("gold"),
            Conll.sentence("a/X/2/nmod:poss b/X/0/root c/X/2/obj ./PUNCT/2/punct"));
    String system = Conll.sentence("a/X/2/nmod b/X/0/root c/X/2/nmod ./PUNCT/3/punct");
    assertThat(Run.withInput(system, "eval", gold, "-").succeeds())
        .startsWith("UAS 75.00\nLAS 50.00\n")
        .containsPattern("nmod +1 +2 +1 +50.00 +100.00 +66.67");
    Run.withInput(Conll.sentence("a/X/0/root"), "eval", gold, "-").failsWith("<stdin>:1", "gold:1");
    Run.withInput(system + system, "eval", gold, "-").failsWith("<stdin>:6", "the other file ends");
  }

  @Test
  void emptyInputGivesEmptyOutput() {
    assertThat(Run.of("parse", "--language", "en").succeeds()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe,0,''", "No space left on device,1,cannot write: No space"})
  void closedPipeIsQuietButFullDiskIsNot(String failure, int exit, String message) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            failing,
            new PrintStream(err, true, StandardCharsets.UTF_8),
            false);
    assertThat(Main.run(console, "parse", "-l", "en", "examples/en.conllu")).isEqualTo(exit);
    assertThat(err.toString(StandardCharsets.UTF_8)).contains(message).hasLineCount(exit);
  }

  @Test
  void evalReadsAtMostOneFileFromStandardInput() {
    Run run = Run.of("eval", "-", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("only one input can be standard input");
  }
}
