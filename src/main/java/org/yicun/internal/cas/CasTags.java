package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.data.YicunException;

/** Finds the sentences of a view that have no tags, and writes tags for them. */
public final class CasTags {
  /** The bundled map from UPOS to DKPro's types. */
  public static final String UNIVERSAL_TAGS = "classpath:org/yicun/internal/cas/ud2-pos.map";

  private final JCas cas;
  private final TypeMapping mapping;
  private final Map<String, Type> types = new HashMap<>();

  /** The tags that some component has indexed without linking them, by where they begin. */
  private final BitSet tagged = new BitSet();

  /** Prepares to tag a view; the mapping is from UPOS. */
  public CasTags(JCas cas, TypeMapping mapping) {
    this.cas = cas;
    this.mapping = mapping;
    cas.select(POS.class)
        .filter(pos -> hasValue(pos) && pos.getBegin() >= 0)
        .forEach(pos -> tagged.set(pos.getBegin()));
  }

  private static boolean hasValue(@Nullable POS pos) {
    return pos != null && (pos.getPosValue() != null || pos.getCoarseValue() != null);
  }

  private boolean hasTag(Token token) {
    return hasValue(token.getPos()) || (token.getBegin() >= 0 && tagged.get(token.getBegin()));
  }

  /**
   * Tags each sentence in which no token has a tag, and tells whether there was one.
   *
   * @throws YicunException if a document with text lacks a layer; the message names the step
   */
  public boolean addMissing(UnaryOperator<List<Word>> tagger) {
    if (CasSegments.areMissing(cas)) {
      throw new YicunException("there are no tokens; run a segmenter before the tagger");
    }
    if (!cas.select(Token.class).isEmpty() && cas.select(Sentence.class).isEmpty()) {
      throw new YicunException("there are no sentences; run a sentence splitter before the tagger");
    }
    boolean added = false;
    for (Sentence sentence : cas.select(Sentence.class).asList()) {
      List<Token> tokens =
          cas.select(Token.class).coveredBy(sentence.getBegin(), sentence.getEnd()).asList();
      if (!tokens.isEmpty() && tokens.stream().noneMatch(this::hasTag)) {
        List<Word> words =
            tagger.apply(
                tokens.stream()
                    .map(
                        token ->
                            Word.of(Objects.requireNonNullElse(token.getText(), ""), null, null))
                    .toList());
        for (int i = 0; i < tokens.size(); i++) {
          write(tokens.get(i), words.get(i));
        }
        added = true;
      }
    }
    return added;
  }

  private void write(Token token, Word word) {
    Type type =
        types.computeIfAbsent(
            Objects.requireNonNullElse(word.upos(), ""),
            tag -> mapping.typeOf(tag, cas.getCasType(POS.class), cas.getTypeSystem()));
    POS pos = (POS) cas.getCas().createAnnotation(type, token.getBegin(), token.getEnd());
    pos.setCoarseValue(word.upos());
    pos.setPosValue(word.xpos() != null ? word.xpos() : word.upos());
    pos.addToIndexes();
    if (token.getPos() != null) {
      token.getPos().removeFromIndexes();
    }
    token.setPos(pos);
  }
}
