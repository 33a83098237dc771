package org.yicun.internal.text.tagger;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;

/** Says how likely a tagger's network finds the values of one layer, such as UPOS. */
public final class TagProbabilities {
  private TagProbabilities() {}

  /**
   * Returns the probability of each tagged word's value: the sum of the softmax over the
   * combinations of tags and features that have it. It is not calibrated. It is NaN for a value
   * that the model does not choose, and for a model without a network.
   */
  public static List<float[]> of(
      TaggerModel model, List<List<Word>> tagged, Function<Word, @Nullable String> layer) {
    List<float[]> result = tagged.stream().map(words -> new float[words.size()]).toList();
    result.forEach(sentence -> Arrays.fill(sentence, Float.NaN));
    if (model.hasNetwork()) {
      NetworkTagger tagger = model.network();
      List<@Nullable String> values = tagger.inventory().analyses().stream().map(layer).toList();
      List<List<Word>> pieces =
          tagged.stream().flatMap(s -> TaggerModel.pieces(s).stream()).toList();
      var found =
          tagger
              .network()
              .run(
                  pieces.stream()
                      .map(
                          p ->
                              NetworkTagger.input(p, tagger.keys(), tagger.ids(), tagger.vectors()))
                      .toList(),
                  (index, scores) -> {
                    float[] sums = new float[values.size()];
                    float[] piece = new float[pieces.get(index).size()];
                    for (int word = 0; word < piece.length; word++) {
                      tagger.inventory().scoreCombinations(scores.row(word), sums);
                      piece[word] = share(sums, values, layer.apply(pieces.get(index).get(word)));
                    }
                    return piece;
                  })
              .iterator();
      for (float[] sentence : result) {
        for (int from = 0; from < sentence.length; from += TaggerModel.LONGEST_PIECE) {
          float[] piece = found.next();
          System.arraycopy(piece, 0, sentence, from, piece.length);
        }
      }
    }
    return result;
  }

  private static float share(
      float[] scores, List<@Nullable String> values, @Nullable String value) {
    float highest = Float.NEGATIVE_INFINITY;
    for (float score : scores) {
      highest = Math.max(highest, score);
    }
    double all = 0;
    double own = 0;
    for (int i = 0; i < scores.length; i++) {
      double weight = Math.exp(scores[i] - highest);
      all += weight;
      own += value != null && value.equals(values.get(i)) ? weight : 0;
    }
    return own == 0 ? Float.NaN : (float) (own / all);
  }
}
