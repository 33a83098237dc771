package org.yicun.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.yicun.internal.server.InceptionDocument.IS_PREDICTION;
import static org.yicun.internal.server.LocalServer.assertRefused;
import static org.yicun.internal.server.LocalServer.ok;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.util.FSUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.format.Json;
import org.yicun.internal.pipeline.Types;
import org.yicun.testing.JsonValue;

/** Plays INCEpTION: UIMA writes the request, and reads the reply without leniency. */
class RecommenderServiceTest {
  private static final String TEXT =
      "The <🐦> dogs are barking .\n\tShe saw the man with a telescope .";

  @AutoClose private static final LocalServer SERVER = new LocalServer();

  private TypeSystemDescription types;
  private JCas cas;
  private List<Token> tokens;
  private String layer;
  private String feature;

  private void start(Class<? extends Annotation> type, String name) throws Exception {
    layer = type.getName();
    feature = name;
    types = CasCreationUtils.mergeTypeSystems(List.of(Types.ofDkpro()));
    types.getType(layer).addFeature(IS_PREDICTION, "", "uima.cas.Boolean");
    types.getType(layer).addFeature(feature + "_score", "", "uima.cas.Double");
    types.addType("webanno.custom.Note", "", "uima.tcas.Annotation");
    cas = CasCreationUtils.createCas(types, null, null).getJCas();
    cas.setDocumentText(TEXT);
    cas.setDocumentLanguage("en");
    Pattern.compile("\\S.*")
        .matcher(TEXT)
        .results()
        .forEach(m -> new Sentence(cas, m.start(), m.end()).addToIndexes());
    Pattern.compile("\\S+")
        .matcher(TEXT)
        .results()
        .forEach(m -> new Token(cas, m.start(), m.end()).addToIndexes());
    cas.addFsToIndexes(
        cas.getCas().createAnnotation(cas.getTypeSystem().getType("webanno.custom.Note"), 0, 3));
    tokens = cas.select(Token.class).asList();
  }

  private void arc(int head, int dependent, String label) {
    Dependency arc =
        new Dependency(cas, tokens.get(dependent).getBegin(), tokens.get(dependent).getEnd());
    arc.setGovernor(tokens.get(head));
    arc.setDependent(tokens.get(dependent));
    arc.setDependencyType(label);
    arc.addToIndexes();
  }

  private HttpResponse<String> send(String path, UnaryOperator<String> change) throws Exception {
    ByteArrayOutputStream xmi = new ByteArrayOutputStream();
    XmiCasSerializer.serialize(cas.getCas(), xmi);
    StringWriter typeSystem = new StringWriter();
    types.toXML(typeSystem);
    return SERVER.post(
        path,
        Reply.JSON,
        "{\"metadata\": {\"layer\": \"%s\", \"feature\": \"%s\", \"projectId\": 1, \"crossSentence\": false}, \"typeSystem\": %s, \"document\": {\"xmi\": %s, \"documentId\": 2}}"
            .formatted(
                layer,
                feature,
                Json.quote(typeSystem.toString(), new StringBuilder()),
                Json.quote(change.apply(xmi.toString(UTF_8)), new StringBuilder())));
  }

  private <T extends Annotation> List<T> suggestions(String path, Class<T> type) throws Exception {
    long before = cas.select(Annotation.class).count();
    String xmi = JsonValue.of(ok(send(path, text -> text))).text("document");
    XmiCasDeserializer.deserialize(new ByteArrayInputStream(xmi.getBytes(UTF_8)), cas.getCas());
    List<T> added =
        cas.select(type).filter(a -> FSUtil.getFeature(a, IS_PREDICTION, Boolean.class)).toList();
    assertThat(cas.getDocumentText()).isEqualTo(TEXT);
    assertThat(cas.select(Annotation.class).count()).isEqualTo(before + added.size());
    return added;
  }

  @Test
  void arcsCompleteTheAnnotatorsTree() throws Exception {
    start(Dependency.class, "DependencyType");
    // "man" as the root is nothing that a parser would choose.
    arc(9, 9, "root");
    arc(6, 12, null);
    List<Dependency> added = suggestions("/predict", Dependency.class);
    assertThat(added)
        .hasSize(tokens.size() - 1)
        .allSatisfy(
            arc -> {
              assertThat(FSUtil.getFeature(arc, "DependencyType_score", Double.class))
                  .isBetween(0.0, 1.0);
              assertThat(arc.getDependencyType()).isNotEmpty();
              assertThat(arc.getBegin()).isEqualTo(arc.getDependent().getBegin());
            });
    assertThat(FSUtil.getFeature(added.get(0), "DependencyType_score", Double.class)).isPositive();
    assertThat(added)
        .map(arc -> arc.getGovernor().getText() + ">" + arc.getCoveredText())
        .contains("barking>barking", "barking>are", "She>telescope")
        .doesNotContain("saw>saw")
        .noneMatch(arc -> arc.endsWith(">man"));
  }

  @Test
  void sentenceWhoseArcsMakeNoTreeIsLeftAlone() throws Exception {
    start(Dependency.class, "DependencyType");
    arc(6, 7, "dep");
    arc(7, 6, "dep");
    assertThat(suggestions("/en/predict", Dependency.class))
        .map(Dependency::getCoveredText)
        .containsExactly("The", "<🐦>", "dogs", "are", "barking", ".");
  }

  @Test
  void tagsAndLemmasGoWhereThereAreNone() throws Exception {
    start(POS.class, "coarseValue");
    POS own = new POS(cas, 0, 3);
    own.setCoarseValue("X");
    own.addToIndexes();
    assertThat(suggestions("/predict", POS.class))
        .hasSize(tokens.size() - 1)
        .map(tag -> tag.getCoveredText() + "/" + tag.getCoarseValue())
        .contains("dogs/NOUN", "She/PRON");
    List<Double> scores =
        cas.select(POS.class)
            .skip(1)
            .map(tag -> FSUtil.getFeature(tag, "coarseValue_score", Double.class))
            .toList();
    assertThat(scores).allMatch(score -> score > 0 && score <= 1);
    assertThat(scores.get(0))
        .as("a word that no treebank has, beside 'She'")
        .isLessThan(scores.get(5));
    assertThat(scores.get(5)).isGreaterThan(0.9);
    start(Lemma.class, "value");
    cas.setDocumentLanguage("x-unspecified");
    assertThat(suggestions("/predict", Lemma.class))
        .map(Lemma::getValue)
        .contains("dog", "be", "see");
  }

  @Test
  void whatCannotBeServedIsRefused(@TempDir Path folder) throws Exception {
    start(Lemma.class, "value");
    Path file = Files.writeString(folder.resolve("private.txt"), "private");
    assertRefused(
        send(
            "/predict",
            xmi ->
                xmi.replaceFirst(
                    "\\?>", "?><!DOCTYPE a [<!ENTITY e SYSTEM \"" + file.toUri() + "\">]>")),
        400,
        "DOCTYPE");
    assertRefused(send("/predict", xmi -> xmi.substring(0, 300)), 400, "not valid XML");
    assertRefused(
        send("/predict", xmi -> xmi.replaceFirst("sofaString=\"[^\"]*\"", "sofaString=\"a\"")),
        400,
        "not within the text");
    assertRefused(send("/klingon/predict", xmi -> xmi), 400, "does not exist");
    assertRefused(SERVER.post("/predict", Reply.JSON, "{}"), 400, "metadata.layer");
    feature = "begin";
    assertRefused(send("/predict", xmi -> xmi), 400, "cannot suggest");
  }
}
