package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.testing.JsonValue;

/** The output for data tools, read back with Jackson and FastCSV. */
class DataFormatsTest {
  private static final String TEXT =
      "  Birds 🐦 sing.  They don't\nswim.\n\n\nShe said \"a\\b\" to 𝒳 twice.\n";
  private static final String MULTIWORD =
      """
      1-2\tdon't\t_\t_\t_\t_\t_\t_\t_\t_
      1\tdo\tdo\tAUX\tVBP\t_\t_\t_\t_\t_
      2\tn't\tnot\tPART\tRB\tPolarity=Neg\t_\t_\t_\t_
      3-4\twanna\t_\t_\t_\t_\t_\t_\t_\tSpaceAfter=No
      3\twant\twant\tVERB\tVB\t_\t_\t_\t0:root|3.1:conj:and\tGloss=🐦
      4\tto\tto\tPART\tTO\t_\t_\t_\t_\t_
      5\t🐦\t_\tSYM\tNFP\t_\t_\t_\t_\t_

      """;

  @TempDir private Path folder;

  private static Run parse(String input, Object... flags) {
    return Run.withInput(
        input,
        Stream.concat(Stream.of("parse", "-l", "en", "-p", "arc-eager"), Stream.of(flags))
            .toArray());
  }

  private static List<JsonValue> json(String input, Object... flags) {
    return JsonValue.lines(
        parse(input, Stream.concat(Stream.of("--format", "jsonl"), Stream.of(flags)).toArray())
            .succeeds());
  }

  private static void assertOffsetsCountIn(String text, List<JsonValue> sentences) {
    StringBuilder spelled = new StringBuilder();
    for (JsonValue sentence : sentences) {
      assertThat(sentence.sliceOf(text)).isEqualTo(sentence.text("text"));
      for (JsonValue word : sentence.list("words")) {
        assertThat(word.sliceOf(text)).isEqualTo(word.text("form"));
        spelled.append(word.text("form"));
      }
    }
    assertThat(spelled).hasToString(text.replaceAll("\\s", ""));
  }

  @Test
  void sentenceIsALineWithEveryColumn() {
    JsonValue sentence = json("", "--text", "The birds are singing.", "--confidence").get(0);
    assertThat(sentence.fields().keySet())
        .containsExactly("doc", "id", "language", "text", "start", "end", "words");
    assertThat(sentence.fields())
        .containsAllEntriesOf(Map.of("doc", "text", "id", "1", "language", "en", "end", 22));
    JsonValue word = sentence.list("words").get(1);
    assertThat(word.fields())
        .containsAllEntriesOf(
            Map.of("id", 2, "lemma", "bird", "upos", "NOUN", "xpos", "NNS", "head", 4))
        .containsEntry("feats", Map.of("Number", "Plur"))
        .containsEntry("deprel", "nsubj");
    assertThat((Double) word.fields().get("confidence")).isBetween(0.1, 1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "lines", "tokens"})
  void offsetsCountCodePoints(String format) {
    assertOffsetsCountIn(TEXT, json(TEXT, "--input-format", format, "--multiword-tokens"));
    String windows = TEXT.replace("\n", "\r\n");
    assertOffsetsCountIn(windows, json("", "--input-format", format, "--text", windows));
  }

  @Test
  void offsetsCountInEachRecord() {
    String first = "One 🐦 sings.\r\nTwo sing.\r\n\r\nNone does.";
    List<JsonValue> sentences =
        json(
            "{\"text\": \"%s\"}\n{\"text\": \" Dogs bark.\"}\n"
                .formatted(first.replace("\r\n", "\\r\\n")));
    assertOffsetsCountIn(first, sentences.stream().filter(s -> s.text("doc").equals("1")).toList());
    assertOffsetsCountIn(
        " Dogs bark.", sentences.stream().filter(s -> s.text("doc").equals("2")).toList());
  }

  @Test
  void offsetsSurviveXmiAndTokenRanges() {
    List<JsonValue> direct = json(TEXT, "--multiword-tokens");
    assertOffsetsCountIn(TEXT, json(parse(TEXT, "--format", "xmi").succeeds()));
    String conllu = parse(TEXT, "--offsets", "--multiword-tokens").succeeds();
    assertThat(conllu).contains("\tdon't\t_\t_\t_\t_\t_\t_\t_\tTokenRange=22:27\n");
    assertThat(parse(conllu, "--offsets").succeeds()).isEqualTo(conllu);
    assertThat(
            json(conllu).stream().flatMap(s -> s.list("words").stream()).map(w -> w.sliceOf(TEXT)))
        .containsExactlyElementsOf(
            direct.stream()
                .flatMap(s -> s.list("words").stream())
                .map(w -> w.text("form"))
                .toList());
  }

  @Test
  void listedWordsCountInATextWithASentenceToALine() {
    String text = "don't wanna🐦\ndon't wanna🐦";
    List<JsonValue> sentences = json(MULTIWORD + MULTIWORD + "# newdoc id = b\n" + MULTIWORD);
    JsonValue second = sentences.get(1);
    assertThat(second.text("id")).isEqualTo("2");
    assertThat(second.fields()).containsEntry("start", 13);
    assertThat(second.list("words"))
        .map(word -> word.sliceOf(text))
        .containsExactly("do", "n't", "wanna", "wanna", "🐦");
    assertThat(second.list("multiword_tokens").get(1).fields())
        .isEqualTo(Map.of("first", 3, "last", 4, "form", "wanna", "start", 19, "end", 24));
    assertThat(second.list("words").get(2).fields())
        .containsEntry("misc", Map.of("Gloss", "🐦"))
        .containsEntry(
            "deps",
            List.of(
                Map.of("head", 0, "deprel", "root"), Map.of("head", "3.1", "deprel", "conj:and")));
    assertThat(sentences.get(2).fields()).containsEntry("doc", "b").containsEntry("start", 0);
    assertThat(parse(MULTIWORD, "--offsets").succeeds())
        .contains("\tSpaceAfter=No|TokenRange=6:11\n", "\tGloss=🐦\n", "\tTokenRange=11:12\n");
  }

