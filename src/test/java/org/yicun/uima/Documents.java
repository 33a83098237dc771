package org.yicun.uima;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;

/** Builds and reads documents for the annotators' tests. */
final class Documents {
  private Documents() {}

  /** Builds the document {@code doc-1} from sentences such as {@code Birds/NOUN sing/VERB}. */
  static JCas tagged(String language, String... sentences) throws UIMAException {
    return fill(JCasFactory.createJCas(), language, sentences);
  }

  /** Builds the same document in an empty view. */
  static JCas fill(JCas cas, String language, String... sentences) {
    DocumentMetaData.create(cas).setDocumentId("doc-1");
    cas.setDocumentLanguage(language);
    StringBuilder text = new StringBuilder();
    for (String sentence : sentences) {
      int start = text.length();
      for (String word : sentence.split(" ")) {
        String[] parts = word.split("/");
        Token token = new Token(cas, text.length(), text.length() + parts[0].length());
        if (parts.length > 1) {
          token.setPos(new POS(cas, token.getBegin(), token.getEnd()));
          token.getPos().setPosValue(parts[1]);
          token.getPos().addToIndexes();
        }
        token.addToIndexes();
        text.append(parts[0]).append(' ');
      }
      new Sentence(cas, start, text.length() - 1).addToIndexes();
    }
    cas.setDocumentText(text.toString());
    return cas;
  }

  /** Adds an arc between tokens, counted from 1 over the document. */
  static Dependency addArc(JCas cas, int head, int dependent, String label, String flavor) {
    Token token = cas.select(Token.class).get(dependent - 1);
    Dependency arc = new Dependency(cas, token.getBegin(), token.getEnd());
    arc.setDependent(token);
    arc.setGovernor(cas.select(Token.class).get(head - 1));
    arc.setDependencyType(label);
    arc.setFlavor(flavor);
    arc.addToIndexes();
    return arc;
  }

  /** Lists the arcs as {@code TYPE label(head,dependent)}. */
  static List<String> arcs(JCas cas) {
    return cas.select(Dependency.class)
        .map(
            arc ->
                "%s %s(%s,%s)"
                    .formatted(
                        arc.getType().getShortName(),
                        arc.getDependencyType(),
                        arc.getGovernor().getText(),
                        arc.getDependent().getText()))
        .toList();
  }
}
