package org.yicun.internal.eval;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;

/** Counts for precision, recall and F, all in per cent. */
public final class Tally {
  private long gold;
  private long system;
  private long correct;

  /** Adds counts. */
  public void add(long inGold, long inSystem, long inBoth) {
    gold += inGold;
    system += inSystem;
    correct += inBoth;
  }

  /** Returns the number of items in the treebank. */
  public long gold() {
    return gold;
  }

  /** Returns the number of items in the parser's output. */
  public long system() {
    return system;
  }

  /** Returns the number of items in both. */
  public long correct() {
    return correct;
  }

  /** Returns the share of the parser's items that are right. */
  public double precision() {
    return percent(correct, system);
  }

  /** Returns the share of the treebank's items that were found. */
  public double recall() {
    return percent(correct, gold);
  }

  /** Returns the harmonic mean of precision and recall. */
  public double f1() {
    return percent(2 * correct, gold + system);
  }

  /** Returns a share in per cent, which is 0 of nothing. */
  public static double percent(long part, long whole) {
    return whole == 0 ? 0 : 100.0 * part / whole;
  }

  /** Lays out named tallies as a table, in the order of the map. */
  public static String table(String heading, Map<String, Tally> rows) {
    String layout = "%-16s %7s %7s %7s %9s %7s %7s\n";
    StringBuilder table = new StringBuilder();
    table.append(
        layout.formatted(heading, "gold", "system", "correct", "precision", "recall", "F1"));
    rows.forEach(
        (name, row) ->
            table.append(
                layout.formatted(
                    name,
                    row.gold,
                    row.system,
                    row.correct,
                    format(row.precision()),
                    format(row.recall()),
                    format(row.f1()))));
    return table.toString();
  }

  /** Formats a score with two decimals, rounding its exact value as C's printf does. */
  public static String format(double score) {
    return new BigDecimal(score).setScale(2, RoundingMode.HALF_EVEN).toPlainString();
  }
}
