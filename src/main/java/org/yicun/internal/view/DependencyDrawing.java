package org.yicun.internal.view;

import java.util.List;
import org.yicun.data.Word;
import org.yicun.internal.view.ArcLayer.Link;

/**
 * Draws words in a row with their arcs above. Below them come the multiword tokens, and then the
 * enhanced arcs or the gold arcs that were missed.
 */
final class DependencyDrawing {
  private static final int WORD_GAP = 4;
  private static final int ARC_GAP = 2;
  private static final int TOKEN_HEIGHT = 22;

  private final DependencyDiagram diagram;
  private final List<Word> words;
  private final List<MultiwordToken> tokens;
  private final ArcLayer above;
  private final ArcLayer below;

  /** The middle of each word, and after the last word the width of the picture. */
  private final int[] x;

  private DependencyDrawing(DependencyDiagram diagram) {
    this.diagram = diagram;
    this.words = diagram.words();
    this.tokens = MultiwordToken.of(diagram.sentence());
    this.above = new ArcLayer(words.size(), diagram.above());
    this.below = new ArcLayer(words.size(), diagram.below());
    this.x = new int[words.size() + 2];
  }

  static Picture draw(DependencyDiagram diagram) {
    DependencyDrawing drawing = new DependencyDrawing(diagram);
    drawing.placeWords();
    return drawing.draw();
  }

  /** Puts each word as far left as its neighbour, its token and the labels allow. */
  private void placeWords() {
    int[] shareOfToken = new int[words.size() + 1];
    for (MultiwordToken token : tokens) {
      int width = Typesetting.width(token.form(), Typesetting.TOKEN_SIZE);
      for (int word = token.first(); word <= token.last(); word++) {
        shareOfToken[word] = width / (token.last() - token.first() + 1) + 1;
      }
    }
    int edge = Shapes.MARGIN;
    for (int word = 1; word <= words.size(); word++) {
      int width = Math.max(wordWidth(word), shareOfToken[word]);
      for (ArcLayer layer : List.of(above, below)) {
        width = Math.max(width, layer.portsWidth(word));
        for (Link link : layer.links()) {
          if (link.high() == word && link.low() == word) {
            width =
                Math.max(
                    width, link.caption().width() + layer.portsWidth(word) - ArcLayer.PORT_SPACING);
          } else if (link.high() == word) {
            x[word] = Math.max(x[word], x[link.low()] + layer.leastSpan(link));
          }
        }
      }
      x[word] = Math.max(x[word], edge + width / 2);
      edge = x[word] + (width + 1) / 2 + WORD_GAP;
    }
    x[words.size() + 1] = edge - WORD_GAP + Shapes.MARGIN;
  }

  private int wordWidth(int word) {
    return Shapes.wordWidth(words.get(word - 1), diagram.subscript(word));
  }

  private Picture draw() {
    int top = Shapes.MARGIN + above.height() + ARC_GAP;
    int foot = top + Shapes.WORD_HEIGHT;
    int bottom = foot + (tokens.isEmpty() ? 0 : TOKEN_HEIGHT) + ARC_GAP;
    Markup out = new Markup();
    above.draw(out, x, top - ARC_GAP, -1);
    below.draw(out, x, bottom, 1);
    tokens.forEach(token -> drawToken(out, token, foot));
    boolean[] conjunct = diagram.conjuncts();
    for (int word = 1; word <= words.size(); word++) {
      String classes =
          Shapes.classes(
              conjunct[word] ? "conjunct" : "",
              diagram.isMiscut(word) ? "miscut" : "",
              diagram.hits().namesOf(word).isEmpty() ? "" : "match");
      Shapes.word(out, word, words.get(word - 1), diagram.subscript(word), classes, x[word], top);
    }
    int height = bottom + below.height() + Shapes.MARGIN;
    return new Picture(
        x[words.size() + 1], height, Typesetting.text(diagram.sentence()), out.toString());
  }

  /** Draws a bracket under the token's words, and the token's form under that. */
  private void drawToken(Markup out, MultiwordToken token, int top) {
    int left = x[token.first()] - wordWidth(token.first()) / 2;
    int right = x[token.last()] + wordWidth(token.last()) / 2;
    out.open("g", "class", "token");
    out.empty("path", "d", "M" + (left + 2) + " " + top + "v4H" + (right - 2) + "v-4");
    out.element("text", token.form(), "x", (left + right) / 2, "y", top + 18);
    out.close("g").raw("\n");
  }
}
