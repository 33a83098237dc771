package org.yicun.internal.language;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.yicun.internal.io.Spaces;
import org.yicun.internal.language.Detector.Profile;
import org.yicun.internal.language.PlainWords.Role;

/** The score of each language for some text. Distances are in nats, and were tuned on dev text. */
public final class Evidence {
  /** A language that is so far behind the best is ruled out. */
  private static final double SURE = 6;

  /** The most that one word counts against a language, since any word may be borrowed. */
  private static final int MOST = 7 * Detector.SCALE;

  /** From so many items on, they are a list of things, and count like names. */
  private static final int LIST = 6;

  /** The most that a word with a capital counts, since it may well be a name. */
  private static final int MOST_FOR_NAME = 3 * Detector.SCALE;

  /** What counts against a language if the text has neither its script nor the Latin one. */
  private static final int OTHER_SCRIPT = 20;

  /** A text is in another language, and does not just quote it, from so far in all and a word. */
  private static final int FAR = 20;

  private static final double FAR_IN_A_WORD = 1;

  /** What the words of a text lose to their likeliest languages, in all and a word, at the most. */
  private static final int POOR = 20;

  private static final double POOR_IN_A_WORD = 1;

  private static final int STRETCHES = 5;
  private static final int STRETCH = 200;

  private final Detector detector;
  private final Profile[] profiles;
  private final int[] sums;

  /** The part of the sums that is from running text. */
  private final int[] prose;

  private final Set<UnicodeScript> scripts = EnumSet.noneOf(UnicodeScript.class);
  private int words;
  private int proseWords;

  private Evidence(Detector detector) {
    this.detector = detector;
    this.profiles = detector.profiles();
    this.sums = new int[profiles.length];
    this.prose = new int[profiles.length];
  }

  static Evidence of(Detector detector, String text, int begin, int end) {
    StringBuilder sample = new StringBuilder();
    if (end - begin <= STRETCHES * STRETCH) {
      sample.append(text, begin, end);
    } else {
      for (int i = 0; i < STRETCHES; i++) {
        int from = Spaces.skip(text, begin + (end - begin) / STRETCHES * i, end);
        sample.append(text, from, Math.min(end, from + STRETCH)).append(' ');
      }
    }
    Evidence evidence = new Evidence(detector);
    // A word that is repeated, as in a list, says nothing new.
    Set<String> seen = new HashSet<>();
    List<Map.Entry<String, Role>> found = new ArrayList<>();
    PlainWords.forEach(
        sample.toString(),
        (word, role) -> {
          if (PlainWords.standsForScript(word) || seen.add(word)) {
            found.add(Map.entry(word, role));
          }
        });
    boolean isList = found.stream().filter(word -> word.getValue() == Role.ITEM).count() >= LIST;
    UnicodeScript quoted = quotedScript(sample.toString().strip(), found);
    for (Map.Entry<String, Role> word : found) {
      Role role = word.getValue();
      boolean isName =
          (isList && role == Role.ITEM)
              || (quoted != UnicodeScript.UNKNOWN && scriptOf(word.getKey()) == quoted);
      evidence.add(word.getKey(), isName ? Role.NAME : role);
    }
    return evidence;
  }

  /** Where Chinese characters and Latin words are mixed, the last stop tells which are quoted. */
  private static UnicodeScript quotedScript(String text, List<Map.Entry<String, Role>> words) {
    if (text.length() < 2 || text.chars().noneMatch(Character::isIdeographic)) {
      return UnicodeScript.UNKNOWN;
    }
    char stop = text.charAt(text.length() - 1);
    if ("。！？".indexOf(stop) >= 0) {
      return UnicodeScript.LATIN;
    }
    long latin =
        words.stream().filter(word -> scriptOf(word.getKey()) == UnicodeScript.LATIN).count();
    boolean endsInLatin = UnicodeScript.of(text.charAt(text.length() - 2)) == UnicodeScript.LATIN;
    return ".!?".indexOf(stop) >= 0 && endsInLatin && 3 * latin >= words.size()
        ? UnicodeScript.HAN
        : UnicodeScript.UNKNOWN;
  }

  private static UnicodeScript scriptOf(String word) {
    return UnicodeScript.of(word.charAt(0));
  }

  private void add(String word, Role role) {
    byte[] losses = detector.losses(word);
    int most = role == Role.NAME ? MOST_FOR_NAME : MOST;
    for (int i = 0; i < sums.length; i++) {
      int score = -Math.min(losses[i], most);
      sums[i] += score;
      prose[i] += role == Role.PROSE ? score : 0;
    }
    scripts.add(scriptOf(word));
    words++;
    proseWords += role == Role.PROSE ? 1 : 0;
  }

  /** Returns the evidence of this text and another together. */
  public Evidence plus(Evidence other) {
    Evidence both = new Evidence(detector);
    for (int i = 0; i < sums.length; i++) {
      both.sums[i] = sums[i] + other.sums[i];
      both.prose[i] = prose[i] + other.prose[i];
    }
    both.scripts.addAll(scripts);
    both.scripts.addAll(other.scripts);
    both.words = words + other.words;
    both.proseWords = proseWords + other.proseWords;
    return both;
  }

  /** Returns the number of words that were counted. */
  public int words() {
    return words;
  }

  /** Tells whether the text is mostly names or things, which are at home in many languages. */
  public boolean isList() {
    return words >= LIST && proseWords * 3 <= words;
  }

  private double score(int language) {
    Profile profile = profiles[language];
    boolean fits =
        words == 0
            || scripts.contains(UnicodeScript.LATIN)
            || scripts.contains(profile.script())
            || profile.code().equals(Detector.UNKNOWN)
            || (profile.script() == UnicodeScript.HIRAGANA && scripts.contains(UnicodeScript.HAN));
    return (double) (sums[language] + profile.prior()) / Detector.SCALE - (fits ? 0 : OTHER_SCRIPT);
  }

  private int bestIndex() {
    int best = 0;
    for (int i = 1; i < sums.length; i++) {
      best = score(i) > score(best) ? i : best;
    }
    return best;
  }

  /** Returns the code of the likeliest language, which may be {@link Detector#UNKNOWN}. */
  public String best() {
    return profiles[bestIndex()].code();
  }

  /** Returns how far a language is behind the best, which is endless if the detector lacks it. */
  public double behind(String code) {
    double own = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < sums.length; i++) {
      own = profiles[i].code().equals(code) ? Math.max(own, score(i)) : own;
    }
    return score(bestIndex()) - own;
  }

  /** Returns the languages that are not ruled out, the likeliest first. */
  public List<String> candidates() {
    double least = score(bestIndex()) - SURE;
    return IntStream.range(0, sums.length)
        .filter(i -> score(i) > least)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -score(i)))
        .map(i -> profiles[i].code())
        .distinct()
        .toList();
  }

  /**
   * Tells whether too many words are likelier in other languages than in this one, as in a dialect
   * or a related language that the detector lacks.
   */
  public boolean fitsPoorly(String code) {
    return detector.knows(code) && lost(code) > POOR + POOR_IN_A_WORD * words;
  }

  /**
   * Tells whether the text is so unlike a language that a user who took it for that should know.
   */
  public boolean contradicts(String code) {
    return detector.knows(code) && lost(code) - lost(best()) > Math.max(FAR, FAR_IN_A_WORD * words);
  }

  /** Returns what the words of running text lose in a language, against the likeliest for each. */
  private double lost(String code) {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < prose.length; i++) {
      least = profiles[i].code().equals(code) ? Math.min(least, -prose[i]) : least;
    }
    return (double) least / Detector.SCALE;
  }
}
