package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.text.segmenter.Span;
import org.yicun.internal.text.segmenter.Zones;

/**
 * Finds the surface tokens of a view's sentences. DKPro's {@code Token} is a word, and a multiword
 * token is a {@code SurfaceForm} over several, or several with one span and a rising order.
 */
final class CasTokens {
  private static final String ORDER = "order";

  private final String text;

  /** The longest surface form at each offset. */
  private final Map<Integer, SurfaceForm> surfaceForms = new HashMap<>();

  CasTokens(JCas cas) {
    this.text = Objects.requireNonNullElse(cas.getDocumentText(), "");
    cas.select(SurfaceForm.class).forEach(form -> surfaceForms.putIfAbsent(form.getBegin(), form));
  }

  /** DKPro's class has no accessor for this feature, and an older type system lacks it. */
  static int order(Token token) {
    Feature order = token.getType().getFeatureByBaseName(ORDER);
    return order == null ? 0 : token.getIntValue(order);
  }

  static void setOrder(Token token, int value) {
    Feature order = value == 0 ? null : token.getType().getFeatureByBaseName(ORDER);
    if (order != null) {
      token.setIntValue(order, value);
    }
  }

  List<SurfaceToken> of(CasSentence sentence) {
    List<Token> words = sentence.tokens();
    List<SurfaceToken> tokens = new ArrayList<>();
    for (int first = 0, next; first < words.size(); first = next) {
      int begin = words.get(first).getBegin();
      SurfaceForm surface = surfaceForms.get(begin);
      next = first + 1;
      while (next < words.size() && isSameToken(words.get(next - 1), words.get(next), surface)) {
        next++;
      }
      int end = words.get(next - 1).getEnd();
      String form = sentence.words().get(first).form();
      if (next > first + 1 && surface != null && surface.getValue() != null) {
        form = surface.getValue();
      } else if (next > first + 1 && begin >= 0 && begin < end && end <= text.length()) {
        form = new Span(begin, end).form(text);
      }
      boolean space = Zones.hasSpaceAt(text, end, next == words.size());
      tokens.add(new SurfaceToken(begin, end, form, next - first, space));
    }
    return tokens;
  }

  private static boolean isSameToken(Token before, Token word, @Nullable SurfaceForm surface) {
    return (surface != null
            && (word.getBegin() < surface.getEnd() || order(word) > 0)
            && word.getEnd() <= surface.getEnd())
        || (word.getBegin() == before.getBegin()
            && word.getEnd() == before.getEnd()
            && order(word) > order(before));
  }
}
