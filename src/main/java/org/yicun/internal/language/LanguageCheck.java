package org.yicun.internal.language;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.yicun.data.Word;

/**
 * Notices that an input is in another language than a model's: by its script, where the language's
 * resource names one, and by the words that the tagger has never seen, on which the detector has
 * the last word if it knows the language.
 */
public final class LanguageCheck {
  /** The letters and the words that are judged, from the start of the input. */
  private static final int SAMPLE = 2000;

  private static final int FEWEST_WORDS = 6;

  /** Languages in one alphabet share many of their shorter words, such as "a", "in" and "do". */
  private static final int FEWEST_LETTERS = 3;

  /** From this share of unknown words on, the detector is worth loading. */
  private static final double SUSPECT = 0.25;

  /** Technical text has as many unknown words, but the function words between them are known. */
  private static final double UNKNOWN = 0.5;

  private static final double FUNCTION_WORDS = 0.08;

  /** In a text with fewer words, all the function words may happen to be short, so those count. */
  private static final int SHORT_TEXT = 40;

  private static final double FUNCTION_WORDS_OF_ANY_LENGTH = 0.2;

  /** Without universal tags, the unknown words alone must tell. */
  private static final double UNKNOWN_ALONE = 0.8;

  private static final Set<String> NOMINAL = Set.of("NOUN", "PROPN", "X");
  private static final Set<String> CLOSED =
      Set.of("ADP", "AUX", "CCONJ", "DET", "PART", "PRON", "SCONJ");

  /** The end of every warning about the language. */
  public static final String ADVICE = "; check the language";

  private LanguageCheck() {}

  /** Tells whether a warning is one of this class's. */
  public static boolean isWarning(String warning) {
    return warning.endsWith(ADVICE);
  }

  /** Names a language that the detector has found, for a message. */
  public static String name(String code) {
    return code.equals(Detector.UNKNOWN)
        ? "a language that Yicun does not know"
        : Language.of(code).name();
  }

  /** Returns a warning if a text is in a script that a language is not written in. */
  public static Optional<String> byScript(String language, String text) {
    List<UnicodeScript> letters =
        text.codePoints()
            .filter(Character::isLetter)
            .limit(SAMPLE)
            .mapToObj(UnicodeScript::of)
            .filter(script -> script != UnicodeScript.COMMON)
            .toList();
    if (Language.of(language).scripts().allow(letters)) {
      return Optional.empty();
    }
    String best = Detector.bundled().read(text).best();
    String like =
        best.equals(Detector.UNKNOWN) || best.equals(Language.of(language).code())
            ? "is in another script"
            : "is in another script, and looks like " + name(best);
    return Optional.of(start(language) + "the text " + like + ADVICE);
  }

  /** Does the same for the words of some sentences. */
  public static Optional<String> byScript(String language, List<Word> words) {
    return byScript(
        language, words.stream().limit(SAMPLE).map(Word::form).collect(Collectors.joining(" ")));
  }

  /**
   * Returns a warning if a tagger knows few of the words that it has tagged. Names and numbers are
   * not counted, since lists of them belong to no language.
   */
  public static Optional<String> byWords(
      String language, List<List<Word>> sentences, Predicate<String> isKnown) {
    List<Word> tagged = sentences.stream().flatMap(List::stream).limit(SAMPLE).toList();
    List<Word> plain = tagged.stream().filter(word -> isPlain(word.form())).toList();
    List<Word> words = plain.stream().filter(word -> !isShort(word.form())).toList();
    double unknown = share(words, word -> !isFamiliar(word.form(), isKnown));
    // The parser's step tells of another script, in better words.
    if (words.size() < FEWEST_WORDS
        || unknown < SUSPECT
        || byScript(language, tagged).isPresent()) {
      return Optional.empty();
    }
    String sign =
        String.format(
            Locale.ROOT, "%d%% of the words are unknown to the model", Math.round(100 * unknown));
    String code = Language.of(language).code();
    if (Detector.bundled().knows(code)) {
      Evidence evidence =
          Detector.bundled().read(tagged.stream().map(Word::form).collect(Collectors.joining(" ")));
      return evidence.contradicts(code)
          ? Optional.of(
              start(language)
                  + "the text looks like "
                  + name(evidence.best())
                  + ", and "
                  + sign
                  + ADVICE)
          : Optional.empty();
    }
    Predicate<Word> isFunctionWord = word -> hasTag(word, CLOSED) && isKnown.test(word.form());
    boolean lacksFunctionWords =
        share(words, isFunctionWord) < FUNCTION_WORDS
            && (words.size() >= SHORT_TEXT
                || share(plain, isFunctionWord) < FUNCTION_WORDS_OF_ANY_LENGTH);
    boolean foreign =
        tagged.stream().anyMatch(word -> hasTag(word, NOMINAL))
            ? unknown >= UNKNOWN && lacksFunctionWords
            : unknown >= UNKNOWN_ALONE;
    return foreign ? Optional.of(start(language) + sign + ADVICE) : Optional.empty();
  }

  private static double share(List<Word> words, Predicate<Word> test) {
    return words.stream().mapToInt(word -> test.test(word) ? 1 : 0).average().orElse(0);
  }

  private static boolean hasTag(Word word, Set<String> tags) {
    return word.upos() != null && tags.contains(word.upos());
  }

  /** New words are freely made of ideographs, so one that is a word itself is enough. */
  private static boolean isFamiliar(String form, Predicate<String> isKnown) {
    return isKnown.test(form)
        || form.codePoints()
            .filter(Character::isIdeographic)
            .mapToObj(Character::toString)
            .anyMatch(isKnown);
  }

  private static boolean isShort(String form) {
    return form.length() < FEWEST_LETTERS && Character.isLowerCase(form.charAt(0));
  }

  private static boolean isPlain(String form) {
    return !form.isEmpty()
        && form.codePoints().allMatch(c -> Character.isLetter(c) && !Character.isUpperCase(c));
  }

  private static String start(String language) {
    return language.isEmpty() ? "" : "the language is set to " + language + ", but ";
  }
}
