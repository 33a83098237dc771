package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.ExistingArcs;
import org.yicun.internal.tree.ParsedTree;
import org.yicun.uima.type.ArcConfidence;

/** Reads and writes the confidences of a view's arcs. */
public final class CasConfidences {
  private final JCas cas;
  private final IdentityHashMap<Token, ArcConfidence> byDependent = new IdentityHashMap<>();

  /**
   * Indexes the confidences that the view has now. A user's type system need not have their type.
   */
  public CasConfidences(JCas cas) {
    this.cas = cas;
    if (hasType()) {
      for (ArcConfidence confidence : cas.select(ArcConfidence.class)) {
        if (confidence.getDependency() != null) {
          byDependent.put(confidence.getDependency().getDependent(), confidence);
        }
      }
    }
  }

  private boolean hasType() {
    return cas.getTypeSystem().getType(ArcConfidence._TypeName) != null;
  }

  /** Returns a sentence with the confidences of its words, if they all have one. */
  public Sentence addTo(Sentence sentence, CasSentence annotated) {
    if (byDependent.isEmpty() || !annotated.tokens().stream().allMatch(byDependent::containsKey)) {
      return sentence;
    }
    float[] values = new float[sentence.size() + 1];
    for (int word = 1; word <= sentence.size(); word++) {
      values[word] = Objects.requireNonNull(byDependent.get(annotated.token(word))).getValue();
    }
    return sentence.withParses(List.of(new ParsedTree(sentence.arcs(), values)));
  }

  /**
   * Replaces the arcs of some sentences, and their confidences with them. A sentence that was
   * parsed without confidences is left with none.
   */
  public void replace(
      CasArcs arcs, List<CasSentence> sentences, List<Sentence> parsed, ExistingArcs policy) {
    IdentityHashMap<Token, Float> values = new IdentityHashMap<>();
    for (int i = 0; i < sentences.size(); i++) {
      float[] confidence = parsed.get(i).confidences();
      for (int word = 1; confidence != null && word <= sentences.get(i).size(); word++) {
        values.put(sentences.get(i).token(word), confidence[word]);
      }
    }
    if (!values.isEmpty() && !hasType()) {
      throw new YicunException(
          "writeConfidence needs the type "
              + ArcConfidence._TypeName
              + "; import it by that name into the type system");
    }
    sentences.stream()
        .flatMap(sentence -> sentence.tokens().stream())
        .map(byDependent::remove)
        .filter(Objects::nonNull)
        .forEach(old -> old.removeFromIndexes());
    arcs.replace(sentences, parsed.stream().map(Sentence::arcs).toList(), policy);
    for (Dependency arc :
        values.isEmpty() ? List.<Dependency>of() : cas.select(Dependency.class).asList()) {
      Float value = CasArcs.isBasic(arc) ? values.remove(arc.getDependent()) : null;
      if (value != null) {
        ArcConfidence confidence =
            new ArcConfidence(cas, arc.getDependent().getBegin(), arc.getDependent().getEnd());
        confidence.setDependency(arc);
        confidence.setValue(value);
        confidence.addToIndexes();
      }
    }
  }
}
