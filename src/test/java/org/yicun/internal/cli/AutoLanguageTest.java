package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.TextParser;
import org.yicun.data.ParsedSentence;

class AutoLanguageTest {
  private static final String ENGLISH = "We waited for the last train. It never came.";
  private static final String PORTUGUESE =
      "Ontem fomos para a casa da minha irmã, que não estava lá.";
  private static final String POLISH =
      "Wczoraj kupiliśmy jabłka na targu, a potem poszliśmy do domu.";
  private static final String FROZEN = "src/test/resources/frozen/v2/pipeline.yicun";

  /** It keeps the models loaded from one command to the next. */
  private static TextParser parser;

  @TempDir private Path folder;

  @BeforeAll
  static void load() {
    parser = TextParser.bundled("auto");
    List.of(ENGLISH, PORTUGUESE).forEach(parser::parse);
  }

  @AfterAll
  static void release() {
    parser = null;
  }

  private Path table(String... rows) throws IOException {
    Files.createDirectories(folder.resolve("in"));
    return Files.writeString(
        folder.resolve("in/rows.jsonl"),
        Stream.of(rows)
            .map(row -> "{\"text\": \"%s\"}\n".formatted(row))
            .collect(Collectors.joining()));
  }

  private static List<String> languages(String conllu) {
    return conllu.lines().filter(l -> l.startsWith("# lang = ")).map(l -> l.substring(9)).toList();
  }

  private static String words(String conllu) {
    return conllu.replaceAll("(?m)^#.*\n", "");
  }

  private static String named(String language, String text) {
    return Run.withInput(text, "parse", "-l", language).succeeds();
  }

  @Test
  void documentGetsWhatItsLanguageWouldGiveAndOneComment() {
    Run run = Run.withInput(ENGLISH, "parse");
    assertThat(run.succeeds().replaceFirst("# lang = en\n", "")).isEqualTo(named("en", ENGLISH));
    assertThat(run.out().split("\n\n", -1)[0]).contains("# lang = en\n");
    assertThat(run.err()).isEmpty();
    assertThat(Run.withInput(ENGLISH, "parse", "-l", "AUTO").succeeds()).isEqualTo(run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"english", "eng", "English"})
  void languageMayBeNamed(String name) {
    assertThat(named(name, ENGLISH)).isEqualTo(named("en", ENGLISH));
    assertThat(Run.withInput(ENGLISH, "parse", "-l", name, "--format", "xmi").succeeds())
        .contains("language=\"en\"");
  }

  @Test
  void rowsKeepTheirOrderAndEachGetsItsLanguage() throws IOException {
    String out = Run.of("parse", table(ENGLISH, PORTUGUESE, "", ENGLISH, PORTUGUESE)).succeeds();
    assertThat(languages(out)).containsExactly("en", "pt", "en", "pt");
    assertThat(words(out))
        .isEqualTo(words(named("en", ENGLISH) + named("pt", PORTUGUESE)).repeat(2));
  }

