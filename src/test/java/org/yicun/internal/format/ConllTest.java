package org.yicun.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.tree.Arcs;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyTreebank;

class ConllTest {
  private static final String RICH =
      """
      # newdoc id = a
      # text = Don't go
      1-2\tDon't\t_\t_\t_\t_\t_\t_\t_\t_
      1\tDo\tdo\tAUX\tVB\tMood=Imp\t3\taux\t3:aux\t_
      2\tn't\tnot\tPART\tRB\t_\t3\tadvmod\t3:advmod\tGloss=a b
      2.1\tgo\tgo\tVERB\tVB\t_\t_\t_\t0:root\t_
      3\tgo on\tgo\tVERB\tVB\t_\t0\troot\t0:root\tSpaceAfter=No
      4\t#😀\t_\tSYM\tNFP\t_\t3\tdiscourse\t_\t_
      5\t_\t_\tSYM\tNFP\t_\t3\tpunct\t_\t_

      """;
  private static final String ROLES =
      """
      1\tcats\tcat\tkat\tNNS\tNN\tn=p\tn=s\t2\t1\tSBJ\tOBJ\t_\t_\tA0
      2\tsleep\tsleep\tsleep\tVBP\tVB\t_\t_\t0\t0\tROOT\tROOT\tY\tsleep.01\t_

      """;
  private static final String PLAIN =
      Conll.sentence("The/DET/2/det café/NOUN/0/root") + Conll.sentence("Go/VERB/0/root");

  private static String write(List<Sentence> sentences, Format format) {
    StringBuilder text = new StringBuilder();
    sentences.forEach(sentence -> format.write(sentence, text));
    return text.toString();
  }

  private static String clean(byte[] bytes) {
    return write(Conll.read(bytes), Format.CONLLU);
  }

  @Test
  void everythingSurvivesTheRoundTrip() {
    assertThat(write(Conll.read(RICH), Format.CONLLU)).isEqualTo(RICH);
  }

  @Test
  void commentsTokensAndAttributesAreTyped() {
    List<Sentence> read = Conll.read(RICH + "#newpar\n#sent_id=b 2\n" + PLAIN);
    Sentence first = read.get(0);
    assertThat(first.header())
        .extracting(Header::document, Header::startsDocument, Header::id)
        .containsExactly("a", true, null);
    assertThat(read.get(1).header())
        .extracting(Header::document, Header::startsDocument, Header::startsParagraph, Header::id)
        .containsExactly("a", false, true, "b 2");
    assertThat(first.text()).isEqualTo("Don't go on#😀 _");
    assertThat(first.tokens().get(0)).isEqualTo(new SurfaceToken(0, 5, "Don't", 2, true));
    assertThat(first.misc(2, "Gloss")).isEqualTo("a b");
    assertThat(first.misc(3, "After")).isNull();
    assertThat(first.line(3)).isEqualTo(7);
  }

  @Test
  void onlyTheKeySpaceAfterJoinsWords() {
    String rows = "1\ta\t_\tX\t_\t_\t_\t_\t_\t%s\n2\tb\t_\tX\t_\t_\t_\t_\t_\t_\n";
    assertThat(Conll.read(rows.formatted("CorrectSpaceAfter=No")).get(0).text()).isEqualTo("a b");
    assertThat(Conll.read(rows.formatted("CorrectSpaceAfter=Yes|SpaceAfter=No")).get(0).text())
        .isEqualTo("ab");
  }

  @Test
  void enhancedGraphIsTakenApartOnRequestAndCanBeReplaced() {
    Sentence sentence = Conll.read(RICH).get(0);
    EnhancedGraph.Node verb = new EnhancedGraph.Node(3, 0);
    EnhancedGraph.Node first = new EnhancedGraph.Node(1, 0);
    EnhancedGraph.Node root = new EnhancedGraph.Node(0, 0);
    assertThat(sentence.enhanced().edges())
        .hasSize(4)
        .contains(
            new EnhancedGraph.Edge(verb, first, "aux"),
            new EnhancedGraph.Edge(root, new EnhancedGraph.Node(2, 1), "root"));

    Sentence replaced =
        sentence.withEnhanced(
            () ->
                List.of(
                    new EnhancedGraph.Edge(verb, first, "x"),
                    new EnhancedGraph.Edge(root, first, "y")));
    assertThat(Format.CONLLU.toText(replaced))
        .contains("\taux\t0:y|3:x\t", "\tadvmod\t_\t", "1-2\t")
        .doesNotContain("2.1");

    String junk = RICH.replace("3:aux", "who knows");
    assertThat(write(Conll.read(junk), Format.CONLLU)).isEqualTo(junk);
    assertThatThrownBy(() -> Conll.read(junk).get(0).enhanced().edges())
        .hasMessageStartingWith("test.conllu:4: expected HEAD:LABEL");
  }

  @Test
  void oddSpellingsComeThrough() {
    String odd =
        RICH.replace("4\t#", "# within\n04\t#")
            .replace("go on", "go\fon")
            .replace("AUX", "aux")
            .replace("Don't\t_\t_\t_\t_", "Don't\t_\t_\t_\tTypo=Yes");
    assertThat(write(Conll.read(odd), Format.CONLLU)).isEqualTo(odd);
    assertThat(Conll.read(odd).get(0).words().get(0).upos()).isEqualTo("AUX");
  }

