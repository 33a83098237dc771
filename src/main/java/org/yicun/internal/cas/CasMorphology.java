package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.yicun.data.Word;

/**
 * Gives tokens the {@code Lemma} and {@code MorphologicalFeatures} that they lack. One that is
 * indexed at a token's offsets counts as the token's, since some components do not link theirs.
 */
public final class CasMorphology {
  private final JCas cas;
  private final boolean writesLemmas;
  private final boolean writesFeatures;
  private final Set<List<Integer>> lemmaSpans;
  private final Set<List<Integer>> featureSpans;

  /** Prepares to write either layer, or both. */
  public CasMorphology(JCas cas, boolean writesLemmas, boolean writesFeatures) {
    this.cas = cas;
    this.writesLemmas = writesLemmas;
    this.writesFeatures = writesFeatures;
    this.lemmaSpans = spans(Lemma.class);
    this.featureSpans = spans(MorphologicalFeatures.class);
  }

  private Set<List<Integer>> spans(Class<? extends Annotation> type) {
    return cas.select(type).map(CasMorphology::span).collect(Collectors.toSet());
  }

  private static List<Integer> span(Annotation annotation) {
    return List.of(annotation.getBegin(), annotation.getEnd());
  }

  /** Writes a word's lemma and features on its token. */
  void complete(Token token, Word word) {
    if (writesLemmas
        && word.lemma() != null
        && token.getLemma() == null
        && !lemmaSpans.contains(span(token))) {
      Lemma lemma = new Lemma(cas, token.getBegin(), token.getEnd());
      lemma.setValue(word.lemma());
      lemma.addToIndexes();
      token.setLemma(lemma);
    }
    if (writesFeatures
        && word.features() != null
        && token.getMorph() == null
        && !featureSpans.contains(span(token))) {
      token.setMorph(features(token, word.features()));
    }
  }

  /**
   * As in DKPro's readers, {@code Case=Nom} also sets the feature {@code case}, if there is one.
   */
  private MorphologicalFeatures features(Token token, String value) {
    MorphologicalFeatures morph = new MorphologicalFeatures(cas, token.getBegin(), token.getEnd());
    for (String item : value.split("\\|", -1)) {
      int equals = item.indexOf('=');
      if (equals > 0) {
        String name = Character.toLowerCase(item.charAt(0)) + item.substring(1, equals);
        Feature feature = morph.getType().getFeatureByBaseName(name);
        if (feature != null && feature.getRange().getName().equals(CAS.TYPE_NAME_STRING)) {
          morph.setStringValue(feature, item.substring(equals + 1));
        }
      }
    }
    morph.setValue(value);
    morph.addToIndexes();
    return morph;
  }
}
