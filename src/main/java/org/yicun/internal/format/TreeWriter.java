package org.yicun.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.internal.io.Terminal;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Heads;

/** Draws a tree in characters, with a row for each word. */
final class TreeWriter {
  /** A deeper tree would fit no terminal, so its rows give their heads by number. */
  private static final int MOST_LEVELS = 60;

  private static final int WIDEST_COLUMN = 30;

  /** The character for each set of lines: 1 is up, 2 down, 4 left and 8 right. */
  private static final String JOINTS = " ╵╷│╴┘┐┤╶└┌├─┴┬┼";

  private static final int UP = 1;
  private static final int DOWN = 2;
  private static final int LEFT = 4;
  private static final int RIGHT = 8;

  private TreeWriter() {}

  /** Appends a sentence's ID, text and tree, and a blank line. */
  static void write(Sentence sentence, OutputPosition position, StringBuilder out) {
    if (sentence.size() == 0) {
      return;
    }
    String text = Objects.requireNonNullElse(Comments.text(sentence), sentence.text());
    out.append(Terminal.printable("# " + position.id(sentence) + "  " + text)).append('\n');
    if (sentence.tree() != null) {
      writePhrases(sentence, out);
    }
    if (sentence.tree() == null || sentence.arcs().count() > 0) {
      writeArcs(sentence, out);
    }
    out.append('\n');
  }

  private static void writeArcs(Sentence sentence, StringBuilder out) {
    Arcs arcs = sentence.arcs();
    String[] lines = lines(arcs.heads());
    List<String> deps = DepsColumn.of(sentence);
    List<List<String>> rows = new ArrayList<>();
    int[] widths = new int[4];
    for (int number = 1; number <= sentence.size(); number++) {
      Word word = sentence.words().get(number - 1);
      String basic = arcs.head(number) + ":" + arcs.label(number);
      String enhanced = deps == null ? basic : deps.get(number - 1);
      List<String> row =
          List.of(
              Terminal.printable(word.form()),
              tag(word),
              Terminal.printable(lines == null ? basic : arcs.label(number)),
              enhanced.equals(basic) ? "" : Terminal.printable(enhanced));
      Arrays.setAll(
          widths, i -> Math.max(widths[i], Math.min(WIDEST_COLUMN, Terminal.width(row.get(i)))));
      rows.add(row);
    }
    int digits = Integer.toString(sentence.size()).length();
    for (int number = 1; number <= sentence.size(); number++) {
      StringBuilder line = new StringBuilder(("%" + digits + "s ").formatted(number));
      line.append(lines == null ? "" : lines[number] + " ");
      for (int i = 0; i < widths.length; i++) {
        line.append(Terminal.padded(rows.get(number - 1).get(i), widths[i])).append("  ");
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
  }

  private static String tag(Word word) {
    return Terminal.printable(ConllWriter.cell(word.upos() == null ? word.xpos() : word.upos()));
  }

  /**
   * Returns each word's row of the drawing, or null if it is too deep. A head has one upright line
   * that reaches all its dependents, and stands left of theirs. An arc that crosses passes behind.
   */
  private static String @Nullable [] lines(int[] heads) {
    int size = heads.length - 1;
    int[][] children = Heads.children(heads);
    int[] levels = new int[size + 1];
    int[] highest = new int[size + 1];
    for (int head : bottomUp(heads, children)) {
      if (children[head].length > 0) {
        int first = first(head, children);
        int end = last(head, children) + 1;
        levels[head] = Arrays.stream(highest, first, end).max().orElse(0) + 1;
        Arrays.fill(highest, first, end, levels[head]);
        if (levels[head] > MOST_LEVELS) {
          return null;
        }
      }
    }
    levels[0] = Arrays.stream(levels).max().orElse(0) + 1;
    byte[][] joints = new byte[size + 1][levels[0] + 1];
    for (int head = 1; head <= size; head++) {
      for (int row = first(head, children); row < last(head, children); row++) {
        joints[row][levels[head]] |= DOWN;
        joints[row + 1][levels[head]] |= UP;
      }
    }
    String[] lines = new String[size + 1];
    for (int word = 1; word <= size; word++) {
      int from = heads[word] == Arcs.NO_HEAD ? 0 : levels[heads[word]];
      lines[word] = row(joints[word], from, levels[word]);
    }
    return lines;
  }

  /** Draws the line to a word, from the level of its head's upright and through that of its own. */
  private static String row(byte[] joints, int from, int own) {
    int start = Math.max(from, own);
    StringBuilder row = new StringBuilder();
    for (int level = joints.length - 1; level > 0; level--) {
      boolean passesBehind = level != from && level != own && joints[level] != 0;
      int across = level > start || passesBehind ? 0 : level == start ? RIGHT : LEFT | RIGHT;
      row.append(JOINTS.charAt(joints[level] | across));
      row.append(level > start ? ' ' : from > 0 && level == (from > own ? own + 1 : 1) ? '>' : '─');
    }
    return row.toString();
  }

  private static int first(int head, int[][] children) {
    return children[head].length == 0 ? head : Math.min(head, children[head][0]);
  }

  private static int last(int head, int[][] children) {
    int count = children[head].length;
    return count == 0 ? head : Math.max(head, children[head][count - 1]);
  }

  /** Lists the words with each before its head, and those on a cycle last. */
  private static List<Integer> bottomUp(int[] heads, int[][] children) {
    int[] waiting = Arrays.stream(children).mapToInt(own -> own.length).toArray();
    List<Integer> order = new ArrayList<>();
    IntStream.range(1, heads.length).filter(word -> waiting[word] == 0).forEach(order::add);
    for (int i = 0; i < order.size(); i++) {
      int head = heads[order.get(i)];
      if (head > 0 && --waiting[head] == 0) {
        order.add(head);
      }
    }
    IntStream.range(1, heads.length).filter(word -> waiting[word] > 0).forEach(order::add);
    return order;
  }

  /** Writes an outline, in which each phrase stands above its children. */
  private static void writePhrases(Sentence sentence, StringBuilder out) {
    List<Phrase> phrases = sentence.requireTree().phrases();
    List<Integer> lastWords = new ArrayList<>(List.of(sentence.size()));
    out.append("ROOT\n");
    for (int word = 1, next = 0; word <= sentence.size(); word++) {
      for (; next < phrases.size() && phrases.get(next).first() == word; next++) {
        lastWords.add(phrases.get(next).last());
        branch(lastWords, out).append(Terminal.printable(phrases.get(next).label())).append('\n');
      }
      Word own = sentence.words().get(word - 1);
      String tag = own.xpos() == null ? tag(own) : Terminal.printable(own.xpos());
      lastWords.add(word);
      branch(lastWords, out).append(tag).append(' ').append(Terminal.printable(own.form()));
      out.append('\n');
      while (lastWords.size() > 1 && lastWords.get(lastWords.size() - 1) == word) {
        lastWords.remove(lastWords.size() - 1);
      }
    }
  }

  /** Draws the lines to a node, given the last word of each node from the top down to it. */
  private static StringBuilder branch(List<Integer> lastWords, StringBuilder out) {
    int depth = lastWords.size() - 1;
    out.append(depth > MOST_LEVELS ? "… " : "");
    for (int level = Math.max(1, depth - MOST_LEVELS + 1); level <= depth; level++) {
      boolean isLast = lastWords.get(level).equals(lastWords.get(level - 1));
      out.append(level < depth ? (isLast ? "   " : "│  ") : (isLast ? "└─ " : "├─ "));
    }
    return out;
  }
}
