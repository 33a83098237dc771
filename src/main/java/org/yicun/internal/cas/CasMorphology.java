package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.text.segmenter.Span;

/**
 * Gives tokens the {@code Lemma} and {@code MorphologicalFeatures} that they lack. One that is
 * indexed at a token's offsets counts as the token's, since some components do not link theirs.
 */
public final class CasMorphology {
  /** The value for a word without features. DKPro's writers would print a null as "null". */
  private static final String NO_FEATURES = "_";

  private record Setting(Feature feature, String value) {}

  private final Map<String, List<Setting>> settings = new HashMap<>();
  private final JCas cas;
  private final boolean writesLemmas;
  private final boolean writesFeatures;
  private final Set<Span> lemmaSpans;
  private final Set<Span> featureSpans;

  /** Prepares to write either layer, or both. */
  public CasMorphology(JCas cas, boolean writesLemmas, boolean writesFeatures) {
    this.cas = cas;
    this.writesLemmas = writesLemmas;
    this.writesFeatures = writesFeatures;
    this.lemmaSpans = spans(Lemma.class);
    this.featureSpans = spans(MorphologicalFeatures.class);
  }

  private Set<Span> spans(Class<? extends Annotation> type) {
    return cas.select(type).map(CasMorphology::span).collect(Collectors.toSet());
  }

  private static Span span(Annotation annotation) {
    return new Span(annotation.getBegin(), annotation.getEnd());
  }

  /** Returns a token's features as CoNLL-U lists them, or null. */
  static @Nullable String featuresOf(Token token) {
    String value = token.getMorph() == null ? null : token.getMorph().getValue();
    return NO_FEATURES.equals(value) ? null : value;
  }

  /**
   * Writes the lemmas and features of a sentence's words on its tokens. If any word has features,
   * all get the annotation: DKPro's writers of CoNLL-2006 and CoNLL-2009 otherwise drop them all.
   */
  public void complete(List<Token> tokens, List<Word> words) {
    boolean hasFeatures = writesFeatures && words.stream().anyMatch(w -> w.features() != null);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      Word word = words.get(i);
      if (writesLemmas
          && word.lemma() != null
          && token.getLemma() == null
          && !lemmaSpans.contains(span(token))) {
        Lemma lemma = new Lemma(cas, token.getBegin(), token.getEnd());
        lemma.setValue(word.lemma());
        lemma.addToIndexes();
        token.setLemma(lemma);
      }
      if (hasFeatures && token.getMorph() == null && !featureSpans.contains(span(token))) {
        token.setMorph(features(token, Objects.requireNonNullElse(word.features(), NO_FEATURES)));
      }
    }
  }

  private MorphologicalFeatures features(Token token, String value) {
    MorphologicalFeatures morph = new MorphologicalFeatures(cas, token.getBegin(), token.getEnd());
    for (Setting setting : settings.computeIfAbsent(value, this::settingsOf)) {
      morph.setStringValue(setting.feature, setting.value);
    }
    morph.setValue(value);
    morph.addToIndexes();
    return morph;
  }

  /**
   * As in DKPro's readers, {@code Case=Nom} also sets the feature {@code case}, if there is one.
   */
  private List<Setting> settingsOf(String value) {
    List<Setting> found = new ArrayList<>();
    for (String item : value.split("\\|", -1)) {
      int equals = item.indexOf('=');
      if (equals > 0) {
        String name = Character.toLowerCase(item.charAt(0)) + item.substring(1, equals);
        Feature feature = cas.getCasType(MorphologicalFeatures.class).getFeatureByBaseName(name);
        if (feature != null && feature.getRange().getName().equals(CAS.TYPE_NAME_STRING)) {
          found.add(new Setting(feature, item.substring(equals + 1)));
        }
      }
    }
    return found;
  }
}
