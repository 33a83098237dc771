package org.yicun.internal.pipeline.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.cli.Run;
import org.yicun.internal.pipeline.Provenance;
import org.yicun.testing.Conll;

/** {@code run} skips a document only if its output was made from the same things. */
class ResumeTest {
  private static final Path FROZEN = Path.of("src/test/resources/frozen");
  private static final String OWLS = Conll.sentence("Owls/NOUN hunt/VERB");
  private static final String BEES = Conll.sentence("Bees/NOUN hum/VERB");
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000);

  @TempDir private Path folder;
  private Path input;
  private Path output;
  private Path model;
  private Path pipeline;

  @BeforeEach
  void makePipelineWithOwnModel() throws IOException {
    input = Files.createDirectory(folder.resolve("in"));
    output = folder.resolve("out");
    model = Files.copy(FROZEN.resolve("v1/arc-eager.yicun"), folder.resolve("own.yicun"));
    String setting =
        "<configurationParameterSettings><nameValuePair><name>parserModel</name><value><string>%s"
            + "</string></value></nameValuePair></configurationParameterSettings><flowConstraints>";
    pipeline =
        Files.writeString(
            folder.resolve("mine.xml"),
            Files.readString(Path.of("pipelines/tagged.xml"))
                .replace("HighOrderParser", "ArcEagerParser")
                .replace("<flowConstraints>", setting.formatted(model)));
  }

  private void put(String name, String text) throws IOException {
    Files.setLastModifiedTime(Files.writeString(input.resolve(name), text), LONG_AGO);
  }

  private Run attempt(Object... flags) {
    Stream<Object> start = Stream.of("run", pipeline, "-i", input, "-o", output, "--threads", 1);
    return Run.of(Stream.concat(start, Stream.of(flags)).toArray());
  }

  private String run(Object... flags) {
    Run run = attempt(flags);
    run.succeeds();
    return run.err();
  }

  private List<String> outputs() throws IOException {
    try (Stream<Path> files = Files.walk(output)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> output.relativize(file).toString())
          .filter(name -> !name.matches("(.*/)?\\..*"))
          .toList();
    }
  }

  @Test
  void inputCountsByItsContentAndNotByItsTime() throws IOException {
    put("same.conllu", OWLS);
    put("other.conllu", OWLS);
    run();
    Files.writeString(output.resolve("same.conllu"), "corrected");
    input = Files.createDirectory(folder.resolve("second"));
    Files.writeString(input.resolve("same.conllu"), OWLS);
    put("other.conllu", BEES);
    assertThat(run()).contains("redoing other.conllu: the input has changed", "skipped 1 document");
    assertThat(output.resolve("other.conllu")).content().contains("Bees");
    assertThat(output.resolve("same.conllu")).hasContent("corrected");
  }

  @Test
  void everythingThatDecidesAnOutputCountsByItsContent() throws IOException {
    put("a.conllu", OWLS);
    run();
    Files.copy(FROZEN.resolve("v1/arc-standard.yicun"), model, StandardCopyOption.REPLACE_EXISTING);
    assertThat(run()).contains("redoing a.conllu: a model");
    Path moved = Files.move(model, folder.resolve("moved.yicun"));
    Files.writeString(
        pipeline,
        Files.readString(pipeline).replace("" + model, "" + moved).replace("Tagged input", "Mine"));
    assertThat(run()).contains("skipped 1 document");
    assertThat(run("-l", "de")).contains("the language has changed");
    assertThat(run("-l", "de", "--encoding", "latin1")).contains("the flags for reading");
    assertThat(run("-l", "de", "--encoding", "latin1")).contains("skipped 1 document");
    Path map = Files.writeString(folder.resolve("tags.map"), "n NOUN\n");
    run("--tag-map", map);
    Files.writeString(map, "n VERB\n");
    assertThat(run("--tag-map", map)).contains("a tag map");
    assertThat(run("--tag-map", map, "--model", FROZEN.resolve("v1/high-order.yicun")))
        .contains("the pipeline has changed");
  }

  @Test
  void bundledModelCountsByItsContent() throws IOException {
    put("a.conllu", OWLS);
    Files.writeString(
        pipeline,
        Files.readString(Path.of("pipelines/tagged.xml")).replace("HighOrder", "ArcEager"));
    Path classes = folder.resolve("classes");
    Path bundled =
        Files.createDirectories(classes.resolve("org/yicun/models")).resolve("arc-eager-eo.yicun");
    Files.copy(model, bundled);
    run("-l", "eo", "--classpath", classes);
    Files.copy(
        FROZEN.resolve("v1/arc-standard.yicun"), bundled, StandardCopyOption.REPLACE_EXISTING);
    assertThat(run("-l", "eo", "--classpath", classes)).contains("redoing a.conllu: a model");
  }

  @Test
  void flagsForReadingAreRecordedAsInEarlierReleases() throws IOException {
    put("a.conllu", OWLS);
    run("--text-column=body");
    assertThat(output.resolve(Records.recordOf("a.conllu")))
        .content()
        .contains(
            "reading format=null encoding=null replace=false TextColumns[text=body, id=null]\n");
    assertThat(run("--text-column=body", "--no-header")).contains("the flags for reading");
    assertThat(run("--text-column=body", "--no-header", "--separator=tab"))
        .contains("the flags for reading");
  }

  @Test
  void oldOutputStaysUntilTheNewOneMovesInAndIsRedoneAfterAKillThere() throws IOException {
    put("a.conllu", OWLS);
    run();
    Runnable kill =
        () -> {
          throw new IllegalStateException();
        };
    Records records = new Records(new LocalStore(output), Provenance.NONE);
    assertThatIllegalStateException()
        .isThrownBy(() -> records.commit("a.conllu", "a.conllu", "another", kill));
    assertThat(output.resolve("a.conllu")).content().contains("Owls");
    assertThat(run()).contains("a run ended while it replaced the output", "wrote 1 document");
    assertThat(run()).contains("skipped 1 document");
  }

  @Test
  void documentThatNowFailsIsNeverDone() throws IOException {
    put("a.conllu", OWLS);
    run();
    put("a.conllu", "1\tOwls\n3\thunt\n");
    assertThat(attempt().err()).contains("its old output is out of date");
    assertThat(attempt().exit()).isOne();
  }

  @Test
  void namesakeRenamesAnOutputRatherThanDoublesIt() throws IOException {
    put("b.txt", OWLS);
    run();
    put("b.conll", BEES);
    assertThat(run()).contains("renamed b.conllu to b.txt.conllu", "skipped 1 document");
    assertThat(outputs()).containsExactlyInAnyOrder("b.txt.conllu", "b.conll.conllu");
    Files.delete(input.resolve("b.conll"));
    run();
    assertThat(outputs()).containsExactlyInAnyOrder("b.conllu", "b.conll.conllu");
    assertThat(output.resolve("b.conllu")).content().contains("Owls");
  }

  /** Copies the folders of a run of release 0.1.0, with times as that run left them. */
  private void copyLastRelease() throws IOException {
    for (String name : List.of("in/a.txt", "in/sub/b.txt", "out/a.conllu", "out/sub/b.conllu")) {
      Path copy = folder.resolve(name);
      Files.createDirectories(copy.getParent());
      Files.copy(FROZEN.resolve("run-0.1.0").resolve(name), copy);
      Files.setLastModifiedTime(
          copy, name.startsWith("in") ? LONG_AGO : FileTime.fromMillis(2_000_000));
    }
  }

  @Test
  void folderWithoutRecordsResumesAndHasThemAfterwards() throws IOException {
    copyLastRelease();
    Files.writeString(input.resolve("sub/b.md"), OWLS);
    assertThat(run()).contains("wrote 1 document", "skipped 2 documents");
    assertThat(outputs())
        .containsExactlyInAnyOrder("a.conllu", "sub/b.txt.conllu", "sub/b.md.conllu");
    assertThat(output.resolve("sub/b.txt.conllu"))
        .hasSameBinaryContentAs(FROZEN.resolve("run-0.1.0/out/sub/b.conllu"));
    put("a.txt", BEES);
    assertThat(run()).contains("redoing a.txt: the input has changed");
  }

  @Test
  void frozenRecordsStillTellWhichInputHasChanged() throws IOException {
    Path frozen = FROZEN.resolve("run-0.2.0");
    try (Stream<Path> files = Files.walk(frozen)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(frozen.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    put("a.txt", BEES);
    assertThat(run())
        .contains("redoing a.txt: the input has changed", "wrote 1 document", "skipped 1 document");
  }

  @Test
  void outputWithoutRecordThatTwoInputsMayHaveMadeIsHiddenAndNotDeleted() throws IOException {
    copyLastRelease();
    put("a.txt", OWLS);
    put("a.md", BEES);
    assertThat(run()).contains("wrote 2 documents");
    assertThat(outputs()).containsExactlyInAnyOrder("a.txt.conllu", "a.md.conllu", "sub/b.conllu");
    assertThat(output.resolve(".a.conllu.old"))
        .hasSameBinaryContentAs(FROZEN.resolve("run-0.1.0/out/a.conllu"));
  }
}
