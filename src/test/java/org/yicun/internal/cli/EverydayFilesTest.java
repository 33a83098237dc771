package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.testing.ToyTreebank;

/** Tables, folders, pipes and output names on the command line. */
class EverydayFilesTest {
  private static final String TABLE = "key,body\na 1,It rains. We stay.\nb,\nc,Birds sing.\n";

  @TempDir private Path folder;

  private Path file(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  private static List<String> ids(String conllu) {
    return conllu.lines().filter(line -> line.matches("# (newdoc|sent_id).*")).toList();
  }

  @Test
  void parseAndRunWriteTheSameDocuments() throws IOException {
    Path table = file("in/a.csv", TABLE);
    Path page = file("in/b.html", "<h1>News</h1><p>It rains.");
    Path out = folder.resolve("out");
    Run.of(
            "run",
            "english-text",
            "-i",
            table.getParent(),
            "-o",
            out,
            "--text-column=body",
            "--id-column=key",
            "--threads=1")
        .succeeds();
    String records =
        Run.of("parse", "-len", "--text-column=body", "--id-column=key", table).succeeds();
    assertThat(ids(records))
        .containsExactly(
            "# newdoc id = a_1",
            "# sent_id = a_1-1",
            "# sent_id = a_1-2",
            "# newdoc id = c",
            "# sent_id = c-1");
    assertThat(out.resolve("a.conllu")).hasContent(records);
    assertThat(out.resolve("b.conllu")).hasContent(Run.of("parse", "-len", page).succeeds());
  }

  @Test
  void flagsSettleATablesLayoutAndIdsGoOnThroughTheFiles() throws IOException {
    Path table = file("a.csv", "Ann:Fine\nBernd:It rains.\n");
    Path other = Files.copy(table, folder.resolve("b.csv"));
    Run.of("parse", "-len", "--text-column=2", "--separator=:", table).failsWith("--no-header");
    assertThat(Run.of("parse", "-len", "--text-column=2", "--separator=:", "--header", table).out())
        .contains("# text = It rains.")
        .doesNotContain("Fine");
    Run both =
        Run.of("parse", "-len", "--text-column=2", "--separator=:", "--no-header", table, other);
    assertThat(both.succeeds().lines().filter(line -> line.startsWith("# sent_id")))
        .extracting(line -> line.substring("# sent_id = ".length()))
        .containsExactly("1-1", "2-1", "1-2", "2-2");
    assertThat(Run.of("parse", "-len", "--separator=::", table).exit()).isEqualTo(2);
  }

  @Test
  void outputTakesAwayWhatAKilledCommandLeft() throws IOException {
    Path left = file(".yicun-1f.tmp", "half");
    Run.withInput("Go.", "parse", "-len", "-o", folder.resolve("a.conllu")).succeeds();
    assertThat(left).doesNotExist();
  }

  @Test
  void joinedFilesCanBeTraced() throws IOException {
    Run run =
        Run.withInput(
            "Go.", "parse", "-len", "-parc-eager", file("x/a.txt", "Hi."), file("y/a.txt", "Bye."));
    assertThat(ids(run.succeeds()))
        .containsExactly(
            "# newdoc id = x/a.txt", "# sent_id = 1", "# newdoc id = y/a.txt", "# sent_id = 2");
    assertThat(Run.withInput("Go.", "parse", "-len", "-parc-eager").succeeds())
        .startsWith("# newdoc id = stdin\n");
  }

  @Test
  void runTakesTheChosenFilesAndListsThoseInAnotherLanguage() throws IOException {
    for (String name :
        List.of(
            "a.txt",
            "sub/b.txt",
            "c.log",
            "old/d.txt",
            "sub/e.tmp.txt",
            "Thumbs.db",
            "sub/desktop.ini")) {
      file("in/" + name, "It rains.");
    }
    file("in/sub/f.txt", "她买了苹果和香蕉。");
    file("in/g.txt", "Wir warten seit gestern auf den Zug, aber er kommt leider nicht.");
    Path out = folder.resolve("out");
    Run run =
        Run.of(
            "run",
            "english-text",
            "-i",
            folder.resolve("in"),
            "-o",
            out,
            "--threads=1",
            "--include=*.{txt,db,ini}",
            "--exclude=old",
            "--exclude=sub/*.tmp.*");
    run.succeeds();
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(
              files
                  .map(out::relativize)
                  .map(Path::toString)
                  .filter(n -> n.endsWith(".conllu") && !n.startsWith(".")))
          .containsExactlyInAnyOrder("a.conllu", "sub/b.conllu", "sub/f.conllu", "g.conllu");
    }
    assertThat(run.err())
        .containsSubsequence(
            "wrote 4 documents",
            "2 documents may be in another language",
            "g.txt",
            "f.txt",
            "looks like Chinese");
  }

