package org.yicun.internal.tagset;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * Guesses a word's tag in one layer from its tag in the other: the one that training saw most often
 * with that form, else with that ending, else with that tag. It reads no neighbouring word, so it
 * adds nothing to a parser's lookahead.
 */
public final class TagGuesser {
  private static final int LEVELS = 3;
  private static final int ENDING = 2;

  private final Map<String, String> guesses;

  /** Creates a guesser from the map that {@link #write} wrote. */
  public TagGuesser(Map<String, String> guesses) {
    this.guesses = guesses;
  }

  /** Learns from words. Only the guesses that differ from the more general one are stored. */
  public static TagGuesser learn(
      List<Word> words,
      Function<Word, @Nullable String> from,
      Function<Word, @Nullable String> to) {
    TagGuesser guesser = new TagGuesser(new HashMap<>());
    for (int level = 0; level < LEVELS; level++) {
      Map<String, Counts> counts = new HashMap<>();
      Map<String, String> general = new HashMap<>();
      for (Word word : words) {
        String known = from.apply(word);
        if (known != null && to.apply(word) != null) {
          String key = key(level, word.form(), known);
          counts.computeIfAbsent(key, k -> new Counts()).add(to.apply(word));
          general.computeIfAbsent(key, k -> guesser.guess(word.form(), known));
        }
      }
      counts.forEach(
          (key, seen) -> {
            String best = seen.ranked().get(0);
            if (!best.equals(general.get(key))) {
              guesser.guesses.put(key, best);
            }
          });
    }
    return guesser;
  }

  /** Returns the guess for a word with a tag, or null if the tag is unknown. */
  public @Nullable String guess(String form, String known) {
    for (int level = LEVELS - 1; level >= 0; level--) {
      String guess = guesses.get(key(level, form, known));
      if (guess != null) {
        return guess;
      }
    }
    return null;
  }

  /** Returns these guesses, with another guesser's for the tags that this one does not know. */
  TagGuesser with(TagGuesser other) {
    Map<String, String> all = new HashMap<>(other.guesses);
    all.keySet().removeIf(key -> guesses.containsKey(key.split("\t", -1)[0]));
    all.putAll(guesses);
    return new TagGuesser(all);
  }

  /** Returns the guess from the tag alone. */
  @Nullable String guess(String known) {
    return guesses.get(known);
  }

  /** Writes the guesses. */
  public void write(ModelOutput out) {
    out.writeMap(guesses);
  }

  private static String key(int level, String form, String tag) {
    if (level == 0) {
      return tag;
    }
    String lower = form.toLowerCase(Locale.ROOT);
    if (level == 2) {
      return tag + "\t=" + lower;
    }
    int length = Math.min(ENDING, lower.codePointCount(0, lower.length()));
    return tag + "\t-" + lower.substring(lower.offsetByCodePoints(lower.length(), -length));
  }
}
