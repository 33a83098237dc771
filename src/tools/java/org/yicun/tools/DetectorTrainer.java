package org.yicun.tools;

import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.yicun.internal.language.Detector;
import org.yicun.internal.language.Detector.Profile;
import org.yicun.internal.language.PlainWords;
import org.yicun.internal.language.WeightTable;
import org.yicun.internal.modelfile.ModelFile;

/**
 * Trains the language detector on the folder {@code train} of {@code models/detector/gather.py}.
 */
public final class DetectorTrainer {
  /** The languages that are easily taken for one of Yicun's, and so get as much room. */
  private static final Set<String> NEAR =
      Set.of(
          "af", "ast", "bg", "gl", "la", "mk", "ms", "nn", "oc", "sr", "sr-Latn", "ur", "ar", "be");

  /** The scripts that only languages without models use. A few letters are enough for those. */
  private static final Set<UnicodeScript> CONTESTED =
      Set.of(UnicodeScript.LATIN, UnicodeScript.CYRILLIC, UnicodeScript.ARABIC);

  private static final int[] MANY_NGRAMS = {60, 600, 1800, 1600};
  private static final int[] FEW_NGRAMS = {80, 400, 700, 300};
  private static final int MANY_WORDS = 3500;
  private static final int FEW_WORDS = 500;
  private static final int VOCABULARY = 25_000;

  /** What is taken from each word's count in a text, and left for the words that it lacks. */
  private static final double DISCOUNT = 0.8;

  /** The weight of a list of frequencies beside a text, in words of text. */
  private static final double LIST_WORDS = 300_000;

  private static final double OTHER_PRIOR = -2.5;
  private static final double UNKNOWN_PRIOR = -5;

  /** Without this, a list of rare words would be in no known language. */
  private static final double UNKNOWN_LATIN_WORD = -4;

  private static final double ENGLISH_PRIOR = 1;

  /** What each word counts against Serbian, which would otherwise take a tenth of Croatian. */
  private static final Map<String, Double> HANDICAPS = Map.of("sr-Latn", -0.125);

  /** A language with its words' frequencies, the highest first. */
  private record Source(
      String label, boolean isOwn, Map<String, Double> frequencies, List<String> ranked) {
    UnicodeScript script() {
      return UnicodeScript.of(ranked.get(0).charAt(0));
    }

    boolean isClose() {
      return isOwn || NEAR.contains(label);
    }

    /** The foreign words of a text in another script say nothing of its language. */
    boolean isInScript(String word) {
      UnicodeScript own = UnicodeScript.of(word.charAt(0));
      return own == script() || (own == UnicodeScript.HAN && script() == UnicodeScript.HIRAGANA);
    }

    List<String> commonest(int count) {
      return ranked.subList(0, Math.min(count, ranked.size()));
    }

    List<String> listed() {
      return commonest(isClose() ? MANY_WORDS : CONTESTED.contains(script()) ? FEW_WORDS : 50);
    }
  }

  private final List<Profile> profiles = new ArrayList<>();
  private final LongStream.Builder entries = LongStream.builder();

  private DetectorTrainer() {}

  /** Takes the folder and the file to write. */
  public static void main(String[] arguments) throws IOException {
    Files.write(Path.of(arguments[1]), train(Path.of(arguments[0])));
  }

  static byte[] train(Path folder) throws IOException {
    List<Source> sources = new ArrayList<>(read(folder.resolve("own"), true));
    sources.addAll(read(folder.resolve("other"), false));
    // A word that one language lists must not count against another that uses it nearly as much.
    Map<String, Double> listed = new HashMap<>();
    sources.forEach(s -> s.listed().forEach(w -> listed.merge(w, s.frequencies.get(w), Math::max)));
    DetectorTrainer trainer = new DetectorTrainer();
    sources.forEach(source -> trainer.add(source, listed));
    trainer.addUnknown(sources, Set.of(UnicodeScript.LATIN), UNKNOWN_LATIN_WORD);
    trainer.addUnknown(sources, Set.of(UnicodeScript.ARABIC, UnicodeScript.CYRILLIC), 0);
    return ModelFile.encode(
        "detector",
        out -> {
          out.writeCount(trainer.profiles.size());
          trainer.profiles.forEach(profile -> profile.write(out));
          WeightTable.write(trainer.entries.build().toArray(), out);
        });
  }