  @Test
  void shortRowTakesTheLanguageOfItsNeighbours() throws IOException {
    Run run =
        Run.of("parse", table("OK", "12:30", PORTUGUESE, "Top!", PORTUGUESE, ENGLISH, "Pizza"));
    assertThat(languages(run.succeeds())).containsExactly("pt", "pt", "pt", "pt", "pt", "en", "en");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void languageThatIsNotInstalledIsRefusedByName() throws IOException {
    Run.withInput(POLISH, "parse").failsWith("<stdin>:1", "Polish (pl)", "not installed");
    Run.withInput("ትናንት ከገበያ ፖም ገዝተን ወደ ቤት ሄድን።", "view").failsWith("Yicun does not know");
    Run.of("parse", table(POLISH, POLISH)).failsWith("rows.jsonl:1", "Polish");
    Run.withInput(POLISH, "parse", "-l", "polski").failsWith("'pl' (Polish)");
  }

  @Test
  void rowInSuchALanguageIsLeftOutWithAWarning() throws IOException {
    Run run = Run.of("parse", table(ENGLISH, POLISH, PORTUGUESE, POLISH));
    assertThat(languages(run.succeeds())).containsExactly("en", "pt");
    assertThat(run.err()).hasLineCount(1).contains("rows.jsonl:2", "record 2 and 1 more", "Polish");
  }

  @Test
  void paragraphInAnotherLanguageThanItsDocumentGetsAWarning() {
    Run run = Run.withInput((ENGLISH + "\n\n").repeat(5) + POLISH, "parse");
    assertThat(languages(run.succeeds())).containsExactly("en");
    assertThat(run.err()).hasLineCount(1).contains("<stdin>:11", "Polish", "parsed as English");
  }

  @Test
  void doubtBetweenAnInstalledLanguageAndAnotherIsNeverSilent() {
    Run run = Run.withInput("Unha casa grande", "parse");
    assertThat(run.succeeds()).isNotEmpty();
    assertThat(run.err()).contains("may be in Galician");
  }

  @Test
  void commentInTheInputIsObeyedAndNotRepeated() {
    String once = Run.withInput(ENGLISH, "parse").succeeds();
    assertThat(Run.withInput(once, "parse").succeeds()).isEqualTo(once);
    assertThat(languages(Run.withInput(named("en", ENGLISH), "parse").succeeds()))
        .containsExactly("en");
    String stated =
        "# lang = pt\n1\tthe\t_\t_\t_\t_\t_\t_\t_\t_\n2\twindow\t_\t_\t_\t_\t_\t_\t_\t_\n\n";
    assertThat(Run.withInput(stated, "parse", "--format", "jsonl").succeeds())
        .containsPattern("\"language\": ?\"pt\"");
  }

  @Test
  void runAndXmiGiveWhatParseGives() throws IOException {
    Path rows = table(ENGLISH, POLISH, PORTUGUESE, ENGLISH);
    String parsed = Run.of("parse", rows).succeeds();
    Path in = rows.getParent();
    Files.writeString(in.resolve("polish.txt"), POLISH);
    List<List<String>> ways =
        List.of(
            List.of("text"), List.of("multilingual-text"), List.of("english-text", "-l", "auto"));
    for (List<String> way : ways) {
      Path out = folder.resolve(way.get(0));
      String line = "run\n" + String.join("\n", way) + "\n-i\n" + in + "\n-o\n" + out;
      Run run = Run.of(line.lines().toArray());
      assertThat(run.err())
          .contains("left out the record 2", "1 document failed", "polish.txt", "Polish");
      assertThat(out.resolve("rows.conllu")).hasContent(parsed);
    }
    Path tagged = Files.createDirectory(folder.resolve("tagged"));
    Files.writeString(tagged.resolve("rows.conllu"), parsed);
    Run.of("run", "tagged", "-i", tagged, "-o", folder.resolve("again")).succeeds();
    assertThat(folder.resolve("again/rows.conllu")).hasContent(parsed);
    Path xmi = folder.resolve("rows.xmi");
    Run.of("parse", rows, "-o", xmi).succeeds();
    assertThat(xmi).content().contains("language=\"mul\"");
    assertThat(words(Run.of("parse", xmi).succeeds())).isEqualTo(words(parsed));
  }

  @Test
  void viewParsesPlainText() {
    assertThat(Run.withInput(PORTUGUESE, "view").succeeds())
        .isEqualTo(Run.withInput(PORTUGUESE, "view", "-l", "pt").succeeds());
  }

  @Test
  void ownModelIsNotMixedWithDetection() {
    assertThat(Run.withInput(ENGLISH, "parse", "-l", "auto", "-m", FROZEN).exit()).isEqualTo(2);
    assertThat(Run.withInput(ENGLISH, "parse", "--tagger-model", FROZEN).err())
        .contains("--language");
  }

  @Test
  void ownLanguageOnTheClassPathIsChosenAndKeepsItsCode() throws IOException {
    Path models = Files.createDirectories(folder.resolve("org/yicun/models"));
    for (String code : List.of("pl", "eng", "wo")) {
      Files.copy(Path.of(FROZEN), models.resolve("pipeline-" + code + ".yicun"));
    }
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertThat(languages(Run.withInput(POLISH, "parse").succeeds())).containsExactly("pl");
      assertThat(named("eng", ENGLISH))
          .isEqualTo(named("wo", ENGLISH))
          .isNotEqualTo(named("en", ENGLISH));
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void javaApiDetectsEachText() {
    assertThat(parser.parse(ENGLISH)).map(ParsedSentence::language).containsExactly("en", "en");
    ParsedSentence scored = parser.withScoredTrees(2).parse(PORTUGUESE).get(0);
    assertThat(scored.language()).isEqualTo("pt");
    assertThat(scored.scoredTrees()).hasSize(2);
    assertThat(parser.parse(" ")).isEmpty();
    assertThatThrownBy(() -> parser.parse(POLISH)).hasMessageContaining("Polish");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2 tbsp tahini\n1 tsp sumac\n200 g bulgur\n3 shallots, minced\nparsley\ncilantro\n1 zucchini\npaprika\nfeta",
        "mascarpone, ricotta, espresso, ladyfingers, cocoa, marsala, vanilla, amaretto, sugar, eggs",
        "water, glycerin, dimethicone, niacinamide, tocopherol, panthenol, xanthan gum, citric acid",
        "bolts\nwashers\ngrommets\nrivets\ndowels\nsandpaper\nvarnish\nturpentine\nchisels"
      })
  void listOfRareWordsGetsNoWarning(String list) {
    for (String language : List.of("en", "auto")) {
      Run run = Run.withInput(list, "parse", "-l", language, "--input-format", "text");
      assertThat(run.succeeds()).isNotEmpty();
      assertThat(run.err()).isEmpty();
    }
  }
}
