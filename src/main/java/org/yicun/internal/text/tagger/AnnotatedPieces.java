package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.List;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;

/** A treebank's sentences, with the very long ones in pieces, to score a tagger against. */
record AnnotatedPieces(
    TaughtLayers layers, List<List<Word>> words, List<List<Annotation>> annotations) {
  static AnnotatedPieces of(List<Sentence> sentences, TaughtLayers layers) {
    AnnotatedPieces pieces = new AnnotatedPieces(layers, new ArrayList<>(), new ArrayList<>());
    layers.annotate(
        sentences::forEach,
        (words, taught) -> {
          pieces.words.addAll(TaggerModel.pieces(words));
          pieces.annotations.addAll(TaggerModel.pieces(taught));
        });
    return pieces;
  }

  /** Scores a tagger's version of the first pieces, or of all. */
  TaggingScores score(List<List<Word>> tagged) {
    TaggingScores scores = new TaggingScores(layers);
    for (int i = 0; i < tagged.size(); i++) {
      scores.add(words.get(i), annotations.get(i), tagged.get(i));
    }
    return scores;
  }
}
