package org.yicun.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.UIMAFramework;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLInputSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.internal.cas.Xmi;
import org.yicun.internal.cli.Run;
import org.yicun.internal.format.Treebank;
import org.yicun.testing.Conll;

/** The bundled pipelines, and {@code parse} on the plain text that goes through them. */
class PipelinesTest {
  private static final String ENGLISH =
      "A title\n \nJohn's dog doesn't bark. 😀 It sleeps\nall day (and night).\n\n\n# 1 is _ here";
  private static final Map<String, String> TEXTS =
      Map.of(
          "english", ENGLISH,
          "chinese", "她买了苹果和香蕉。𠮷田先生来了！\n\n没有句号的标题\n\n我们用 Java 17 写程序。\n",
          "japanese", "𠮷田さんはりんごを買った。雨が降っている。\n\n見出し\n");

  @TempDir private Path folder;

  private String run(Object pipeline, String text, Object... flags) throws IOException {
    Path input = Files.createTempDirectory(folder, "in");
    Path output = Files.createTempDirectory(folder, "out");
    Files.writeString(input.resolve("a.txt"), text);
    Stream<Object> start = Stream.of("run", pipeline, "--input", input, "--output", output);
    Run.of(Stream.concat(start, Stream.of(flags)).toArray()).succeeds();
    try (Stream<Path> files = Files.list(output)) {
      return Files.readString(
          files.filter(f -> f.getFileName().toString().startsWith("a.")).findFirst().orElseThrow());
    }
  }

  /**
   * Rebuilds the text from the columns, checking the comments on the way, as UD's validator does.
   */
  private static String rebuild(String conllu) {
    assertThat(conllu).endsWith("\n\n");
    StringBuilder all = new StringBuilder();
    Set<String> ids = new HashSet<>();
    for (String block : conllu.replaceFirst("^# newdoc id = \\S+\n", "").split("\n\n")) {
      Matcher head =
          Pattern.compile("(# newpar\n)?# sent_id = (\\S+)\n# text = (.*)\n").matcher(block);
      assertThat(head.lookingAt() && ids.add(head.group(2))).as(block).isTrue();
      StringBuilder text = new StringBuilder();
      int number = 0;
      for (String row : block.substring(head.end()).split("\n")) {
        String[] columns = row.split("\t", -1);
        assertThat(columns).hasSize(10).allMatch(c -> c.matches("\\S+")).startsWith("" + ++number);
        text.append(columns[1]).append(columns[9].equals("SpaceAfter=No") ? "" : " ");
      }
      assertThat(text.toString().strip()).isEqualTo(head.group(3));
      all.append(head.group(1) == null ? "" : "¶ ").append(text);
    }
    return all.toString();
  }

  private static String asFile(String parsedFromStandardInput) {
    return parsedFromStandardInput.replace("# newdoc id = stdin\n", "# newdoc id = a.txt\n");
  }

  private static String normalized(String text) {
    return "¶ " + text.strip().replaceAll("\\s*\n\\s*\n\\s*", " ¶ ").replaceAll("\\s+", " ") + " ";
  }

  @ParameterizedTest
  @CsvSource({"english, en", "chinese, zh", "japanese, ja"})
  void parseAndRunAgreeAndTheTextCanBeRebuilt(String name, String language) throws IOException {
    String text = TEXTS.get(name);
    String parsed = Run.withInput(text, "parse", "--language", language).succeeds();
    assertThat(rebuild(parsed)).isEqualTo(normalized(text));
    assertThat(Conll.read(parsed)).allSatisfy(Treebank::checkTree);
    assertThat(run("pipelines/" + name + "-text.xml", text)).isEqualTo(asFile(parsed));
  }

  @Test
  void chineseCoordinationIsFound() {
    assertThat(Run.withInput("她买了苹果和香蕉。\n", "parse", "--language", "zh").succeeds())
        .contains("4\t苹果\t苹果\tNOUN\t_\t_\t2\tobj", "6\t香蕉\t香蕉\tNOUN\t_\t_\t4\tconj");
  }

  @Test
  void longTextGivesTheSameOnAnyNumberOfThreads() {
    String text = (ENGLISH + "\n\n").repeat(300);
    String one =
        Run.withInput(text, "parse", "-p", "arc-eager", "-l", "en", "--threads", 1).succeeds();
    assertThat(rebuild(one)).isEqualTo(normalized(text));
    assertThat(
            Run.withInput(text, "parse", "-p", "arc-eager", "-l", "en", "--threads", 3).succeeds())
        .isEqualTo(one);
  }

