package org.yicun.testing;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;

/** Running text for the tests of segmenters and taggers. */
public final class ToyText {
  private ToyText() {}

  /** Returns the toy treebank with no space before a full stop, or with none at all. */
  public static String conllu(int sentences, long seed, boolean spaced) {
    String row = spaced ? "_(?=\n\\d+\t\\.\t)" : "_(?=\n)";
    return ToyTreebank.conllu(sentences, seed).replaceAll(row, "SpaceAfter=No");
  }

  /** Returns a document that has been through some annotators. */
  public static JCas process(String language, String text, AnalysisEngine... engines)
      throws UIMAException {
    JCas cas = JCasFactory.createText(text, language);
    for (AnalysisEngine engine : engines) {
      engine.process(cas);
    }
    return cas;
  }

  /** Lists the sentences, with a space between their tokens. */
  public static List<String> sentences(JCas cas) {
    return list(cas, Token::getText);
  }

  /** Lists the sentences as {@code word/coarseValue/posValue}. */
  public static List<String> tags(JCas cas) {
    return list(cas, t -> t.getText() + "/" + t.getPos().getCoarseValue() + "/" + t.getPosValue());
  }

  private static List<String> list(JCas cas, Function<Token, String> show) {
    return cas.select(Sentence.class)
        .map(
            sentence ->
                cas.select(Token.class)
                    .coveredBy(sentence)
                    .map(show)
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
