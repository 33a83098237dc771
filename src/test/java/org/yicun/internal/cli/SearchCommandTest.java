package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.testing.Conll;

class SearchCommandTest {
  private static final String OBJECTS = "pattern { V [upos=VERB]; V -[obj]-> O }";
  private static final String MADE =
      "# sent_id = a-1\n"
          + Conll.sentence("She/PRON/2/nsubj made/VERB/0/root a/DET/4/det decision/NOUN/2/obj");
  private static final String TOOK = Conll.sentence("took/VERB/0/root decision/NOUN/1/obj");
  private static final String TEA = Conll.sentence("made/VERB/0/root tea/NOUN/1/obj");
  private static final String NONE = Conll.sentence("Birds/NOUN/2/nsubj sing/VERB/0/root");

  @TempDir Path folder;

  private static Run search(String input, Object... arguments) {
    return Run.withInput(input, Stream.concat(Stream.of("search"), Stream.of(arguments)).toArray());
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** Counts columns without the product's own table. */
  private static int columnOf(String part, String line) {
    return line.substring(0, line.indexOf(part)).chars().map(c -> c >= 0x3000 ? 2 : 1).sum();
  }

  @Test
  void aConcordanceAlignsTheHitsInEveryScriptAndNamesTheirPlaces() {
    String chinese = Conll.sentence("她们/PRON/2/nsubj 买/VERB/0/root 苹果/NOUN/2/obj");
    String japanese =
        Conll.sentence(
            "コンピューター/NOUN/2/nmod 本/NOUN/23/obj"
                + " とても/ADV/23/advmod".repeat(20)
                + " 買う/VERB/0/root"
                + " です/AUX/23/aux".repeat(20));
    List<String> lines =
        search(MADE + NONE + chinese + japanese, OBJECTS).succeeds().lines().toList();

    assertThat(lines).hasSize(3);
    assertThat(lines.get(0)).contains("She [made] a [decision]").endsWith("<stdin>:1  a-1");
    assertThat(lines.get(1)).contains("[买] [苹果]").endsWith("<stdin>:10  3");
    assertThat(lines.get(2)).containsPattern("\\[本].*….*\\[買う].*…");
    assertThat(lines).map(line -> columnOf("[", line)).containsOnly(30);
    assertThat(lines).map(line -> columnOf("<stdin>", line)).containsOnly(78);
  }

  @Test
  void colourTakesThePlaceOfBracketsAndTheCorpusGivesTheTerminalNoCommands() {
    assertThat(search(TEA, OBJECTS, "--color").succeeds())
        .contains("\033[1;31mmade\033[0m \033[1;31mtea\033[0m");
    assertThat(search(TEA.replace("tea", "\033[2J"), OBJECTS, "--no-color").succeeds())
        .contains("[made]")
        .doesNotContain("\033");
  }

  @Test
  void aWordOfAMultiwordTokenIsShownAsItsTextSpellsIt() {
    String range = "1-2\t%s\t_\t_\t_\t_\t_\t_\t_\t_\n";
    String input =
        range.formatted("don't")
            + Conll.sentence("do/AUX/0/root n't/PART/1/dep")
            + range.formatted("ao")
            + Conll.sentence("a/ADP/0/root o/DET/1/dep").replace("\ta\t", "\tà\t");

    assertThat(search(input, "pattern { X [deprel=dep] }").succeeds()).contains("do[n't]", "[ao]");
  }

  @Test
  void countsOneKeyAndGivesTwoTheirLogDice() {
    String input = MADE + MADE + MADE + TOOK + TEA + NONE;

    assertThat(search(input, OBJECTS, "--count", "V.form").succeeds())
        .isEqualTo("V.form\tcount\nmade\t4\ntook\t1\n");
    // 14 + log2(2 * 3 / (4 + 4)), and 14 + log2(2 * 1 / (4 + 1))
    assertThat(search(input, OBJECTS, "--count", "V.form,O.form").succeeds())
        .isEqualTo(
            """
            V.form\tO.form\tcount\tlogDice
            made\tdecision\t3\t13.58
            made\ttea\t1\t12.68
            took\tdecision\t1\t12.68
            """);
    assertThat(
            search(input, "pattern { e: V -> O; O [upos=NOUN] }", "--count", "e.label,delta(V,O)")
                .succeeds())
        .contains("obj\t2\t3\t", "obj\t1\t2\t", "nsubj\t-1\t1\t");
  }

  @Test
  void writesEachMatchingSentenceOnceAndEachMatchAsJson() {
    assertThat(
            search(MADE + NONE + TEA, "pattern { V -[obj|det]-> O }", "--format", "conllu")
                .succeeds())
        .isEqualTo(MADE + TEA);
    assertThat(search(NONE + TEA, OBJECTS, "--format", "tree").succeeds())
        .startsWith("# <stdin>: 2  made tea\n");
    String json =
        search(NONE + TEA.replace("tea", "t\"a"), OBJECTS, "--format", "jsonl").succeeds();

    assertThat(json)
        .hasLineCount(1)
        .startsWith("{\"file\": \"<stdin>\", \"line\": 4, \"doc\": \"stdin\", \"id\": \"2\", ")
        .contains("\"nodes\": {\"V\": {\"id\": 1, \"form\": \"made\"", "\"form\": \"t\\\"a\"")
        .endsWith(
            "\"edges\": [{\"name\": null, \"head\": 1, \"dependent\": 2, \"deprel\": \"obj\", \"enhanced\": false}]}\n");
  }

  @Test
  void aPageShowsTheSentencesThatMatchAndSaysWhenItIsFull() throws IOException {
    Path page = folder.resolve("hits.html");
    Run run = search(NONE + TEA.repeat(5001), OBJECTS, "-o", page);

    assertThat(run.succeeds()).isEmpty();
    assertThat(run.err()).contains("only the first 5000 sentences");
    assertThat(Files.readString(page))
        .contains("5,001 matches in 5,001 of 5,002 sentences", "V: VERB", "V -[obj]-&gt; O")
        .doesNotContain("Birds");
  }

  @Test
  void readsFoldersInOrderAndParsesOnlyWhatHasNoTree() throws IOException {
    write("corpus/a.conllu", Conll.sentence("Birds/VERB/0/root sing/NOUN/1/obj"));
    write("corpus/b/text.txt", "She bought apples.");
    write("corpus/c.conllu", TEA + Conll.sentence("He/PRON sold/VERB pears/NOUN"));
    Path corpus = folder.resolve("corpus");
    String all = search("", OBJECTS, corpus, "--language", "en").succeeds();

    assertThat(all)
        .hasLineCount(4)
        .containsSubsequence(
            "[Birds] [sing]",
            "a.conllu:1",
            "[bought] [apples].",
            "text.txt:1",
            "[tea]",
            "[sold] [pears]");
    Run trees = search("", OBJECTS, corpus, "--include", "*.conllu");
    assertThat(trees.succeeds()).hasLineCount(2);
    assertThat(trees.err()).contains("1 of 3 sentences have words without a head");
    assertThat(
            search(
                    TEA.replace("obj", "odd"),
                    OBJECTS,
                    "-l",
                    "en",
                    "--existing-dependencies",
                    "replace")
                .succeeds())
        .contains("[made] [tea]");
  }

  @Test
  void textIsEnhancedIfTheRequestNeedsItAndATreebankOnlyIfAsked() {
    String request = "pattern { V -[E:nsubj]-> S }";
    String tree =
        Conll.sentence("Ann/PROPN/2/nsubj sang/VERB/0/root and/CCONJ/4/cc danced/VERB/2/conj");

    assertThat(search("Ann sang and danced.", request, "-l", "en").succeeds())
        .contains("[Ann] sang and [danced]");
    assertThat(search(tree, request).err()).contains("no enhanced arcs", "--enhanced");
    assertThat(search(tree, request, "-l", "en", "--enhanced").succeeds()).hasLineCount(2);
  }

  @Test
  void withoutALanguageTextIsParsedInItsOwnAndAMixWithTreebanksIsPointedOut() throws IOException {
    write("corpus/a.txt", "The old man bought three apples at the market yesterday.");
    write("corpus/b.conllu", TEA);
    Run run = search("", OBJECTS, folder.resolve("corpus"));
    String parsed =
        Run.of("parse", "-l", "en", "--text", "The children sang and danced all night.").succeeds();

    assertThat(run.succeeds()).hasLineCount(2).containsSubsequence("[apples]", "[tea]");
    assertThat(run.err()).hasLineCount(1).contains("a.txt has no trees", "--include");
    assertThat(search(parsed, "pattern { V -[E:nsubj]-> S }", "--enhanced").succeeds())
        .contains("[children] sang and [danced]");
  }

  @Test
  void aFeatureThatNoWordHasIsNamed() {
    Run run = search(TEA, "pattern { V [lema=make] }", "--count", "V.Tens");

    assertThat(run.succeeds()).isEqualTo("V.Tens\tcount\n");
    assertThat(run.err()).contains("'lema'", "'Tens'", "0 matches in 0 of 1 sentences");
  }

  @Test
  void aFailedSearchLeavesTheOldOutputAndNeverOverwritesItsInput() throws IOException {
    Path old = write("corpus/hits.conllu", TEA);

    search("", OBJECTS, folder.resolve("corpus"), "-o", old).failsWith("would overwrite the input");
    search(MADE + Conll.sentence("a/X/7/dep"), OBJECTS, "-o", old).failsWith("<stdin>:7");
    assertThat(old).hasContent(TEA);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--count=X.lemma",
        "--count=V.lemma,O.lemma,V.upos",
        "--count=V#O",
        "--count=V.lemma --format=jsonl",
        "--count=V.lemma -o=table.html",
        "--format=xmi",
        "-o=hits.xlsx"
      })
  void badUsageHasItsOwnExitCode(String flags) {
    Object[] arguments = Stream.concat(Stream.of(OBJECTS), Stream.of(flags.split(" "))).toArray();

    assertThat(search(TEA, arguments).exit()).isEqualTo(2);
  }
}
