package org.yicun.internal.feature;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * Replaces traditional Chinese characters by simplified ones, so that a model trained on simplified
 * text reads both. Features see the folded text in training and in parsing; the output keeps the
 * user's. One {@code char} always becomes one {@code char}, so offsets stay valid. A whole word
 * also gets its {@link NormalSpelling}, except in a model from before format 3.
 */
public final class CharacterFolding {
  /** Changes nothing. */
  public static final CharacterFolding NONE = new CharacterFolding(Map.of(), false);

  /** Folds no character, and only normalises the spelling of words. */
  public static final CharacterFolding SPELLING = new CharacterFolding(Map.of(), true);

  /** The number of characters from which the script of the training text is judged. */
  private static final int SAMPLE = 200_000;

  /** The replacement of each character, or 0 for none. It ends at the last one that changes. */
  private final char[] table;

  private final boolean normalises;

  private CharacterFolding(Map<Character, Character> pairs, boolean normalises) {
    this.normalises = normalises;
    table = new char[pairs.keySet().stream().mapToInt(from -> from + 1).max().orElse(0)];
    pairs.forEach((from, to) -> table[from] = to);
  }

  /**
   * Returns the folding for a model trained on some words or sentences: {@link #SPELLING} unless
   * they are Chinese, with more simplified characters than traditional ones.
   */
  public static CharacterFolding learn(Stream<String> texts) {
    String sample =
        texts
            .flatMapToInt(String::chars)
            .filter(Character::isLetter)
            .limit(SAMPLE)
            .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
            .toString();
    long han = sample.chars().filter(Character::isIdeographic).count();
    long kana = sample.chars().filter(c -> c >= 0x3040 && c <= 0x30FF).count();
    if (han * 2 <= sample.length() || kana * 20 > han) {
      return SPELLING;
    }
    try {
      return ChineseScripts.isMostlySimplified(sample)
          ? new CharacterFolding(ChineseScripts.simplifiedForms(), true)
          : SPELLING;
    } catch (NoClassDefFoundError withoutIcu) {
      System.getLogger(CharacterFolding.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "com.ibm.icu:icu4j is not on the class path, so the model will not read"
                  + " traditional Chinese characters as simplified ones");
      return SPELLING;
    }
  }

  /** Reads a folding. A model of format 1 has none, and nothing is read. */
  public static CharacterFolding read(ModelInput in) {
    if (in.version() == 1) {
      return NONE;
    }
    Map<Character, Character> pairs = new HashMap<>();
    for (int i = in.readSize(); i > 0; i--) {
      pairs.put((char) in.readCount(Character.MAX_VALUE), (char) in.readCount(Character.MAX_VALUE));
    }
    return new CharacterFolding(pairs, in.version() > 2 && in.readCount(1) == 1);
  }

  /** Writes the folding. */
  public void write(ModelOutput out) {
    int[] changed = IntStream.range(0, table.length).filter(c -> table[c] != 0).toArray();
    out.writeCount(changed.length);
    for (int from : changed) {
      out.writeCount(from);
      out.writeCount(table[from]);
    }
    out.writeCount(normalises ? 1 : 0);
  }

  /** Returns a word as the model spells it, before its characters are folded. */
  public String spelling(String word) {
    return normalises ? NormalSpelling.of(word) : word;
  }

  /** Returns a word as the model sees it, which may be of another length. */
  public String foldWord(String word) {
    return fold(spelling(word));
  }

  /** Folds one character. */
  public char fold(char character) {
    return character < table.length && table[character] != 0 ? table[character] : character;
  }

  /** Folds a text. If nothing changes, the result is the same object. */
  public String fold(String text) {
    char[] changed = null;
    for (int i = 0; i < text.length() && table.length > 0; i++) {
      char folded = fold(text.charAt(i));
      if (folded != text.charAt(i)) {
        changed = changed == null ? text.toCharArray() : changed;
        changed[i] = folded;
      }
    }
    return changed == null ? text : new String(changed);
  }
}
