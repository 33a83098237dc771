package org.yicun.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.yicun.internal.io.Terminal;

/** Counts matches by the values of one key or two. */
public final class FrequencyTable {
  private static final String UNDEFINED = "_";
  private static final int WIDEST_COLUMN = 30;

  private final List<MatchKey> keys;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> values = new ArrayList<>();
  private final PairCounts pairs = new PairCounts();

  /** Starts an empty table. */
  public FrequencyTable(List<MatchKey> keys) {
    this.keys = keys;
  }

  /** Counts a match. */
  public void add(Match match) {
    pairs.add(number(keys.get(0), match), keys.size() == 1 ? 0 : number(keys.get(1), match));
  }

  private int number(MatchKey key, Match match) {
    String value = Objects.requireNonNullElse(key.of(match), UNDEFINED);
    int number = numbers.computeIfAbsent(value, unused -> values.size());
    if (number == values.size()) {
      values.add(value);
    }
    return number;
  }

  /**
   * Writes a heading and the rows, the most frequent first and then in the order of their values.
   *
   * @param aligned whether spaces align the columns for a reader, in place of tabs
   */
  public void write(boolean aligned, Consumer<String> out) {
    List<String> heading = new ArrayList<>();
    keys.forEach(key -> heading.add(key.toString()));
    heading.addAll(keys.size() == 1 ? List.of("count") : List.of("count", "logDice"));
    int[] widths = heading.stream().mapToInt(Terminal::width).toArray();
    long[][] totals = new long[2][values.size()];
    int[] ranks = ranks();
    PairCounts.Rows rows = pairs.sorted(ranks);
    rows.forEach(
        (first, second, count) -> {
          totals[0][first] += count;
          totals[1][second] += count;
          List<String> cells = cells(first, second, count);
          for (int i = 0; aligned && i < cells.size(); i++) {
            widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, Terminal.width(cells.get(i))));
          }
        });
    out.accept(line(heading, aligned, widths));
    rows.forEach(
        (first, second, count) -> {
          List<String> cells = cells(first, second, count);
          if (keys.size() == 2) {
            double score = logDice(count, totals[0][first], totals[1][second]);
            cells.add(String.format(Locale.ROOT, "%.2f", score));
          }
          out.accept(line(cells, aligned, widths));
        });
  }

  /** Returns each value's place in the alphabetical order. */
  private int[] ranks() {
    String[] sorted = values.stream().sorted().toArray(String[]::new);
    return values.stream().mapToInt(value -> Arrays.binarySearch(sorted, value)).toArray();
  }

  /** Returns 14 for values that occur only together, and one less each time their share halves. */
  private static double logDice(long together, long first, long second) {
    return 14 + Math.log(2.0 * together / (first + second)) / Math.log(2);
  }

  private List<String> cells(int first, int second, long count) {
    List<String> cells = new ArrayList<>(List.of(values.get(first)));
    if (keys.size() == 2) {
      cells.add(values.get(second));
    }
    cells.add(Long.toString(count));
    return cells;
  }

  private String line(List<String> cells, boolean aligned, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String cell = Terminal.printable(cells.get(i));
      String padding = " ".repeat(aligned ? Math.max(0, widths[i] - Terminal.width(cell)) : 0);
      line.append(i == 0 ? "" : aligned ? "  " : "\t");
      line.append(i < keys.size() ? cell + padding : padding + cell);
    }
    return line.append('\n').toString();
  }
}
