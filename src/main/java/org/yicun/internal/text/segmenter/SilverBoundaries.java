package org.yicun.internal.text.segmenter;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.yicun.internal.text.labeller.CharacterKind;
import org.yicun.internal.text.segmenter.TrainingText.Part;

/**
 * Makes hard sentence boundaries from silver text, whose own nearly all have a stop and a capital.
 * It takes those away about as often as the treebank's sentences lack them, so the splitter must
 * learn from the words where a sentence ends. Paragraphs of one sentence are run together.
 */
final class SilverBoundaries {
  private static final int FEWEST_SENTENCES = 3;

  private static final double MOST = 0.3;

  private final SplittableRandom random;

  /** The treebank's boundaries, by whether they lack a stop and whether they lack a capital. */
  private final int[][] counts = new int[2][2];

  SilverBoundaries(List<Passage> gold, long seed) {
    this.random = new SplittableRandom(seed);
    for (Passage passage : gold) {
      for (int i = 1; i < passage.sentences().size(); i++) {
        String text = passage.text();
        int last = text.codePointBefore(Passage.cover(passage.sentences().get(i - 1)).end());
        int first = text.codePointAt(Passage.cover(passage.sentences().get(i)).begin());
        counts[Character.isLetterOrDigit(last) ? 1 : 0][Character.isLowerCase(first) ? 1 : 0]++;
      }
    }
  }

  /** Returns the passages to learn from. A sentence of one word is in none of them. */
  List<Part> of(List<Part> silver) {
    List<Part> made = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    List<List<Passage.Piece>> sentences = new ArrayList<>();
    boolean lowers = false;
    for (int p = 0; p < silver.size(); p++) {
      Passage passage = silver.get(p).passage();
      boolean goesOn =
          sentences.size() + passage.sentences().size() < FEWEST_SENTENCES
              && p + 1 < silver.size()
              && hasStop(passage, passage.sentences().size() - 1);
      for (int s = 0; s < passage.sentences().size(); s++) {
        List<Passage.Piece> pieces = passage.sentences().get(s);
        boolean inner = goesOn || s + 1 < passage.sentences().size();
        boolean strips =
            inner
                && hasStop(passage, s)
                && pieces.size() > 2
                && draws(counts[1][0] + counts[1][1], counts[0][0] + counts[0][1]);
        sentences.add(
            copy(passage, strips ? pieces.subList(0, pieces.size() - 1) : pieces, lowers, text));
        int[] alike = counts[strips ? 1 : 0];
        lowers = inner && draws(alike[1], alike[0]);
      }
      if (!goesOn) {
        made.add(
            new Part(
                new Passage(text.toString(), List.copyOf(sentences)), silver.get(p).heldOut()));
        text.setLength(0);
        sentences.clear();
      }
    }
    return made;
  }

  /** Draws with the share of the boundaries that have some trait. */
  private boolean draws(int with, int without) {
    return random.nextDouble() < Math.min(MOST, (double) with / Math.max(1, with + without));
  }

  private static boolean hasStop(Passage passage, int sentence) {
    List<Passage.Piece> pieces = passage.sentences().get(sentence);
    int begin = pieces.get(pieces.size() - 1).span().begin();
    return CharacterKind.of(passage.text().charAt(begin)) == CharacterKind.TERMINAL;
  }

  private static List<Passage.Piece> copy(
      Passage from, List<Passage.Piece> pieces, boolean lowers, StringBuilder text) {
    Span cover = Passage.cover(pieces);
    int begin = text.length();
    text.append(from.text(), cover.begin(), cover.end()).append(' ');
    if (lowers) {
      text.setCharAt(begin, Character.toLowerCase(text.charAt(begin)));
    }
    return pieces.stream()
        .map(
            piece ->
                new Passage.Piece(
                    piece.span().plus(begin - cover.begin()),
                    piece.tag(),
                    piece.continues(),
                    piece.words()))
        .toList();
  }
}
