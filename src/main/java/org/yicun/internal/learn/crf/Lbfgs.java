package org.yicun.internal.learn.crf;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.yicun.internal.learn.Progress;

/** Limited-memory BFGS (Liu and Nocedal 1989) with a backtracking line search. */
final class Lbfgs {
  private static final int MEMORY = 6;
  private static final int MOST_HALVINGS = 40;
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** The search ends when a step gains less than this share of the value. */
  private static final double TOLERANCE = 1e-5;

  /** A smooth function to minimise. */
  interface Objective {
    int dimensions();

    /** Returns the value at a point, and fills in the gradient there. */
    double evaluate(double[] point, double[] gradient);
  }

  /** One step, the change of the gradient over it, and their dot product. */
  private record Correction(double[] step, double[] change, double curvature) {}

  private Lbfgs() {}

  /** Returns the lowest point found, starting from zero. */
  static double[] minimize(Objective objective, int iterations, Progress progress) {
    double[] point = new double[objective.dimensions()];
    double[] gradient = new double[point.length];
    double value = objective.evaluate(point, gradient);
    Deque<Correction> history = new ArrayDeque<>();
    for (int iteration = 0; iteration < iterations && dot(gradient, gradient) > 0; iteration++) {
      double[] direction = direction(gradient, history);
      double slope = dot(direction, gradient);
      double[] next = new double[point.length];
      double[] nextGradient = new double[point.length];
      double nextValue = Double.NaN;
      double length = 2;
      for (int halvings = 0;
          !(nextValue <= value + SUFFICIENT_DECREASE * length * slope);
          halvings++) {
        if (halvings == MOST_HALVINGS) {
          return point;
        }
        length /= 2;
        System.arraycopy(point, 0, next, 0, point.length);
        add(next, direction, length);
        nextValue = objective.evaluate(next, nextGradient);
      }
      if (value - nextValue < TOLERANCE * Math.abs(value)) {
        return next;
      }
      remember(history, difference(next, point), difference(nextGradient, gradient));
      point = next;
      gradient = nextGradient;
      value = nextValue;
      progress.step();
    }
    return point;
  }

  private static void remember(Deque<Correction> history, double[] step, double[] change) {
    double curvature = dot(step, change);
    if (curvature > 0) {
      history.addFirst(new Correction(step, change, curvature));
    }
    if (history.size() > MEMORY) {
      history.removeLast();
    }
  }

  /** The two-loop recursion, over corrections with the newest first. */
  private static double[] direction(double[] gradient, Deque<Correction> history) {
    double[] direction = difference(new double[gradient.length], gradient);
    List<Correction> corrections = List.copyOf(history);
    double[] alphas = new double[corrections.size()];
    for (int i = 0; i < alphas.length; i++) {
      alphas[i] = dot(corrections.get(i).step(), direction) / corrections.get(i).curvature();
      add(direction, corrections.get(i).change(), -alphas[i]);
    }
    double scale =
        history.isEmpty()
            ? 1 / Math.sqrt(dot(gradient, gradient))
            : history.getFirst().curvature()
                / dot(history.getFirst().change(), history.getFirst().change());
    Arrays.setAll(direction, d -> direction[d] * scale);
    for (int i = alphas.length - 1; i >= 0; i--) {
      double beta = dot(corrections.get(i).change(), direction) / corrections.get(i).curvature();
      add(direction, corrections.get(i).step(), alphas[i] - beta);
    }
    return direction;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  private static void add(double[] sum, double[] vector, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * vector[i];
    }
  }

  private static double[] difference(double[] one, double[] other) {
    double[] difference = one.clone();
    add(difference, other, -1);
    return difference;
  }
}
