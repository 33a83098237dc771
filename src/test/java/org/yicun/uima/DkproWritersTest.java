package org.yicun.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.TokenForm;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.io.conll.Conll2006Reader;
import org.dkpro.core.io.conll.Conll2006Writer;
import org.dkpro.core.io.conll.Conll2009Reader;
import org.dkpro.core.io.conll.Conll2009Writer;
import org.dkpro.core.io.conll.ConllUReader;
import org.dkpro.core.io.conll.ConllUWriter;
import org.dkpro.core.io.tei.TeiWriter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.yicun.internal.cas.CasExport;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.format.Format;
import org.yicun.internal.sentence.Header;

/** Takes a text with contractions through DKPro Core's writers, and back. */
class DkproWritersTest {
  private static final String TEXT = "O filho do professor foi à escola e comeu na cantina.";

  @TempDir private static Path folder;

  private static JCas cas;

  @BeforeAll
  static void parse() throws Exception {
    cas = JCasFactory.createText(TEXT, "pt");
    DocumentMetaData data = DocumentMetaData.create(cas);
    data.setDocumentId("a");
    data.setDocumentTitle("a");
    createEngine(Segmenter.class).process(cas);
    createEngine(PosTagger.class, "writeLemma", true, "writeMorph", true).process(cas);
    createEngine(ArcEagerParser.class).process(cas);
    createEngine(EnhancedDependencies.class).process(cas);
  }

  private static Path write(Class<? extends AnalysisComponent> writer) throws Exception {
    Path out = folder.resolve(writer.getSimpleName());
    createEngine(
            writer,
            "targetLocation",
            out.toString(),
            "filenameExtension",
            ".out",
            "writeCoveredText",
            false)
        .process(cas);
    return out.resolve("a.out");
  }

  private static JCas read(Class<? extends CollectionReader> reader, Path file) throws Exception {
    JCas read = JCasFactory.createJCas();
    createReader(reader, "sourceLocation", file.toString()).getNext(read.getCas());
    return read;
  }

  private static String conllu(JCas view) {
    CasSentence sentence = CasSentence.read(view).get(0);
    return Format.CONLLU.toText(new CasExport(view, "a", false).convert(sentence, Header.NONE));
  }

  private static List<String> columns(String conllu, boolean ranges, int... columns) {
    return conllu
        .lines()
        .filter(line -> line.matches(ranges ? "\\d.*" : "\\d+\t.*"))
        .map(line -> line.split("\t"))
        .map(row -> IntStream.of(columns).mapToObj(i -> row[i]).toList().toString())
        .toList();
  }

  /** WebAnno TSV finds an annotation's token by these offsets. */
  @Test
  void eachWordHasASpanOfItsOwn() {
    List<Token> tokens = cas.select(Token.class).asList();

    assertThat(tokens)
        .map(token -> token.getCoveredText() + "=" + token.getText())
        .containsSubsequence("d=de", "o=o", "à=a", "=a", "n=em", "a=a");
    for (int i = 1; i < tokens.size(); i++) {
      assertThat(tokens.get(i).getBegin())
          .isGreaterThan(tokens.get(i - 1).getBegin())
          .isGreaterThanOrEqualTo(tokens.get(i - 1).getEnd());
    }
  }

  @Test
  void conllUHasOneRangeForEachTokenAndTheSortedGraph() throws Exception {
    Path file = write(ConllUWriter.class);
    String own = conllu(cas);

    assertThat(own).contains("# text = " + TEXT, "3-4\tdo\t", "7-8\tà\t", ":conj:e\t");
    assertThat(columns(own, false, 8)).anyMatch(cell -> cell.contains("|"));
    assertThat(columns(Files.readString(file), true, 0, 1, 2, 3, 5, 6, 7, 8))
        .isEqualTo(columns(own, true, 0, 1, 2, 3, 5, 6, 7, 8));
    // DKPro's reader cuts an enhanced label at its first colon.
    assertThat(columns(conllu(read(ConllUReader.class, file)), true, 0, 1, 2, 5, 6, 7, 8))
        .isEqualTo(
            columns(own.replaceAll("(\\d:[a-z]+):[^|\t]+", "$1"), true, 0, 1, 2, 5, 6, 7, 8));
  }

  @Test
  void conll2006And2009KeepTheWordsTheirFeaturesAndTheTree() throws Exception {
    List<String> own = columns(conllu(cas), false, 1, 2, 5, 6, 7);

    assertThat(own).anyMatch(row -> row.contains("Number=")).anyMatch(row -> row.contains(", _,"));
    for (JCas read :
        List.of(
            read(Conll2006Reader.class, write(Conll2006Writer.class)),
            read(Conll2009Reader.class, write(Conll2009Writer.class)))) {
      // The reader of CoNLL-2009 does not link features to their tokens.
      for (MorphologicalFeatures morph : read.select(MorphologicalFeatures.class)) {
        read.select(Token.class).at(morph.getBegin(), morph.getEnd()).single().setMorph(morph);
      }
      assertThat(columns(conllu(read), false, 1, 2, 5, 6, 7)).isEqualTo(own);
    }
  }

  @Test
  void teiHasTheWordsSideBySideInTheText() throws Exception {
    Element sentence =
        (Element)
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(write(TeiWriter.class).toFile())
                .getElementsByTagName("s")
                .item(0);
    NodeList words = sentence.getElementsByTagName("*");

    assertThat(sentence.getTextContent()).isEqualTo(TEXT);
    assertThat(IntStream.range(0, words.getLength()).mapToObj(i -> (Element) words.item(i)))
        .allMatch(word -> word.getParentNode().equals(sentence))
        .map(word -> word.getTextContent() + "/" + word.getAttribute("lemma"))
        .isEqualTo(
            cas.select(Token.class)
                .map(t -> t.getCoveredText() + "/" + t.getLemmaValue())
                .toList());
  }

  @Test
  void withoutFormsAContractionStaysWhole() throws Exception {
    JCas plain = JCasFactory.createText(TEXT, "pt");
    createEngine(Segmenter.class, "writeForm", false).process(plain);

    assertThat(plain.select(Token.class).map(Token::getText)).contains("do", "à", "na");
    assertThat(plain.select(TokenForm.class).count() + plain.select(SurfaceForm.class).count())
        .isZero();
  }
}