  @Test
  void tsvHasTheValuesOfConllu() {
    List<String[]> rows =
        parse(TEXT, "--format", "tsv").succeeds().lines().map(row -> row.split("\t", -1)).toList();
    assertThat(String.join(" ", rows.get(0)))
        .isEqualTo(
            "doc_id paragraph_id sentence_id sentence start end term_id token_id token lemma upos"
                + " xpos feats head_token_id dep_rel deps misc language confidence");
    assertThat(rows.subList(1, rows.size()))
        .map(row -> Stream.of(row).skip(7).limit(10).map(c -> c.isEmpty() ? "_" : c).toList())
        .containsExactlyElementsOf(
            parse(TEXT)
                .succeeds()
                .lines()
                .filter(line -> line.contains("\t"))
                .map(line -> List.of(line.split("\t")))
                .toList());
    String[] last = rows.get(rows.size() - 1);
    int length = TEXT.codePointCount(0, TEXT.length());
    assertThat(List.of(last[0], last[1], last[5], last[6]))
        .containsExactly("stdin", "2", "" + (length - 1), "" + (rows.size() - 1));
  }

  @Test
  void csvKeepsFormulasAsText() {
    String csv =
        parse("=1+1 @home +a -b \"c,d\" é\n", "--input-format", "tokens", "--format", "csv")
            .succeeds();
    assertThat(csv).startsWith("\uFEFFdoc_id,").endsWith("\r\n");
    List<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(csv.substring(1)).stream().toList();
    assertThat(rows)
        .map(row -> row.getField("token"))
        .containsExactly("'=1+1", "'@home", "'+a", "'-b", "\"c,d\"", "é");
    assertThat(rows)
        .flatMap(NamedCsvRecord::getFields)
        .noneMatch(Pattern.compile("^[-=+@]").asPredicate());
  }

  @ParameterizedTest
  @CsvSource({
    "a.jsonl,jsonl",
    "a.json,jsonl",
    "a.TSV,tsv",
    "a.csv,csv",
    "a.conllx,conllx",
    "a.conll,conllu",
    "a.txt,conllu"
  })
  void extensionChoosesTheFormat(String name, String format) throws IOException {
    parse(MULTIWORD, "-o", folder.resolve(name)).succeeds();
    assertThat(Files.readString(folder.resolve(name)))
        .isEqualTo(parse(MULTIWORD, "--format", format).succeeds());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tex", "a.xlsx", "a.html", "a.xml.gz"})
  void extensionOfAnotherFormatIsRefusedUnlessAFormatIsNamed(String name) {
    Run refused = parse(MULTIWORD, "-o", folder.resolve(name));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("parse writes no .");
    assertThat(folder).isEmptyDirectory();
    parse(MULTIWORD, "--format", "conllu", "-o", folder.resolve(name)).succeeds();
  }

  @Test
  void tableOfTextsIsNotReplacedByItsParse() throws IOException {
    Path table = Files.writeString(folder.resolve("a.csv"), "id,text\n1,Birds sing.\n");
    parse("", table, "-o", table).failsWith("would overwrite the input");
  }

  @Test
  void runWritesWhatParseDoes() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Path file = Files.writeString(in.resolve("a.txt"), TEXT);
    Path table =
        Files.writeString(
            in.resolve("b.csv"), "id,text\nx,The 🐦 sings. It flies.\ny,\"\n\n Dogs bark.\"\n");
    Run.of("run", "english-text", "-i", in, "-o", folder.resolve("out"), "--format", "tsv")
        .succeeds();
    assertThat(Files.readString(folder.resolve("out/a.tsv")))
        .isEqualTo(Run.of("parse", "-l", "en", "--format", "tsv", file).succeeds());
    assertThat(folder.resolve("out/b.tsv"))
        .hasContent(Run.of("parse", "-l", "en", "--format", "tsv", table).succeeds());
  }

  @Test
  void wordsInPlaceOfAFileGetAPointerToText() {
    Run.of("parse", "Birds sing.").failsWith("--text");
    Run.of("parse", "-l", "zh", "她买了苹果。").failsWith("--text");
    assertThat(parse("", "my book.txt").err()).contains("no such file").doesNotContain("--text");
    assertThat(parse("", "--text", "Birds", "sing").exit()).isEqualTo(2);
  }

  @Test
  void helpHasEveryOptionOnceAndTheCommonOnesFirst() {
    String help = Run.of("parse", "--help").succeeds();
    assertThat(help)
        .containsSubsequence(
            "Common options:",
            "--language=",
            "--text=",
            "Input:",
            "--encoding=",
            "Output:",
            "--offsets",
            "Parsing:",
            "--beam=",
            "Other options:",
            "--threads=")
        .containsOnlyOnce("--language=");
  }
}