  @Test
  void xmiHoldsTheTextAsItWas() throws IOException {
    String xmi = Run.withInput(ENGLISH, "parse", "-l", "en", "--format", "xmi").succeeds();
    JCas cas = Types.newCas(List.of());
    new Xmi()
        .read("out", new ByteArrayInputStream(xmi.getBytes(StandardCharsets.UTF_8)), cas.getCas());
    assertThat(cas.getDocumentText()).isEqualTo(ENGLISH);
    assertThat(cas.getDocumentLanguage()).isEqualTo("en");
    assertThat(cas.select(Dependency.class).map(Dependency::getCoveredText))
        .contains("😀", "sleeps", "n't");
  }

  @Test
  void constituentsComeAsBrackets() throws IOException {
    String text = "The dog barked.\n";
    assertThat(run("english-constituents", text, "--format", "ptb"))
        .isEqualTo("(ROOT (S (NP (DT The) (NN dog)) (VP (VBD barked)) (. .)))\n")
        .isEqualTo(Run.withInput(text, "parse", "-l", "en", "--format", "ptb").succeeds());
  }

  @Test
  void openNlpAlsoEndsSentencesAtBlankLines() throws IOException {
    String parsed = run("pipelines/english-opennlp.xml", ENGLISH);
    assertThat(rebuild(parsed)).isEqualTo(normalized(ENGLISH));
    assertThat(parsed).contains("# text = A title\n", "\tdog\t_\tNOUN\t_\t");
  }

  @Test
  void copyWithAnotherComponentGivesThatComponentsTrees() throws IOException {
    String original = Files.readString(Path.of("pipelines/english-text.xml"));
    Path copy =
        Files.writeString(
            folder.resolve("fast.xml"), original.replace("HighOrderParser", "ArcEagerParser"));
    String text = Files.readString(Path.of("examples/corpus/market.txt")) + "\n" + ENGLISH;
    assertThat(run(copy, text))
        .isEqualTo(asFile(Run.withInput(text, "parse", "-p", "arc-eager", "-l", "en").succeeds()))
        .isNotEqualTo(run("english-text", text));
  }

  @Test
  void wordsAndTagsThatTheInputHasAreKeptAndMissingOnesAdded() throws IOException {
    Path example = Path.of("examples/en.conllu");
    String tagged = Files.readString(example);
    // Only parse also fills in the lemmas and the features.
    assertThat(run("english-text", tagged))
        .isEqualTo(Conll.blank(Run.of("parse", "-l", "en", example).succeeds(), 2, 5));
    assertThat(run("english-text", Conll.blank(tagged, 3, 4)))
        .contains(
            "# sent_id = en-1\n",
            "8\tmarket\tmarket\tNOUN\tNN\tNumber=Sing\t2\tobl\t_\tSpaceAfter=No\n");
  }

  @Test
  void textWithoutPipelineOrOverItsOwnFileIsRefused() throws IOException {
    Path text = Files.writeString(folder.resolve("a.txt"), "Hello there.\n");
    Run.of("parse", "-l", "en", text, "-o", text).failsWith("would overwrite the input");
    Run.of("parse", "-m", "models/en/arc-eager.yicun", "-l", "cs", text)
        .failsWith("a.txt", "plain text", "--language");
    assertThat(text).hasContent("Hello there.");
  }

  @Test
  void stockCpeRunsItsDescriptorAsItIs() throws Exception {
    Path result = Path.of("target/cpe-output/letters/reply.txt.conllu");
    Files.deleteIfExists(result);
    CollectionProcessingEngine cpe =
        UIMAFramework.produceCollectionProcessingEngine(
            UIMAFramework.getXMLParser()
                .parseCpeDescription(new XMLInputSource("pipelines/english-cpe.xml")));
    CompletableFuture<String> ending = new CompletableFuture<>();
    cpe.addStatusCallbackListener(
        (StatusCallbackListener)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {StatusCallbackListener.class},
                (proxy, method, arguments) ->
                    method.getName().matches("collectionProcessComplete|aborted")
                        && ending.complete(method.getName())));
    cpe.process();
    assertThat(ending.get()).isEqualTo("collectionProcessComplete");
    assertThat(Conll.arcs(Files.readString(result)))
        .isEqualTo(
            Conll.arcs(
                Run.of("parse", "-l", "en", "examples/corpus/letters/reply.txt").succeeds()));
  }
}
