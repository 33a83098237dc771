package org.yicun.internal.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.internal.tree.Brackets;

/** Draws phrases above a row of words, and below it the gold phrases that were missed. */
final class ConstituencyDrawing {
  /** The Penn tag and category of coordinating conjunctions, and the UD tag. */
  private static final Set<String> CONJUNCTIONS = Set.of("CC", "CONJP", "CCONJ");

  private static final int LEVEL = 30;
  private static final int GOLD_LEVEL = 21;
  private static final int CORNER = 8;
  private static final int WORD_GAP = 6;

  /** A word or a phrase, by where its parent's line meets it. A word has level 0. */
  private record Node(int x, int level, boolean isConjunction) {}

  /** A phrase in its place, with its number among the tree's phrases, which is 0 for the top. */
  private record Placed(int number, Node node, List<Node> children) {}

  private final List<Word> words;
  private final PhraseErrors errors;
  private final List<Phrase> phrases = new ArrayList<>();
  private final int[] left;
  private final int[] right;

  private ConstituencyDrawing(List<Word> words, Brackets tree, PhraseErrors errors) {
    this.words = words;
    this.errors = errors;
    this.left = new int[words.size() + 1];
    this.right = new int[words.size() + 1];
    phrases.add(new Phrase(Brackets.ROOT, 1, words.size()));
    phrases.addAll(tree.phrases());
  }

  static Picture draw(List<Word> words, Brackets tree, PhraseErrors errors) {
    ConstituencyDrawing drawing = new ConstituencyDrawing(words, tree, errors);
    drawing.placeWords();
    return drawing.draw(drawing.placePhrases(tree));
  }

  /** A word's column is as wide as any label that starts or ends there, so none sticks out. */
  private void placeWords() {
    int[] widths = new int[words.size() + 1];
    ObjIntConsumer<Phrase> makeRoom =
        (phrase, width) -> {
          widths[phrase.first()] = Math.max(widths[phrase.first()], width);
          widths[phrase.last()] = Math.max(widths[phrase.last()], width);
        };
    for (int number = 0; number < phrases.size(); number++) {
      makeRoom.accept(phrases.get(number), caption(number).width());
    }
    errors.missed().forEach(p -> makeRoom.accept(p, Shapes.labelWidth(p.label()) + CORNER));
    for (int word = 1; word <= words.size(); word++) {
      left[word] = word == 1 ? Shapes.MARGIN : right[word - 1] + WORD_GAP;
      Word own = words.get(word - 1);
      right[word] = left[word] + Math.max(widths[word], Shapes.wordWidth(own, Shapes.tag(own)));
    }
  }

  private int middle(int word) {
    return (left[word] + right[word]) / 2;
  }

  /** Returns the phrases with every child before its parent, each just above its highest child. */
  private List<Placed> placePhrases(Brackets tree) {
    // Equal phrases stand one above the other, and the lowest comes last in the tree's list.
    Map<Phrase, Deque<Integer>> numbers = new HashMap<>();
    for (int number = 0; number < phrases.size(); number++) {
      numbers.computeIfAbsent(phrases.get(number), unused -> new ArrayDeque<>()).push(number);
    }
    List<Placed> placed = new ArrayList<>();
    tree.<Node>fold(
        word -> new Node(middle(word), 0, CONJUNCTIONS.contains(Shapes.tag(words.get(word - 1)))),
        (phrase, children) -> {
          int x = (children.get(0).x() + children.get(children.size() - 1).x()) / 2;
          int level = children.stream().mapToInt(Node::level).max().orElse(0) + 1;
          Node node = new Node(x, level, CONJUNCTIONS.contains(phrase.label()));
          placed.add(new Placed(Objects.requireNonNull(numbers.get(phrase)).pop(), node, children));
          return node;
        });
    return placed;
  }

  private Picture draw(List<Placed> placed) {
    int levels = placed.get(placed.size() - 1).node().level();
    int top = Shapes.MARGIN + Shapes.LABEL_HEIGHT / 2 + levels * LEVEL;
    Markup out = new Markup();
    placed.forEach(phrase -> drawPhrase(out, phrase, top));
    for (int word = 1; word <= words.size(); word++) {
      Word own = words.get(word - 1);
      Shapes.word(out, word, own, Shapes.tag(own), "", middle(word), top);
    }
    int bottom = drawMissed(out, top + Shapes.WORD_HEIGHT);
    int width = right[words.size()] + Shapes.MARGIN;
    return new Picture(width, bottom + Shapes.MARGIN, Typesetting.join(words), out.toString());
  }

  private void drawPhrase(Markup out, Placed phrase, int top) {
    List<Node> children = phrase.children();
    int x = phrase.node().x();
    int y = top - phrase.node().level() * LEVEL;
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      int foot = child.level() == 0 ? top : top - child.level() * LEVEL - Shapes.LABEL_HEIGHT / 2;
      lines.append('M').append(child.x()).append(' ').append(foot);
      boolean outer = i == 0 || i == children.size() - 1;
      int across = Integer.signum(x - child.x()) * CORNER;
      lines.append(
          outer && across != 0
              ? "V" + (y + CORNER) + "q0 " + -CORNER + " " + across + " " + -CORNER + "H" + x
              : "V" + y);
    }
    // A conjunction that only opens a phrase, as in "But it rained", joins nothing within it.
    boolean coordinates =
        children.stream().skip(1).anyMatch(Node::isConjunction) && !phrase.node().isConjunction();
    Caption caption = caption(phrase.number());
    String classes = Shapes.classes("arc", coordinates ? "coordination" : "", caption.className());
    String gold = errors.relabelled().getOrDefault(phrase.number(), "");
    out.open("g", "class", classes, "data-phrase", phrase.number(), "data-label", gold);
    out.empty("path", "d", lines);
    caption.draw(out, x, y);
    out.close("g").raw("\n");
  }

  private Caption caption(int number) {
    String label = phrases.get(number).label();
    String gold = errors.relabelled().get(number);
    if (gold != null) {
      return Caption.corrected(label, gold);
    }
    return errors.wrong().contains(number) ? Caption.misplaced(label) : Caption.plain(label);
  }

  /** Draws a bracket under the words of each missed phrase, and returns where the picture ends. */
  private int drawMissed(Markup out, int base) {
    int[] levels = new int[words.size() + 1];
    int bottom = base;
    for (int i = errors.missed().size() - 1; i >= 0; i--) {
      Phrase phrase = errors.missed().get(i);
      int level = Arrays.stream(levels, phrase.first(), phrase.last() + 1).max().orElse(0) + 1;
      Arrays.fill(levels, phrase.first(), phrase.last() + 1, level);
      int y = base + level * GOLD_LEVEL - CORNER;
      int from = left[phrase.first()];
      int to = right[phrase.last()];
      out.open("g", "class", "arc gold", "data-label", phrase.label());
      out.empty("path", "d", "M" + from + " " + (y - CORNER) + "V" + y + "H" + to + "v" + -CORNER);
      Caption.plain(phrase.label()).draw(out, (from + to) / 2, y);
      out.close("g").raw("\n");
      bottom = Math.max(bottom, y + Shapes.LABEL_HEIGHT / 2);
    }
    return bottom;
  }
}