  @Test
  void outputNameChoosesTheFormatUnlessOneIsNamed() throws IOException {
    Path input = file("a.txt", "It/PRP rains/VBZ");
    Run.of("parse", "-len", "-parc-eager", input, "-o", folder.resolve("a.XMI")).succeeds();
    Run.of("parse", "-len", "--members=1", input, "-o", folder.resolve("a.ptb")).succeeds();
    Run.of("parse", "-len", "-parc-eager", input, "-o", folder.resolve("b.xmi"), "--format=conllu")
        .succeeds();
    assertThat(folder.resolve("a.XMI")).content().contains("<xmi:XMI");
    assertThat(folder.resolve("a.ptb")).content().startsWith("(ROOT");
    assertThat(folder.resolve("b.xmi")).content().startsWith("1\tIt");
  }

  /** Returns a named pipe that gives a file's bytes once. A second reader would wait for ever. */
  private Path pipe(Path content) throws IOException, InterruptedException {
    Path pipe = folder.resolve("pipe-" + content.getFileName());
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Thread writer =
        new Thread(
            () -> {
              try (OutputStream out = Files.newOutputStream(pipe)) {
                Files.copy(content, out);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    writer.setDaemon(true);
    writer.start();
    return pipe;
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void inputModelAndTagMapMayBePipes() throws IOException, InterruptedException {
    Path input = file("in/a.txt", "It/pron rains/vb3 ./stop\n".repeat(5000));
    Path map = file("map", "pron PRP\nvb3 VBZ\nstop .");
    Path model = Path.of("models/en/arc-eager.yicun");
    String expected = Run.of("parse", "-m", model, "--tag-map", map, input).succeeds();
    assertThat(Run.of("parse", "-m", pipe(model), "--tag-map", pipe(map), pipe(input)).succeeds())
        .isEqualTo(expected);

    // Here the record of the run and each thread's annotator all load the map.
    file("in/a.txt", "It/pron rains/vb3");
    file("in/b.txt", "It/pron rains/vb3");
    Run.of(
            "run",
            "tagged",
            "-len",
            "--threads=2",
            "--tag-map",
            pipe(Files.copy(map, folder.resolve("again"))),
            "-i",
            input.getParent(),
            "-o",
            folder.resolve("out"))
        .succeeds();
    assertThat(folder.resolve("out/b.conllu")).content().contains("nsubj");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void silverMayBeAPipeAlthoughItIsReadSeveralTimes() throws Exception {
    Path train = Files.writeString(folder.resolve("train"), ToyTreebank.conllu(10, 1));
    Path silver = Files.writeString(folder.resolve("silver"), ToyTreebank.conllu(10, 2));
    List<byte[]> models = new ArrayList<>();
    for (Path source : List.of(silver, pipe(silver))) {
      Run.of(
              "train",
              "arc-eager",
              "--passes",
              1,
              "--train",
              train,
              "--silver",
              source,
              "--model",
              folder.resolve("m"))
          .succeeds();
      models.add(Files.readAllBytes(folder.resolve("m")));
    }
    assertThat(models.get(1)).isEqualTo(models.get(0));
  }
}
