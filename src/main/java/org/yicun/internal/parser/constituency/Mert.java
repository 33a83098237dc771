package org.yicun.internal.parser.constituency;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.yicun.internal.eval.BracketScores;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.sentence.Sentence;

/**
 * Minimum-error-rate training (Och 2003): finds the weights of equation 7 under which the chosen
 * candidates have the highest bracket F1 over a whole set of sentences.
 */
record Mert(List<Choice> choices) {
  /**
   * The candidates of one sentence.
   *
   * @param candidates at least one
   * @param tallies the bracket counts of each
   */
  record Choice(List<Candidate> candidates, List<Tally> tallies) {
    /** Counts the brackets of candidates against a sentence's own tree. */
    static Choice of(Sentence sentence, List<Candidate> candidates) {
      return new Choice(
          candidates,
          candidates.stream()
              .map(c -> BracketScores.of(sentence.words(), sentence.requireTree(), c.tree()))
              .toList());
    }

    /** Keeps what the first so many members propose. The candidates are in their order. */
    Choice among(int members) {
      int count = (int) candidates.stream().filter(c -> c.proposer() < members).count();
      return new Choice(candidates.subList(0, count), tallies.subList(0, count));
    }
  }

  /** A candidate's score along a line, and the step from which it is the highest. */
  private record Line(double slope, double intercept, Tally tally, double from) {}

  /** A step at which one sentence's choice changes. */
  private record Change(double step, Tally before, Tally after) {}

  private static final int MOST_ROUNDS = 10;

  /** A narrower interval is an artefact of rounding. */
  private static final double NARROWEST = 1e-9;

  /** Returns the counts of the candidates that some weights choose. */
  Tally tally(double[] weights) {
    Tally total = new Tally();
    for (Choice choice : choices) {
      add(total, choice.tallies().get(Candidate.best(choice.candidates(), weights)), 1);
    }
    return total;
  }

  /** Searches along each direction in turn, until none gains more than so many points of F1. */
  double[] optimize(double[] start, List<double[]> directions, double leastGain) {
    double[] weights = start;
    double score = tally(weights).f1();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = score;
      for (double[] direction : directions) {
        double[] moved = lineSearch(weights, direction);
        double movedScore = tally(moved).f1();
        if (movedScore > score + leastGain) {
          weights = moved;
          score = movedScore;
        }
      }
      if (score == before) {
        break;
      }
    }
    return weights;
  }

  /**
   * Returns the best weights on a line. The search is exact: F1 changes only where some sentence's
   * best candidate does, so it tries one point between each two such places.
   */
  double[] lineSearch(double[] origin, double[] direction) {
    Tally total = new Tally();
    List<Change> changes = new ArrayList<>();
    for (Choice choice : choices) {
      List<Line> envelope = envelope(choice, origin, direction);
      add(total, envelope.get(0).tally(), 1);
      for (int i = 1; i < envelope.size(); i++) {
        Line line = envelope.get(i);
        changes.add(new Change(line.from(), envelope.get(i - 1).tally(), line.tally()));
      }
    }
    changes.sort(Comparator.comparingDouble(Change::step));
    double bestStep = changes.isEmpty() ? 0 : changes.get(0).step() - 1;
    double bestScore = total.f1();
    for (int i = 0; i < changes.size(); i++) {
      Change change = changes.get(i);
      add(total, change.before(), -1);
      add(total, change.after(), 1);
      double next = i + 1 < changes.size() ? changes.get(i + 1).step() : change.step() + 2;
      double step = (change.step() + next) / 2;
      boolean nearer = total.f1() == bestScore && Math.abs(step) < Math.abs(bestStep);
      if (next - change.step() > NARROWEST && (total.f1() > bestScore || nearer)) {
        bestScore = total.f1();
        bestStep = step;
      }
    }
    double[] weights = origin.clone();
    for (int i = 0; i < weights.length; i++) {
      weights[i] += bestStep * direction[i];
    }
    return weights;
  }

  /** Returns the candidates that are best somewhere on a line, in the order in which they are. */
  private static List<Line> envelope(Choice choice, double[] origin, double[] direction) {
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < choice.candidates().size(); i++) {
      Candidate candidate = choice.candidates().get(i);
      lines.add(
          new Line(
              candidate.score(direction), candidate.score(origin), choice.tallies().get(i), 0));
    }
    lines.sort(Comparator.comparingDouble(Line::slope).thenComparingDouble(l -> -l.intercept()));
    List<Line> upper = new ArrayList<>();
    for (Line line : lines) {
      if (!upper.isEmpty() && upper.get(upper.size() - 1).slope() == line.slope()) {
        continue;
      }
      double from = Double.NEGATIVE_INFINITY;
      while (!upper.isEmpty()) {
        Line last = upper.get(upper.size() - 1);
        from = (last.intercept() - line.intercept()) / (line.slope() - last.slope());
        if (from > last.from()) {
          break;
        }
        upper.remove(upper.size() - 1);
      }
      upper.add(new Line(line.slope(), line.intercept(), line.tally(), from));
    }
    return upper;
  }

  private static void add(Tally total, Tally part, int sign) {
    total.add(sign * part.gold(), sign * part.system(), sign * part.correct());
  }
}
