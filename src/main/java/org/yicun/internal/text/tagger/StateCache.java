package org.yicun.internal.text.tagger;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.learn.network.PositionScorer;

/**
 * Hands the states of a tagger's network to the parser that is stacked on it, so that a sentence is
 * read once although tagging and parsing are separate steps. It only saves time: what the parser
 * does not find, it computes again. Any number of threads may use it.
 */
final class StateCache {
  /** The states that wait take at most about so many bytes, and then the oldest go. */
  private static final int MOST_BYTES = 20 << 20;

  private final Map<List<Word>, byte[]> waiting = new LinkedHashMap<>();
  private int bytes;
  private volatile boolean isWanted;

  /** Says that there is a parser. Until then nothing needs to be kept. */
  void want() {
    isWanted = true;
  }

  boolean isWanted() {
    return isWanted;
  }

  /** Returns the states of a sentence's words, one after another, at a byte for each number. */
  static byte[] rounded(PositionScorer.Scores scores, int words, int width) {
    byte[] states = new byte[words * width];
    for (int word = 0; word < words; word++) {
      float[] state = scores.input(word);
      for (int j = 0; j < width; j++) {
        // An LSTM's outputs lie between -1 and 1. The sum leaves the nearest integer in the low
        // bits.
        states[word * width + j] =
            (byte) Float.floatToRawIntBits(state[j] * Byte.MAX_VALUE + 0x1.8p23f);
      }
    }
    return states;
  }

  /** Returns such states as floats, after a state of zeros for the root. */
  static float[] afterRoot(byte[] rounded, int width) {
    float[] states = new float[width + rounded.length];
    for (int at = 0; at < rounded.length; at++) {
      states[width + at] = rounded[at] * (1f / Byte.MAX_VALUE);
    }
    return states;
  }

  /** Keeps the states of a sentence, which is given as the network read it. */
  synchronized void put(List<Word> sentence, byte[] states) {
    bytes += waiting.put(sentence, states) == null ? states.length : 0;
    for (Iterator<byte[]> oldest = waiting.values().iterator();
        bytes > MOST_BYTES;
        oldest.remove()) {
      bytes -= oldest.next().length;
    }
  }

  /** Removes and returns a sentence's states, or null. */
  synchronized byte @Nullable [] take(List<Word> sentence) {
    byte[] states = waiting.remove(sentence);
    bytes -= states == null ? 0 : states.length;
    return states;
  }
}
