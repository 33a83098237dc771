package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.CollectionReaderFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.penntree.PennTreebankCombinedReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.testing.Conll;
import org.yicun.testing.ToyTreebank;
import org.yicun.testing.ToyTrees;

/** XMI that DKPro Core wrote, as input to the commands. */
class XmiCommandsTest {
  @TempDir private Path folder;

  private Path convert(Class<? extends CollectionReader> reader, Path file) throws Exception {
    Path xmi = folder.resolve("xmi");
    SimplePipeline.runPipeline(
        CollectionReaderFactory.createReaderDescription(
            reader, "sourceLocation", file.toString(), "language", "en"),
        AnalysisEngineFactory.createEngineDescription(
            XmiWriter.class, "targetLocation", xmi.toString()));
    return xmi;
  }

  private byte[] train(String kind, Path treebank, Object... flags) throws IOException {
    Path model = folder.resolve("model.yicun");
    Stream<Object> start =
        Stream.of("train", kind, "--train", treebank, "--passes", 1, "-m", model);
    Run.of(Stream.concat(start, Stream.of(flags)).toArray()).succeeds();
    return Files.readAllBytes(model);
  }

  @Test
  void folderOfXmiTrainsTheSameDependencyParser() throws Exception {
    Path treebank = Files.writeString(folder.resolve("toy.conllu"), ToyTreebank.conllu(30, 1));
    assertThat(train("arc-eager", convert(ConllUReader.class, treebank)))
        .isEqualTo(train("arc-eager", treebank));
  }

  @Test
  void folderOfXmiTrainsTheSameConstituencyParser() throws Exception {
    String trace = "( (S (NP-SBJ (-NONE- *)) (VP (VB Go) (ADVP (ADVP (RB home))))) )\n";
    // DKPro's reader loses a last tree that is on one line.
    String trees = (trace + ToyTrees.treebank(30, 1)).replaceAll("(?m)\\)$", "\n )");
    Path treebank = Files.writeString(folder.resolve("toy.mrg"), trees);
    assertThat(
            train(
                "shift-reduce",
                convert(PennTreebankCombinedReader.class, treebank),
                "--members",
                1))
        .isEqualTo(train("shift-reduce", treebank, "--members", 1));
  }

  @Test
  void parseKeepsWhatItDoesNotKnowAndGivesTheSameTrees() throws Exception {
    Path example = Path.of("examples/en.conllu");
    Path xmi = convert(ConllUReader.class, example).resolve("en.conllu.xmi");
    String note = "<my:Note xmlns:my='http:///my.ecore' xmi:id='9999' remark='mine'/>";
    String input = Files.readString(xmi).replace("</xmi:XMI>", note + "</xmi:XMI>");
    String parsed =
        Run.withInput(input, "parse", "-p", "arc-eager", "-l", "en", "--format", "xmi").succeeds();
    assertThat(parsed).contains("remark=\"mine\"");
    Path expected = folder.resolve("expected.conllu");
    Run.of("parse", "-p", "arc-eager", "-l", "en", example, "-o", expected).succeeds();
    assertThat(Run.withInput(parsed, "eval", expected, "-").succeeds())
        .containsPattern("LAS\\s+100");
  }

  @Test
  void brokenXmiNamesTheLine() {
    String start = "<?xml version='1.0'?>\n<xmi:XMI xmlns:xmi='http://www.omg.org/XMI'>\n";
    Run.withInput(start + "<oops\n", "parse", "-l", "en").failsWith("<stdin>:4: not valid XMI");
  }

  @Test
  void xmiCannotMakeTheReaderOpenAnotherFile() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String doctype = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    Run.withInput(
            doctype + "<xmi:XMI xmlns:xmi='http://www.omg.org/XMI'>&e;</xmi:XMI>",
            "parse",
            "--input-format",
            "xmi",
            "-l",
            "en")
        .failsWith("not valid XMI", "DOCTYPE");
  }

  @Test
  void oneXmiFileHoldsOneInput() {
    Path example = Path.of("examples/en.conllu");
    assertThat(Run.of("parse", "-l", "en", "--format", "xmi", example, example).exit())
        .isEqualTo(2);
  }

  private static String toXmi(String parser, String sentence) {
    return Run.withInput(
            Conll.sentence(sentence), "parse", "-p", parser, "-l", "en", "--format", "xmi")
        .succeeds();
  }

  @ParameterizedTest
  @CsvSource({
    "end=\"9\", end=\"99\", the token at offsets 4 to 99 is not within the text",
    "_InitialView, other, the text is in the view 'other'"
  })
  void xmiThatCannotGiveItsSentencesIsRefused(String good, String bad, String message) {
    String xmi = toXmi("arc-eager", "She/PRON sings/VERB").replace(good, bad);
    Run.withInput(xmi, "parse", "-p", "arc-eager", "-l", "en").failsWith("<stdin>: ", message);
  }

  @Test
  void otherXmlIsNotTakenForXmi() {
    Run.withInput(
            "<html><p>Hello</p></html>",
            "parse",
            "-p",
            "arc-eager",
            "-l",
            "en",
            "--input-format",
            "xmi")
        .failsWith("<stdin>: not valid XMI: an element lacks its xmi:id");
  }

  @Test
  void parseWritesTheTypesAndTagsetsOfTheAnnotators() {
    String xmi = toXmi("arc-eager", "Sing/VERB and/CCONJ dance/VERB");
    assertThat(xmi).contains(":POS_CONJ ", "name=\"ud2\"", "org.yicun.uima.ArcEagerParser");
    assertThat(toXmi("shift-reduce", "She/PRON sings/VERB"))
        .contains("name=\"ptb\"", "name=\"NP/S\"", "org.yicun.uima.ShiftReduceParser");
  }
}
