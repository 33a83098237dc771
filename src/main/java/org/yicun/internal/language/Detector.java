package org.yicun.internal.language;

import java.io.InputStream;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;
import org.yicun.internal.modelfile.ModelFile;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * A naive Bayes classifier of languages. A language gives a common word its frequency, and any
 * other the probability of its letters under a back-off n-gram model. Beside Yicun's languages it
 * knows those that could be taken for them, and one more, {@link #UNKNOWN}, for all the rest.
 */
public final class Detector {
  /** The code of a language that the detector cannot name. */
  public static final String UNKNOWN = "und";

  /** The length of the longest n-gram. */
  public static final int ORDER = 4;

  /** Logarithms are stored as whole numbers, so many to the nat. */
  public static final int SCALE = 8;

  /** The letter that stands before and after a word. */
  public static final char BOUNDARY = ' ';

  /** The letter that sets a word's hash apart from an n-gram's. */
  public static final char WHOLE_WORD = '\n';

  private static final String FILE = "detector.bin";
  private static final int RECENT = 1 << 13;

  @SuppressWarnings("ArrayRecordComponent") // Nothing changes the array.
  private record Scored(String word, byte[] losses) {}

  /**
   * What a language has beside its entries in the table. The numbers are scaled logarithms.
   *
   * @param code its code, which it shares with itself in another script
   * @param script the script of most of its letters
   * @param prior its score before any text is seen
   * @param word what a word that is spelled out starts from
   * @param letter what each letter adds to that, before the weights of its n-grams
   */
  public record Profile(String code, UnicodeScript script, int prior, int word, int letter) {
    /** Writes it. A file has the number of profiles, the profiles and the table. */
    public void write(ModelOutput out) {
      out.writeString(code);
      out.writeString(script.name());
      out.writeSigned(prior);
      out.writeSigned(word);
      out.writeSigned(letter);
    }
  }

  /** The model is loaded on first use, and is small enough to stay. */
  private static final class Bundled {
    static final Detector DETECTOR =
        Failures.read(
            FILE,
            () -> {
              try (InputStream in = Detector.class.getResourceAsStream(FILE)) {
                return new Detector(Objects.requireNonNull(in, FILE).readAllBytes());
              }
            });
  }

  private final Profile[] profiles;
  private final WeightTable weights;

  /** The last word that was scored at each hash. Threads may overwrite each other's. */
  private final @Nullable Scored[] recent = new Scored[RECENT];

  /** Reads a detector from the bytes of its file. */
  public Detector(byte[] file) {
    ModelInput in = ModelFile.open(FILE, file).content();
    List<Profile> read = new ArrayList<>();
    for (int i = in.readSize(); i > 0; i--) {
      read.add(
          new Profile(
              in.readString(),
              UnicodeScript.valueOf(in.readString()),
              in.readSigned(),
              in.readSigned(),
              in.readSigned()));
    }
    this.profiles = read.toArray(Profile[]::new);
    this.weights = WeightTable.read(in);
  }

  /** Returns the detector that comes with Yicun. */
  public static Detector bundled() {
    return Bundled.DETECTOR;
  }

  /** Tells whether it can name a language. */
  public boolean knows(String code) {
    return Arrays.stream(profiles).anyMatch(profile -> profile.code.equals(code));
  }

  /** Returns what a text says of its language. Of a long text, it reads some stretches. */
  public Evidence read(String text) {
    return read(text, 0, text.length());
  }

  /** Does the same for a part of a text. */
  public Evidence read(String text, int begin, int end) {
    return Evidence.of(this, text, begin, end);
  }

  Profile[] profiles() {
    return profiles;
  }

  /** Returns how far each language is behind the likeliest for a word, up to a byte's limit. */
  byte[] losses(String word) {
    int slot = word.hashCode() & (RECENT - 1);
    Scored scored = recent[slot];
    if (scored == null || !scored.word.equals(word)) {
      int[] scores = score(word);
      int best = Integer.MIN_VALUE;
      for (int score : scores) {
        best = Math.max(best, score);
      }
      byte[] losses = new byte[scores.length];
      for (int i = 0; i < scores.length; i++) {
        losses[i] = (byte) Math.min(Byte.MAX_VALUE, best - scores[i]);
      }
      scored = new Scored(word, losses);
      recent[slot] = scored;
    }
    return scored.losses;
  }

  /** Returns the scaled logarithm of a word's probability in each language. */
  private int[] score(String word) {
    String letters = BOUNDARY + word + BOUNDARY;
    int[] scores = new int[profiles.length];
    for (int begin = 0; begin < letters.length(); begin++) {
      int hash = WeightTable.EMPTY;
      for (int end = begin; end < Math.min(letters.length(), begin + ORDER); end++) {
        hash = WeightTable.extend(hash, letters.charAt(end));
        // The first boundary is given. No language has an n-gram without having its start.
        if (end > 0 && !weights.addTo(scores, hash)) {
          break;
        }
      }
    }
    int[] listed = new int[profiles.length];
    weights.addTo(listed, hash(WHOLE_WORD + word));
    for (int i = 0; i < scores.length; i++) {
      scores[i] += profiles[i].word + (word.length() + 1) * profiles[i].letter;
      scores[i] = listed[i] == 0 ? scores[i] : Math.max(scores[i], listed[i]);
    }
    return scores;
  }

  /** Returns the hash under which the table has a string. */
  public static int hash(String letters) {
    int hash = WeightTable.EMPTY;
    for (int i = 0; i < letters.length(); i++) {
      hash = WeightTable.extend(hash, letters.charAt(i));
    }
    return hash;
  }
}
