package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ordinary mistakes, and the hint that each gets. */
class HintsTest {
  @TempDir private Path folder;

  @Test
  void unknownPipelineListsEveryBundledOne() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("pipelines"))) {
      Run.of("run", "english", "-i", folder, "-o", folder.resolve("out"))
          .failsWith(
              files
                  .map(file -> file.getFileName().toString().replace(".xml", ""))
                  .filter(name -> !name.endsWith("-cpe"))
                  .toArray(String[]::new));
    }
  }

  @Test
  void folderIsForRun() {
    Run.of("parse", "-p", "arc-eager", "-l", "en", folder).failsWith("is a folder", "yicun run");
  }

  @Test
  void formatsAreListedAsTheyAreTyped() {
    assertThat(Run.of("parse", "--format", "json").err())
        .contains("[conllu, conllx, conll09, ptb, xmi, jsonl, tsv, csv");
  }

  @Test
  void outputNamedGzIsCompressed() throws IOException {
    Path file = folder.resolve("out.conllu.gz");
    Run.of("parse", "-p", "arc-eager", "-l", "en", "examples/en.conllu", "-o", file).succeeds();
    try (InputStream unzipped = new GZIPInputStream(Files.newInputStream(file))) {
      assertThat(unzipped)
          .asString(StandardCharsets.UTF_8)
          .isEqualTo(
              Run.of("parse", "-p", "arc-eager", "-l", "en", "examples/en.conllu").succeeds());
    }
  }
}
