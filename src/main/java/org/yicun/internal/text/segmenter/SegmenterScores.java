package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.yicun.data.Word;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.sentence.Sentence;

/** Scores a segmenter on the rebuilt text of held-out sentences, for the report of training. */
final class SegmenterScores {
  /** A word is known by its span, or by its token's span and its form if it does not spell it. */
  private record Placed(Span span, int number, String form) {}

  private SegmenterScores() {}

  static String of(SegmenterModel model, List<Sentence> dev) {
    Tally words = new Tally();
    Tally sentences = new Tally();
    for (Passage passage : Passage.of(dev)) {
      String text = passage.text();
      List<Span> pieces = model.tokens(text, Passage.cover(passage.pieces()));
      count(words, placed(text, goldTokens(passage)), placed(text, model.words(text, pieces)));
      count(
          sentences,
          passage.sentences().stream().map(Passage::cover).toList(),
          model.sentences(text, pieces));
    }
    return "dev word F1 %s sentence F1 %s"
        .formatted(Tally.format(words.f1()), Tally.format(sentences.f1()));
  }

  /** Returns each word as a token, but for those of a token that they do not spell. */
  private static List<CutToken> goldTokens(Passage passage) {
    List<CutToken> tokens = new ArrayList<>();
    for (Passage.Piece piece : passage.pieces()) {
      Span span = piece.span();
      if (piece.continues() && tokens.get(tokens.size() - 1).span().end() < span.begin()) {
        span = new Span(tokens.remove(tokens.size() - 1).span().begin(), span.end());
      }
      tokens.add(
          new CutToken(
              span,
              piece.words().isEmpty()
                  ? List.of(span.form(passage.text()))
                  : piece.words().stream().map(Word::form).toList()));
    }
    return tokens;
  }

  private static List<Placed> placed(String text, List<CutToken> tokens) {
    List<Placed> placed = new ArrayList<>();
    for (CutToken token : tokens) {
      List<Span> spans = token.wordSpans(text);
      for (int i = 0; i < spans.size(); i++) {
        int number = i - spans.indexOf(spans.get(i));
        placed.add(new Placed(spans.get(i), number, Expansion.lowerCase(token.words().get(i))));
      }
    }
    return placed;
  }

  private static <T> void count(Tally tally, List<T> gold, List<T> found) {
    tally.add(
        gold.size(), found.size(), found.stream().filter(new HashSet<>(gold)::contains).count());
  }
}
