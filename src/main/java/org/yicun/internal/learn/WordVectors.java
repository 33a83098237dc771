package org.yicun.internal.learn;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.yicun.internal.feature.Hashing;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;

/** Vectors of words that a network's embeddings start from, in the text format of word2vec. */
public final class WordVectors {
  /** Leaves every embedding at its random start. */
  public static final WordVectors NONE = new WordVectors(Map.of());

  /** The root mean square of the embeddings that are made. */
  private static final double SIZE = 0.2;

  private final Map<String, float[]> vectors;

  private WordVectors(Map<String, float[]> vectors) {
    this.vectors = vectors;
  }

  /** Reads a word and its numbers from each line, after an optional line with the two sizes. */
  public static WordVectors read(LineReader lines) {
    Map<String, float[]> vectors = new LinkedHashMap<>();
    int width = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank() || (vectors.isEmpty() && line.strip().matches("\\d+[ \\t]+\\d+"))) {
        continue;
      }
      String[] cells = line.split("[ \\t]+");
      width = vectors.isEmpty() ? cells.length - 1 : width;
      if (width == 0 || cells.length != width + 1) {
        throw lines.error("expected a word and " + (width == 0 ? "its" : width) + " numbers");
      }
      float[] vector = new float[width];
      for (int j = 0; j < width; j++) {
        vector[j] = number(cells[j + 1], lines);
      }
      vectors.putIfAbsent(cells[0], vector);
    }
    if (vectors.isEmpty()) {
      throw lines.error("it holds no vectors");
    }
    return new WordVectors(vectors);
  }

  private static float number(String cell, LineReader lines) {
    float value;
    try {
      value = Float.parseFloat(cell);
    } catch (NumberFormatException e) {
      value = Float.NaN;
    }
    if (!Float.isFinite(value)) {
      throw lines.error(Failures.quote(cell) + " is not a number");
    }
    return value;
  }

  /**
   * Returns embeddings of a width, centred and scaled, by their numbers. Vectors of another width
   * are projected at random, which roughly keeps their angles.
   *
   * @param numberOf gives the number of a word's embedding, or a negative one; the first word with
   *     a number counts
   */
  public Map<Integer, float[]> embeddings(ToIntFunction<String> numberOf, int width) {
    Map<Integer, float[]> found = new LinkedHashMap<>();
    vectors.forEach(
        (word, vector) -> {
          int number = numberOf.applyAsInt(word);
          if (number >= 0) {
            found.computeIfAbsent(number, key -> projected(vector, width));
          }
        });
    double squares = 0;
    for (int j = 0; j < width; j++) {
      int column = j;
      double mean = found.values().stream().mapToDouble(v -> v[column]).average().orElse(0);
      for (float[] vector : found.values()) {
        vector[j] -= (float) mean;
        squares += vector[j] * vector[j];
      }
    }
    float scale = squares == 0 ? 0 : (float) (SIZE / Math.sqrt(squares / width / found.size()));
    for (float[] vector : found.values()) {
      for (int j = 0; j < width; j++) {
        vector[j] *= scale;
      }
    }
    return found;
  }

  private static float[] projected(float[] vector, int width) {
    if (vector.length == width) {
      return vector.clone();
    }
    float[] projected = new float[width];
    for (int k = 0; k < vector.length; k++) {
      for (int j = 0; j < width; j++) {
        projected[j] += Hashing.combine(k, j) < 0 ? -vector[k] : vector[k];
      }
    }
    return projected;
  }
}
