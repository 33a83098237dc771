package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.ExistingArcs;

/**
 * Writes what a parser has found into a view, with the descriptions of its labels.
 *
 * @param model the parser
 * @param component the annotator's name for those descriptions
 */
public record CasSyntax(JCas cas, ParserModel model, String component) {
  /**
   * Replaces the arcs of some sentences, and their confidences.
   *
   * @param policy what the parser did with the old arcs
   */
  public void writeArcs(
      CasArcs arcs, List<CasSentence> sentences, List<Sentence> parsed, ExistingArcs policy) {
    new CasConfidences(cas).replace(arcs, sentences, parsed, policy);
    List<String> labels = model.arcLabelsWith(parsed.stream().map(Sentence::arcs).toList());
    CasTagsets.record(cas, Dependency.class, component, model, labels);
  }

  /** Replaces the constituents of some sentences. */
  public void writePhrases(
      CasConstituents constituents, List<CasSentence> sentences, List<Sentence> parsed) {
    constituents.replace(sentences, parsed.stream().map(Sentence::requireTree).toList());
    CasTagsets.record(cas, Constituent.class, component, model, model.labels());
  }
}
