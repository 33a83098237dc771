package org.yicun.internal.format;

import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;
import org.yicun.internal.sentence.Sentence;

/** Reads and writes {@code Confidence=0.973} in the MISC column of CoNLL-U. */
public final class Confidences {
  private static final String KEY = "Confidence";

  private Confidences() {}

  /**
   * Returns the confidence of each word, numbered from 1: a parser's, or else those of the file. A
   * word that has none gets NaN, and the result is null if no word has one.
   *
   * @throws org.yicun.data.YicunException if a value is no number from 0 to 1
   */
  public static float @Nullable [] of(Sentence sentence) {
    if (!sentence.parses().isEmpty()) {
      return sentence.confidences();
    }
    float[] values = new float[sentence.size() + 1];
    values[0] = Float.NaN;
    boolean found = false;
    for (int word = 1; word <= sentence.size(); word++) {
      String value = sentence.misc(word, KEY);
      values[word] = value == null ? Float.NaN : parse(value, sentence, word);
      found |= value != null;
    }
    return found ? values : null;
  }

  private static float parse(String value, Sentence sentence, int word) {
    float number = value.matches("\\d*\\.?\\d+([eE]-\\d+)?") ? Float.parseFloat(value) : -1;
    if (number < 0 || number > 1) {
      throw sentence.error(
          word, "expected a confidence from 0 to 1, found " + Failures.quote(value));
    }
    return number;
  }

  /** Returns a probability with three decimals. */
  public static String format(float confidence) {
    String thousandths = Integer.toString(1000 + Math.round(1000 * confidence));
    return (thousandths.charAt(0) == '2' ? "1." : "0.") + thousandths.substring(1);
  }

  /** Returns a word's attributes with a confidence in place of any that they had. */
  static String addTo(String attributes, float confidence) {
    StringJoiner misc = new StringJoiner("|").add(KEY + "=" + format(confidence));
    if (!attributes.isEmpty()) {
      Arrays.stream(attributes.split("\\|"))
          .filter(item -> !item.startsWith(KEY + "="))
          .forEach(misc::add);
    }
    return misc.toString();
  }
}