  @Test
  void newArcsChangeTwoColumnsOnly() {
    Sentence blanked = Conll.read(RICH).get(0).withArcs(Arcs.none(5));
    assertThat(write(List.of(blanked), Format.CONLLU)).isEqualTo(Conll.blank(RICH, 6, 7));
  }

  @Test
  void conll2009IsReadByItsPredictedColumnsAndWrittenWithBothArcs() {
    Sentence sentence = Conll.read(ROLES).get(0);
    assertThat(sentence.words().get(0)).isEqualTo(new Word("cats", null, "NN", "kat", "n=s"));
    assertThat(SystemArcs.of(sentence).arc(1)).isEqualTo(new Arc(1, 1, "OBJ"));
    assertThat(write(List.of(sentence), Format.CONLL09))
        .isEqualTo(ROLES.replace("2\t1\tSBJ\tOBJ", "2\t2\tSBJ\tSBJ"));
  }

  @ParameterizedTest
  @EnumSource(names = {"CONLLX", "CONLL09"})
  void olderFormatsGetWordsOnly(Format format) {
    String text = write(Conll.read(RICH), format);
    assertThat(text.lines().filter(line -> !line.isEmpty())).hasSize(5);
    assertThat(Conll.arcs(text)).isEqualTo(Conll.arcs(RICH));
  }

  @Test
  void rangeInConll2009DoesNotBringItsColumnsIntoConllU() {
    String range = "1-2\tcatsleep" + "\t_".repeat(12) + "\n";
    assertThat(write(Conll.read("# remark\n" + range + ROLES), Format.CONLLU))
        .isEqualTo("# remark\n" + write(Conll.read(ROLES), Format.CONLLU));
  }

  static Stream<String> layouts() {
    return Stream.of(
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace("\n", "\r"),
        (char) 0xFEFF + PLAIN,
        PLAIN.strip(),
        "\n" + PLAIN.replace("\n\n", "\n \n\t\n\n"),
        PLAIN.replace("\t", "  "),
        PLAIN.replace("_\n", "_\t\t\n"),
        PLAIN.replace("\t_\t_\n", "\n"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void layoutDoesNotMatter(String text) {
    assertThat(clean(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(PLAIN);
  }

  @Test
  void headerRowBecomesComment() {
    assertThat(write(Conll.read("ID\tFORM\n" + PLAIN), Format.CONLLU))
        .isEqualTo("# ID\tFORM\n" + PLAIN);
  }

  @ParameterizedTest
  @CsvSource({"UTF-16,zh", "UTF-16LE,ja", "GB18030,zh", "Shift_JIS,ja", "EUC-JP,ja"})
  void encodingIsDetected(String encoding, String language) throws IOException {
    String text = Files.readString(Path.of("examples", language + ".conllu"));
    assertThat(clean(text.getBytes(encoding))).isEqualTo(text);
  }

  @Test
  void encodingIsDetectedAfterMuchAscii() throws IOException {
    String text = ToyTreebank.conllu(600, 1) + PLAIN;
    assertThat(clean(text.getBytes("windows-1252"))).isEqualTo(text);
  }

  @Test
  void joinedGzipFilesAreReadWhole() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int member = 0; member < 2; member++) {
      try (OutputStream zip = new GZIPOutputStream(bytes)) {
        zip.write(PLAIN.getBytes(StandardCharsets.UTF_8));
      }
    }
    assertThat(clean(bytes.toByteArray())).isEqualTo(PLAIN + PLAIN);
  }

  @Test
  void damagedBytesAreReportedWithTheirLine() {
    byte[] bytes = (PLAIN + PLAIN).getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length / 2 + 3] = (byte) 0xFF;
    assertThatThrownBy(() -> Conll.read(bytes))
        .hasMessageStartingWith("test.conllu:6: the bytes here are not valid UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2;b;_|expected 10 columns, found 3",
        "2;b;X;_;_;1;dep;_;_|found 9 columns, but the sentence's first word has 10",
        "3;b;_;X;_;_;1;dep;_;_|expected word 2, found word 3",
        "1;b;_;X;_;_;1;dep;_;_|blank line missing",
        "2;b;_;X;_;_;7;dep;_;_|the head '7' is not a number from 0 to 2",
        "two;b;_;X;_;_;1;dep;_;_|starts with a word number"
      })
  void malformedLineIsNamed(String row, String cause) {
    String text = Conll.sentence("a/X/0/root").strip() + "\n" + row.replace(';', '\t');
    assertThatThrownBy(() -> Conll.read(text))
        .isInstanceOf(YicunException.class)
        .hasMessageStartingWith("test.conllu:2: ")
        .hasMessageContaining(cause);
  }

  @Property(tries = 500, seed = "1")
  void damagedInputGivesSentencesOrOurOwnError(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = (random.nextBoolean() ? RICH : ROLES).getBytes(StandardCharsets.UTF_8);
    for (int i = random.nextInt(4); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] =
          (byte)
              (random.nextBoolean() ? random.nextInt(256) : "\t\n 1_#".charAt(random.nextInt(6)));
    }
    try {
      assertThat(Conll.read(bytes)).allMatch(sentence -> sentence.arcs().size() == sentence.size());
    } catch (YicunException e) {
      assertThat(e).hasMessageStartingWith("test.conllu:");
    }
  }
}
