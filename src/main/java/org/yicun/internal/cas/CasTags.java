package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.text.TaggingStep;

/** Writes the tags of a view. */
public final class CasTags {
  private final JCas cas;
  private final TypeMapping mapping;
  private final UserData userData;
  private final Map<String, Type> types = new HashMap<>();

  /** Prepares to tag a view. */
  public CasTags(JCas cas, TypeMapping mapping) {
    this.cas = cas;
    this.mapping = mapping;
    this.userData = new UserData(cas.getCas(), "PosValue", "coarseValue");
  }

  /**
   * Writes the tags of the tokens that had none, with some of their other layers, and records the
   * tagset under a component's name.
   */
  public void add(
      List<CasSentence> sentences,
      List<Sentence> tagged,
      TaggingStep tagger,
      CasMorphology morphology,
      String component) {
    for (int i = 0; i < sentences.size(); i++) {
      CasSentence sentence = sentences.get(i);
      if (!TaggingStep.lacksTags(sentence.toSentence())) {
        continue;
      }
      List<Word> words = tagged.get(i).words();
      for (int number = 1; number <= sentence.size(); number++) {
        Word word = words.get(number - 1);
        Word given = sentence.words().get(number - 1);
        POS pos = sentence.token(number).getPos();
        if (given.upos() == null && given.xpos() == null) {
          write(
              sentence.token(number), word.upos(), word.xpos() != null ? word.xpos() : word.upos());
        } else if (pos != null) {
          pos.setCoarseValue(word.upos());
          pos.setPosValue(word.xpos());
        }
      }
      morphology.complete(sentence.tokens(), words);
    }
    if (tagger.analyser() == null) {
      CasTagsets.record(cas, POS.class, component, tagger.model(), tagger.model().labels());
    } else {
      // Kuromoji does not list its dictionary's tags.
      CasTagsets.record(cas, POS.class, component, tagger.model(), List.of(), "unidic");
    }
    CasTagsets.markForeignTags(cas, sentences, i -> tagged.get(i).hasOwnTags());
  }

  /** Gives a token its tag, of the type that it maps to. An empty tag of the user's is filled. */
  void write(Token token, @Nullable String coarse, @Nullable String fine) {
    Type type =
        types.computeIfAbsent(
            mapping.keyOf(Objects.requireNonNullElse(coarse, ""), fine),
            tag -> mapping.typeOf(tag, cas.getCasType(POS.class), cas.getTypeSystem()));
    POS pos = token.getPos();
    if (pos == null || !userData.isOn(pos)) {
      if (pos != null) {
        pos.removeFromIndexes();
      }
      pos = (POS) cas.getCas().createAnnotation(type, token.getBegin(), token.getEnd());
      pos.addToIndexes();
      token.setPos(pos);
    }
    pos.setCoarseValue(coarse);
    pos.setPosValue(fine);
  }
}
