package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.internal.pipeline.Pipeline;
import org.yicun.internal.pipeline.batch.Records;
import org.yicun.spark.Flaky;
import org.yicun.spark.LocalSpark;
import org.yicun.spark.Probe;
import org.yicun.testing.Conll;

class SparkCommandTest {
  private static final String ENGLISH = "english-opennlp";
  private static final String TEXT =
      "The letter that you sent to the café has not arrived.\n\nIf it rains, we will stay.\n";

  private static final String OWLS = Conll.sentence("Owls/NOUN hunt/VERB");
  private static final String MODEL = "src/test/resources/frozen/v1/arc-eager.yicun";

  @TempDir private Path folder;
  private Path input;
  private Path output;

  @BeforeEach
  void makeInputFolder() throws IOException {
    input = Files.createDirectory(folder.resolve("in"));
    output = folder.resolve("out");
  }

  private static Run job(Object pipeline, Object from, Object to, String... flags) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of(pipeline, "-i", from, "-o", to), Stream.of(flags))
            .map(Object::toString)
            .toArray(String[]::new);
    int exit =
        SparkCommand.execute(
            LocalSpark::session, new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(exit, out.toString(), err.toString());
  }

  private Path put(String name, String text, Charset encoding) throws IOException {
    Path file = input.resolve(name);
    Files.createDirectories(file.getParent());
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
      out.write(text.getBytes(encoding));
    }
    return file;
  }

  private Path put(String name, String text) throws IOException {
    return put(name, text, StandardCharsets.UTF_8);
  }

  /** Returns every file of a tree, the hidden ones too, by its relative path. */
  private static Map<String, String> contents(Path root) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(root.relativize(file).toString(), Files.readString(file));
      }
    }
    return contents;
  }

  private static Map<String, String> visible(Path root) throws IOException {
    Map<String, String> contents = contents(root);
    contents.keySet().removeIf(name -> name.startsWith(Records.FOLDER));
    return contents;
  }

  private Map<String, String> run(String pipeline, int threads) throws IOException {
    Path to = folder.resolve("run-" + threads);
    Run.of("run", pipeline, "-l", "en", "-i", input, "-o", to, "--threads", threads).succeeds();
    return contents(to);
  }

  private Dataset<Row> tokens() {
    return LocalSpark.session().read().parquet(output.toString());
  }

  @Test
  void oneThreadTwoThreadsAndSparkWriteTheSameFiles() throws IOException {
    put("a.txt", TEXT);
    put("a.md", "She bought apples and pears at the market.");
    put("table.csv", "id,text\n1,It rains.\n2,Birds sing.");
    put("Thumbs.db", "no document");
    put("deep/er/zipped.txt.gz", TEXT + "Nobody came.");
    put("deep/wide [1] 100%.txt", TEXT, StandardCharsets.UTF_16);
    put("at 10:30.txt", TEXT, Charset.forName("windows-1252"));
    put("empty.txt", "");
    put(".hidden", TEXT);

    Run job = job(ENGLISH, input, output, "--format", "conllu");

    job.succeeds();
    assertThat(job.err()).startsWith("wrote 7 documents");
    // Each output has its record.
    assertThat(contents(output))
        .hasSize(2 * 7)
        .isEqualTo(run(ENGLISH, 1))
        .isEqualTo(run(ENGLISH, 2));
    assertThat(output.resolve("a.md.conllu")).content().contains("\t0\troot\t");
  }

  @Test
  void readsConlluAndXmiFromAnotherFileSystemAndWritesThere() throws IOException {
    Path tagged = Files.createDirectory(folder.resolve("tagged"));
    Files.copy(Path.of("examples/en.conllu"), tagged.resolve("x.conllu"));
    Run.of("run", "tagged", "-l", "en", "-i", tagged, "-o", input.resolve("xmi"), "--format", "xmi")
        .succeeds();
    Files.copy(Path.of("examples/en.conllu"), input.resolve("c.conllu"));
    put("earlier/.yicun-output", "");
    put("earlier/c.conllu", "");
    put("_SUCCESS", "");
    put("_temporary/0/part-0", TEXT);

    job("tagged", "elsewhere:" + input, "elsewhere:" + output, "-l", "en", "--format", "conllu")
        .succeeds();

    assertThat(visible(output)).containsOnlyKeys("c.conllu", "xmi/x.conllu");
    assertThat(contents(output)).isEqualTo(run("tagged", 2));
  }

  @Test
  void parquetHoldsTheTreesOfRunAndTheFailuresAreListed() throws Exception {
    put("good.txt", TEXT);
    List<String> expected =
        run(ENGLISH, 1)
            .get("good.conllu")
            .lines()
            .filter(line -> line.matches("\\d.*"))
            .map(line -> line.split("\t"))
            .map(columns -> String.join(" ", columns[0], columns[1], columns[6], columns[7]))
            .toList();
    put("bad/error.txt", "error");
    Files.write(input.resolve("cut.gz"), new byte[] {0x1F, (byte) 0x8B, 8});
    Files.createSymbolicLink(input.resolve("link.txt"), folder.resolve("nowhere"));

    Run job = job(Probe.before(Pipeline.load(ENGLISH), folder, true), input, output);

    assertThat(job.exit()).isOne();
    assertThat(job.err())
        .hasLineCount(5)
        .contains("wrote 1 document to", ": " + expected.size() + " words", "3 documents failed")
        .contains("\n  bad/error.txt: java.lang.StackOverflowError");
    List<Row> rows = tokens().orderBy("document", "sentence", "word").collectAsList();
    assertThat(rows)
        .filteredOn(row -> row.getAs("error") == null)
        .map(row -> row.get(2) + " " + row.get(3) + " " + row.get(9) + " " + row.get(10))
        .isEqualTo(expected);
    assertThat(rows)
        .filteredOn(row -> row.getAs("error") != null)
        .map(row -> row.get(0) + "\t" + row.getAs("error"))
        .hasSize(3)
        .endsWith("link.txt\tlink.txt: cannot read: it is a broken link")
        .isEqualTo(Files.readAllLines(output.resolve("_failures.tsv")));
  }

  @Test
  void aDocumentThatFailsLeavesNoFileInTheMirror() throws IOException {
    Files.copy(Path.of("examples/en.conllu"), input.resolve("good.conllu"));
    put("raw.txt", TEXT);

    assertThat(job("tagged", input, output, "-l", "en", "--format", "conllu").exit()).isOne();

    assertThat(visible(output)).containsOnlyKeys("good.conllu", "_failures.tsv");
    assertThat(output.resolve("_failures.tsv")).content().startsWith("raw.txt\traw.txt: there");
  }

  private Run mirror(String... flags) {
    String[] all =
        Stream.concat(Stream.of("--format=conllu", "--partitions=1"), Stream.of(flags))
            .toArray(String[]::new);
    return job("tagged", "elsewhere:" + input, "elsewhere:" + output, all);
  }

  @Test
  void passingErrorsAreRetriedAndEachOutputIsWrittenOnce() throws IOException {
    // One task does them from the largest down, so its attempts meet the first one again.
    put("a.conllu", OWLS.repeat(3));
    put("sub/b.conllu", OWLS.repeat(2));
    put("c.conllu", OWLS);
    put("d.conllu", OWLS);
    Flaky.MOVED.clear();
    Flaky.PLANNED.add("race d.conllu");
    Flaky.PLANNED.addAll(List.of("open a.conllu", "read b.conllu", "write sub", "rename c.conllu"));

    Run job = mirror("--model", MODEL);

    job.succeeds();
    assertThat(Flaky.PLANNED).isEmpty();
    assertThat(job.err()).contains("wrote 4 documents", ": 14 words");
    assertThat(Flaky.MOVED).containsOnlyOnce("a.conllu", "b.conllu", "c.conllu");
    assertThat(visible(output))
        .containsOnlyKeys("a.conllu", "sub/b.conllu", "c.conllu", "d.conllu");
    assertThat(Run.of("run", "tagged", "-m", MODEL, "-i", input, "-o", output).err())
        .contains("skipped 4 documents");
  }

  @Test
  void passingErrorWhileParsingLosesNoRowAndDoublesNone() throws IOException {
    put("a.conllu", OWLS.repeat(2));
    put("b.conllu", OWLS);
    Flaky.PLANNED.addAll(List.of("open a.conllu", "read b.conllu"));

    job("tagged", "elsewhere:" + input, output, "--model", MODEL, "--partitions=1").succeeds();

    assertThat(Flaky.PLANNED).isEmpty();
    assertThat(tokens().count()).isEqualTo(6);
  }

  @Test
  void mirrorResumesAndRedoesWhatHasChanged() throws IOException {
    for (String name : List.of("done.conllu", "changed.conllu", "missing.conllu", "b.txt")) {
      put(name, OWLS);
    }
    put("broken.conllu", "1\tOwls\n3\thunt\n");
    assertThat(mirror("-m", MODEL).exit()).isOne();
    Files.writeString(output.resolve("done.conllu"), "corrected");
    Files.move(output.resolve("missing.conllu"), output.resolve(".yicun-1f.tmp"));
    Files.createFile(output.resolve("_UNFINISHED"));
    for (String name : List.of("changed.conllu", "broken.conllu", "b.md")) {
      put(name, OWLS.replace("Owls", "Bats"));
    }

    assertThat(mirror("-m", MODEL).err())
        .contains("redoing changed.conllu: the input has changed")
        .contains("wrote 4 documents", "skipped 2 documents");

    assertThat(visible(output))
        .hasSize(6)
        .containsEntry("done.conllu", "corrected")
        .containsKeys("missing.conllu", "broken.conllu", "b.txt.conllu", "b.md.conllu");
    assertThat(output.resolve("changed.conllu")).content().contains("Bats");
    assertThat(mirror("-m", MODEL, "--overwrite").err()).contains("wrote 6 documents");
    assertThat(output.resolve("done.conllu")).content().contains("Owls");
  }

  @Test
  void modelThatWasSentToTheExecutorsIsFoundByItsBareName() throws IOException {
    put("a.conllu", OWLS);
    // What spark-submit does for --files.
    LocalSpark.session().sparkContext().addFile(Path.of(MODEL).toAbsolutePath().toString());

    mirror("--model", "arc-eager.yicun").succeeds();

    assertThat(output.resolve("a.conllu")).content().contains("\troot\t");
  }

  @Test
  void readsAParquetTable() {
    Path table = folder.resolve("table");
    LocalSpark.session().sql("select 7L as key, 'Yes' as body").write().parquet(table.toString());

    job(ENGLISH, table, output, "--table=parquet", "--id-column=key", "--text-column=body")
        .succeeds();

    assertThat(tokens().select("document", "form").collectAsList())
        .containsExactly(RowFactory.create(7L, "Yes"));
  }

  @Test
  void keepsTheWordsOfATableThatIsCutAlready() throws IOException {
    Path table = put("t.csv", "text\nIt isn't\n");

    job("english-text", table, output, "--table=csv", "--input-format=tokens").succeeds();

    assertThat(tokens().select("form").collectAsList())
        .containsExactlyInAnyOrder(RowFactory.create("It"), RowFactory.create("isn't"));
  }

  @Test
  void numbersTheRowsOfCsvAndListsAMalformedOne() throws IOException {
    Path table = put("t.csv", "n;text\n1;\"Say\n\"\"\"\n2;one;too many\n3;\n4;Yes\n");

    Run job = job(ENGLISH, table, output, "--table=csv", "--read-option=sep=;", "--partitions=2");

    assertThat(job.err()).contains("wrote 3 documents", "\n  2: the record is malformed");
    assertThat(tokens().collectAsList())
        .extracting(row -> row.get(0), row -> row.getAs("form"))
        .containsExactlyInAnyOrder(
            tuple(1L, "Say"), tuple(1L, "\""), tuple(2L, null), tuple(4L, "Yes"));
  }

  @Test
  void writesJsonAsConlluWithAnIdForEachDocumentAndSentence() throws IOException {
    Path table =
        put(
            "t.json",
            """
            {"id": "a b", "text": "Birds sing.\\n\\nFish swim."}
            {"id": "cut", "text": "Bir
            {"id": "c", "text": "Yes"}
            {"id": "none"}
            """);

    Run job =
        job(
            ENGLISH,
            table,
            output,
            "--table=json",
            "--id-column=id",
            "--format=conllu",
            "--partitions=1");

    assertThat(job.err()).contains("wrote 3 documents", "1 document failed", "\"cut\"");
    String conllu;
    try (Stream<Path> files = Files.list(output)) {
      conllu = Files.readString(files.filter(f -> f.toString().endsWith(".txt")).findAny().get());
    }
    assertThat(conllu.lines().filter(line -> line.contains("id = ")))
        .containsExactly(
            "# newdoc id = a_b",
            "# sent_id = a_b-1",
            "# sent_id = a_b-2",
            "# newdoc id = c",
            "# sent_id = c-1");
    assertThat(conllu).endsWith("\n\n").doesNotContain("\n\n\n");
  }

  @Test
  void neverWritesAmongTheInputsOrAnEarlierOutput() throws IOException {
    Path file = put("a.conllu", TEXT);
    Path link = Files.createSymbolicLink(folder.resolve("link"), input);
    Files.writeString(Files.createDirectory(output).resolve("old.conllu"), "old");

    job(ENGLISH, input, input).failsWith("must be outside the input");
    job(ENGLISH, input, link.resolve("new")).failsWith("must be outside the input");
    job(ENGLISH, input, output).failsWith("is not empty");
    job(ENGLISH, output, file).failsWith("it is a file");

    assertThat(contents(input)).isEqualTo(Map.of("a.conllu", TEXT));
    assertThat(contents(output)).isEqualTo(Map.of("old.conllu", "old"));
  }

  @Test
  void aMistakeIsOneLineAndLeavesNoOutput() throws IOException {
    Path table = put("t.json", "{\"body\": \"Yes\"}\n");

    job("missing.xml", input, output).failsWith("missing.xml");
    job("tagged", input, output, "-l", "tlh").failsWith("tlh");
    job(ENGLISH, folder.resolve("gone"), output).failsWith("gone", "no such file or folder");
    job(ENGLISH, "unknown:/in", output).failsWith("unknown:/in", "not a usable path");
    job(ENGLISH, folder.resolve("gone"), output, "--table=json").failsWith("gone");
    job(ENGLISH, table, output, "--table=json").failsWith("text", "body");

    assertThat(output).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--format=ptb",
        "--partitions=0",
        "--read-option=a=b",
        "--table=csv --encoding=Big5"
      })
  void badUsageIsExitCodeTwo(String flags) {
    Run job = job(ENGLISH, input, output, flags.split(" "));

    assertThat(job.exit()).isEqualTo(2);
    assertThat(job.err()).hasLineCount(2);
  }
}
