package org.yicun.internal.learn.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How a trained network becomes one with other features and classes, to go on learning.
 *
 * @param features for each new feature, its old number or a negative one
 * @param classes the same for each column of the output's last layer
 * @param output builds the new output
 * @param <S> the scores of one sequence
 */
public record Growth<S>(int[] features, int[] classes, Output.Factory<S> output) {

  /**
   * Copies the old weights into the new ones. What is new starts at zero, and so changes nothing.
   */
  void copy(List<Parameter> old, List<Parameter> grown) {
    Kernels kernels = KernelChoice.SCORING.plain();
    for (int p = 0; p < grown.size(); p++) {
      Parameter from = old.get(p);
      float[][] rows = grown.get(p).values();
      boolean isOfClasses = p >= grown.size() - 2;
      for (int row = 0; row < rows.length; row++) {
        int source = from.kind() == Parameter.Kind.TABLE ? features[row] : row;
        float[] weights = new float[Kernels.padded(from.columns())];
        if (source >= 0) {
          from.addRow(kernels, source, weights);
        }
        for (int j = 0; j < grown.get(p).columns(); j++) {
          int column = isOfClasses ? classes[j] : j;
          rows[row][j] = column < 0 ? 0 : weights[column];
        }
      }
    }
  }

  /** Returns the place of each of some names among the old ones, or a negative number. */
  public static int[] places(List<String> names, List<String> old) {
    Map<String, Integer> places = new HashMap<>();
    old.forEach(name -> places.put(name, places.size()));
    return names.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
  }
}
