package org.yicun.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.penntree.PennTreebankCombinedReader;
import org.dkpro.core.io.penntree.PennTreebankCombinedWriter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.cli.Run;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.ToyTrees;

class ShiftReduceParserTest {
  private static final String CAT = "the/DT cat/NN saw/VBD the/DT dog/NN ./.";

  @TempDir private static Path folder;
  private static String model;

  @BeforeAll
  static void saveModel() throws IOException {
    model = Files.write(folder.resolve("toy.yicun"), ToyTrees.model().toBytes()).toString();
  }

  private static JCas parse(JCas cas, Object... parameters) throws UIMAException {
    Object[] all =
        Stream.concat(Stream.of("modelLocation", model), Arrays.stream(parameters)).toArray();
    createEngine(ShiftReduceParser.class, all).process(cas);
    return cas;
  }

  private static List<String> constituents(JCas cas) {
    return cas.select(Constituent.class)
        .map(c -> c.getType().getShortName() + " " + c.getCoveredText())
        .toList();
  }

  @Test
  void replacesTheTreesBetweenDkproPennReaderAndWriter() throws Exception {
    String trees =
        """
        (ROOT (S (NP (PRP She)) (VP (VBZ reads) (NP (DT a) (NN book))) (. .)))
        (ROOT (NP (NP (NNS Results)) (PRN (-LRB- -LRB-) (NP (NN Figure) (CD 2)) (-RRB- -RRB-))))
        """;
    // DKPro's reader loses a last tree that stands on one line.
    Path input = Files.writeString(folder.resolve("in.ptb"), trees.replace("(NP ", "\n  (ADJP "));
    Path output = folder.resolve("out.ptb");
    SimplePipeline.runPipeline(
        createReaderDescription(
            PennTreebankCombinedReader.class, "sourceLocation", input.toString(), "language", "en"),
        createEngineDescription(ShiftReduceParser.class),
        createEngineDescription(
            PennTreebankCombinedWriter.class,
            "targetLocation",
            output.toString(),
            "singularTarget",
            true));
    List<Sentence> written = ToyTrees.read(Files.readString(output));
    List<Sentence> expected =
        ToyTrees.read(Run.of("parse", "-l", "en", "--format", "ptb", input).succeeds());
    assertThat(written)
        .map(Sentence::tree)
        .isEqualTo(expected.stream().map(Sentence::tree).toList());
    assertThat(written.get(0).tree()).isEqualTo(ToyTrees.read(trees).get(0).tree());
    assertThat(written.get(1).words()).isEqualTo(ToyTrees.read(trees).get(1).words());
  }

  @Test
  void linksParentsAndChildrenWithoutPreterminals() throws UIMAException {
    JCas cas = parse(Documents.tagged("en", CAT));
    assertThat(constituents(cas))
        .containsExactlyInAnyOrder(
            "ROOT the cat saw the dog .",
            "S the cat saw the dog .",
            "NP the cat",
            "VP saw the dog",
            "NP the dog");
    for (Constituent node : cas.select(Constituent.class)) {
      assertThat(node.getChildren())
          .isNotEmpty()
          .allMatch(
              child ->
                  node.equals(
                      child instanceof Token t
                          ? t.getParent()
                          : ((Constituent) child).getParent()));
    }
    assertThat(cas.select(ROOT.class).single().getParent()).isNull();
    assertThat(cas.select(PennTree.class).asList()).isEmpty();
    assertThat(cas.select(TagsetDescription.class).map(TagsetDescription::getLayer))
        .containsExactlyInAnyOrder(Constituent.class.getName(), Dependency.class.getName());
  }

  @Test
  void replacesOldArcsAndItsOwnOutputButNotEnhancedArcs() throws UIMAException {
    JCas cas = Documents.tagged("en", CAT);
    Documents.addArc(cas, 1, 2, "old", "basic");
    Documents.addArc(cas, 1, 3, "mine", "enhanced");
    parse(parse(cas, "writePennTree", true), "writePennTree", true, "members", 1);
    assertThat(Documents.arcs(cas))
        .containsExactlyInAnyOrder(
            "Dependency DT/NP(cat,the)",
            "Dependency NP/S(saw,cat)",
            "ROOT root(saw,saw)",
            "Dependency mine(the,saw)",
            "Dependency DT/NP(dog,the)",
            "Dependency NP/VP(saw,dog)",
            "Dependency ./S(saw,.)");
    assertThat(constituents(cas)).hasSize(5);
    assertThat(cas.select(PennTree.class).single().getPennTree())
        .isEqualTo("(ROOT (S (NP (DT the) (NN cat)) (VP (VBD saw) (NP (DT the) (NN dog))) (. .)))");
  }

  @Test
  void layersThatAreOffAreLeftAlone() throws UIMAException {
    JCas cas = Documents.tagged("en", CAT);
    Documents.addArc(cas, 3, 2, "nsubj", "basic");
    parse(cas, "writeDependency", false, "mappingEnabled", false);
    assertThat(Documents.arcs(cas)).containsExactly("Dependency nsubj(saw,cat)");
    parse(cas, "writeConstituent", false);
    assertThat(constituents(cas)).contains("ROOT the cat saw the dog .", "Constituent the cat");
    assertThat(Documents.arcs(cas)).hasSize(6);
  }

  @Test
  void usesTheUsersMappingAndSkipsLongSentences() throws Exception {
    Path map =
        Files.writeString(
            folder.resolve("my.map"),
            "NP=" + Constituent.class.getPackageName() + ".QP\nS=" + ROOT.class.getName());
    JCas cas = Documents.tagged("en", "it/PRP " + CAT, CAT);
    parse(cas, "ConstituentMappingLocation", map.toString(), "maxSentenceLength", 6);
    assertThat(constituents(cas))
        .hasSize(5)
        .contains("QP the cat", "Constituent the cat saw the dog .");
  }

  @Test
  void negativeMembersAreRefused() {
    assertThatThrownBy(() -> createEngine(ShiftReduceParser.class, "members", -1))
        .hasRootCauseMessage("members must be 0 for all, or more, not -1");
  }
}
