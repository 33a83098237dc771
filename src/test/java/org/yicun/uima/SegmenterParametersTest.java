package org.yicun.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.cas.CasExport;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.format.Format;
import org.yicun.internal.sentence.Header;
import org.yicun.internal.text.segmenter.ToyContractions;
import org.yicun.testing.ToyText;

/** DKPro's segmenter parameters, the user's own cuts, and tokens that differ from their text. */
class SegmenterParametersTest {
  private static final String TEXT = "the weather it rains a lot";

  /** Returns a document with a heading, and then a paragraph. */
  private static JCas zoned() throws UIMAException {
    JCas cas = JCasFactory.createText(TEXT, "en");
    new Heading(cas, 0, 11).addToIndexes();
    new Paragraph(cas, 12, TEXT.length()).addToIndexes();
    return cas;
  }

  private static JCas segment(JCas cas, Object... parameters) throws UIMAException {
    createEngine(Segmenter.class, parameters).process(cas);
    return cas;
  }

  private static String conllu(JCas cas) {
    StringBuilder out = new StringBuilder();
    CasExport export = new CasExport(cas, "text", true);
    CasSentence.read(cas)
        .forEach(sentence -> Format.CONLLU.write(export.convert(sentence, Header.NONE), out));
    return out.toString();
  }

  @Test
  void zonesEndSentencesAndStrictOnesAreAllThatIsCut() throws UIMAException {
    String[] paragraphs = {Paragraph.class.getName()};
    assertThat(ToyText.sentences(segment(zoned(), "zoneTypes", paragraphs)))
        .containsExactly("the weather", "it rains a lot");
    assertThat(ToyText.sentences(segment(zoned(), "zoneTypes", paragraphs, "strictZoning", true)))
        .containsExactly("it rains a lot");
    assertThat(
            ToyText.sentences(segment(zoned(), "zoneTypes", new String[0], "inputFormat", "lines")))
        .containsExactly(TEXT);
  }

  @Test
  void badParametersAreNamed() {
    String[] two = {Paragraph.class.getName(), Heading.class.getName()};
    assertThatThrownBy(() -> segment(zoned(), "zoneTypes", two, "strictZoning", true))
        .hasStackTraceContaining("strictZoning takes at most one");
    assertThatThrownBy(() -> segment(zoned(), "zoneTypes", new String[] {"my.Zone"}))
        .hasStackTraceContaining("my.Zone");
    assertThatThrownBy(() -> segment(zoned(), "inputFormat", "words"))
        .hasStackTraceContaining("text, lines or tokens");
  }

  @Test
  void eachLayerCanBeLeftOutAndAddedLater() throws UIMAException {
    JCas sentences = segment(zoned(), "writeToken", false);
    assertThat(sentences.select(Token.class).count()).isZero();
    JCas tokens = segment(zoned(), "writeSentence", false);
    assertThat(tokens.select(Sentence.class).count()).isZero();
    for (JCas cas : List.of(sentences, tokens)) {
      assertThat(ToyText.sentences(segment(cas))).containsExactly("the weather", "it rains a lot");
    }
  }

  @Test
  void viewWithOnlyTokensGetsSentencesOfThem() throws UIMAException {
    JCas cas = JCasFactory.createText("We don't know. They do.", "en");
    Pattern.compile("[^ .]+|\\.")
        .matcher(cas.getDocumentText())
        .results()
        .forEach(word -> new Token(cas, word.start(), word.end()).addToIndexes());
    assertThat(ToyText.sentences(segment(cas))).containsExactly("We don't know .", "They do .");
  }

  @Test
  void usersOwnCutsAreKept() throws UIMAException {
    String text = "It isn't late. We\nwait";
    assertThat(
            ToyText.sentences(segment(JCasFactory.createText(text, "en"), "inputFormat", "lines")))
        .containsExactly("It is n't late . We", "wait");
    assertThat(
            ToyText.sentences(segment(JCasFactory.createText(text, "xx"), "inputFormat", "tokens")))
        .containsExactly("It isn't late. We", "wait");
  }

  @Test
  void wordThatGoesOnAcrossLineBreakHasItsFormWithoutIt() throws UIMAException {
    JCas cas = segment(JCasFactory.createText("我们昨天在图书馆学\r\n习了很长时间。", "zh"));
    assertThat(cas.select(Token.class).filter(token -> token.getText().equals("学习")))
        .extracting(Token::getCoveredText)
        .containsExactly("学\r\n习");
    assertThat(conllu(cas)).contains("# text = 我们昨天在图书馆学习了很长时间。\n", "\t学习\t");
  }

  @Test
  void multiwordTokenIsSurfaceFormOverItsWords(@TempDir Path folder)
      throws IOException, UIMAException {
    Path model =
        Files.write(
            folder.resolve("m"), ToyContractions.MODEL.withMultiwordTokens(false).toBytes());
    JCas cas = JCasFactory.createText("Do gato it's 25 000.", "pt");
    segment(cas, "modelLocation", model.toString(), "multiwordTokens", true);
    assertThat(cas.select(SurfaceForm.class).map(SurfaceForm::getValue))
        .containsExactly("Do", "it's");
    assertThat(CasSentence.read(cas).get(0).tokens())
        .extracting(
            t ->
                t.getText()
                    + "@"
                    + t.getBegin()
                    + "/"
                    + t.getIntValue(t.getType().getFeatureByBaseName("order")))
        .containsExactly(
            "De@0/0", "o@1/0", "gato@3/0", "it@8/0", "'s@10/0", "25 000@13/0", ".@19/0");
    assertThat(conllu(cas)).contains("# text = Do gato it's 25 000.\n", "1-2\tDo\t", "4-5\tit's\t");
  }

  @Test
  void wordsOfOneSpanAreReadInTheirOrder() throws UIMAException {
    JCas cas = JCasFactory.createText("du", "fr");
    new Sentence(cas, 0, 2).addToIndexes();
    for (int order : new int[] {1, 0}) {
      Token token = new Token(cas, 0, 2);
      token.setText(order == 0 ? "de" : "le");
      token.setIntValue(token.getType().getFeatureByBaseName("order"), order);
      token.addToIndexes();
    }
    assertThat(conllu(cas)).contains("1-2\tdu\t", "\n1\tde\t", "\n2\tle\t");
  }
}