  private static List<Source> read(Path folder, boolean isOwn) throws IOException {
    Map<String, Map<String, Double>> counts = new TreeMap<>();
    Map<String, Double> totals = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String[] name = file.getFileName().toString().split("\\.");
        boolean isList = name[1].equals("tsv");
        Map<String, Double> own = new HashMap<>();
        for (String line : Files.readAllLines(file)) {
          int tab = isList ? line.indexOf('\t') : line.length();
          double count = isList ? LIST_WORDS * Double.parseDouble(line.substring(tab + 1)) : 1;
          PlainWords.forEach(
              line.substring(0, tab), (word, capital) -> own.merge(word, count, Double::sum));
        }
        Map<String, Double> all = counts.computeIfAbsent(name[0], label -> new HashMap<>());
        own.forEach((word, count) -> all.merge(word, count - (isList ? 0 : DISCOUNT), Double::sum));
        totals.merge(name[0], own.values().stream().mapToDouble(c -> c).sum(), Double::sum);
      }
    }
    List<Source> sources = new ArrayList<>();
    counts.forEach(
        (label, words) -> {
          words.replaceAll((word, count) -> count / totals.getOrDefault(label, 1.0));
          List<String> ranked =
              words.entrySet().stream()
                  .sorted(
                      Map.Entry.<String, Double>comparingByValue()
                          .reversed()
                          .thenComparing(Map.Entry::getKey))
                  .map(Map.Entry::getKey)
                  .toList();
          sources.add(new Source(label, isOwn, words, ranked));
        });
    return sources;
  }

  private void add(Source source, Map<String, Double> listed) {
    UnicodeScript script = source.script();
    boolean contested = CONTESTED.contains(script);
    List<String> vocabulary =
        source.commonest(VOCABULARY).stream().filter(source::isInScript).toList();
    LetterModel letters =
        new LetterModel(
            vocabulary,
            !contested ? new int[] {80, 100} : source.isClose() ? MANY_NGRAMS : FEW_NGRAMS,
            Math.exp(-12));
    double handicap = HANDICAPS.getOrDefault(source.label, 0.0);
    Set<String> own = new HashSet<>(source.listed());
    double rest = Math.max(0.05, 1 - own.stream().mapToDouble(source.frequencies::get).sum());
    for (String word : source.ranked) {
      double frequency = source.frequencies.getOrDefault(word, 0.0);

      boolean shared = source.isClose() && frequency > listed.getOrDefault(word, 100.0) / 30;
      if (source.isInScript(word)
          && (own.contains(word) || shared)
          && Math.log(frequency / rest) > letters.score(word) + 1) {
        addEntry(
            Detector.WHOLE_WORD + word,
            Math.min(Math.log(frequency) + handicap, -1.0 / Detector.SCALE));
      }
    }
    String code = source.label.replaceFirst("-.*", "");
    double prior = code.equals("en") ? ENGLISH_PRIOR : source.isOwn ? 0 : OTHER_PRIOR;
    addProfile(code, script, prior, Math.log(rest) + handicap, letters);
  }

  /**
   * Any other language is spelled like the known ones of its script together, or in letters of its
   * own.
   */
  private void addUnknown(List<Source> sources, Set<UnicodeScript> scripts, double word) {
    List<String> words =
        sources.stream()
            .filter(s -> scripts.contains(s.script()))
            .flatMap(s -> s.commonest(1500).stream())
            .toList();
    LetterModel letters = new LetterModel(words, new int[] {150, 1500}, Math.exp(-7));
    addProfile(Detector.UNKNOWN, UnicodeScript.UNKNOWN, UNKNOWN_PRIOR, word, letters);
  }

  private void addProfile(
      String code, UnicodeScript script, double prior, double word, LetterModel letters) {
    letters.weights().forEach(this::addEntry);
    profiles.add(
        new Profile(
            code,
            script,
            scaled(prior),
            scaled(word + letters.wordWeight()),
            scaled(letters.letterWeight())));
  }

  private void addEntry(String letters, double weight) {
    entries.add(WeightTable.entry(Detector.hash(letters), profiles.size(), scaled(weight)));
  }

  private static int scaled(double logarithm) {
    return (int) Math.round(logarithm * Detector.SCALE);
  }
}
