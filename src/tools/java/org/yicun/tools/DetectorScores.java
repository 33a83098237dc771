package org.yicun.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.internal.language.Detector;
import org.yicun.internal.language.Evidence;

/**
 * Scores a language detector on {@code dev} or {@code test} of {@code models/detector/gather.py}.
 * Text in one of Yicun's languages must get that language, and any other text none of them.
 */
public final class DetectorScores {
  private static final Set<String> OWN =
      Set.of("ca da de en es fa fi fr hr id it ja ko nl no pt ro ru sl sv tr uk zh".split(" "));

  /** Lines are joined into paragraphs of at least so many characters. */
  private static final int PARAGRAPH = 200;

  private static final int MOST_LINES = 200;

  /** The answers for one language. */
  private static final class Answers {
    final Map<String, Integer> wrong = new HashMap<>();
    int all;

    double share() {
      return 100 - 100.0 * wrong.values().stream().mapToInt(count -> count).sum() / all;
    }
  }

  private DetectorScores() {}

  /** Takes the detector's file and the folder. */
  public static void main(String[] arguments) throws IOException {
    Detector detector = new Detector(Files.readAllBytes(Path.of(arguments[0])));
    print(
        text -> {
          Evidence evidence = detector.read(text);
          return evidence.fitsPoorly(evidence.best()) ? "warning" : evidence.best();
        },
        Path.of(arguments[1]));
  }

  /** Prints the scores of any function from a text to a code, as means over the languages. */
  public static void print(UnaryOperator<String> detector, Path folder) throws IOException {
    for (String set : List.of("treebanks", "web", "udhr")) {
      for (int length : set.equals("udhr") ? List.of(PARAGRAPH) : List.of(1, PARAGRAPH)) {
        Map<String, Answers> own = new TreeMap<>();
        Map<String, Answers> other = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder.resolve(set))) {
          for (Path file : files.toList()) {
            String name = file.getFileName().toString().replace(".txt", "");
            String code = name.replaceFirst("-.*", "");
            boolean isOwn = OWN.contains(code);
            for (String text : texts(Files.readAllLines(file), length)) {
              Answers answers =
                  (isOwn ? own : other).computeIfAbsent(isOwn ? code : name, key -> new Answers());
              String found = detector.apply(text);
              answers.all++;
              if (isOwn ? !found.equals(code) : OWN.contains(found)) {
                answers.wrong.merge(found, 1, Integer::sum);
              }
            }
          }
        }
        String title = set + (length == 1 ? ", sentences" : ", paragraphs");
        print(title + ", right", own);
        print(title + ", other languages refused", other);
      }
    }
  }

  private static void print(String title, Map<String, Answers> languages) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f%% in %d%n  %s%n",
        title,
        languages.values().stream().mapToDouble(Answers::share).average().orElse(0),
        languages.size(),
        languages.entrySet().stream()
            .filter(entry -> entry.getValue().share() < 99)
            .map(entry -> describe(entry.getKey(), entry.getValue()))
            .collect(Collectors.joining(", ")));
  }

  private static String describe(String name, Answers answers) {
    String commonest =
        answers.wrong.entrySet().stream().max(Map.Entry.comparingByValue()).orElseThrow().getKey();
    return String.format(Locale.ROOT, "%s %.1f (%s)", name, answers.share(), commonest);
  }

  /** Returns an even sample of the lines or paragraphs that have a letter. */
  private static List<String> texts(List<String> lines, int length) {
    List<String> texts = new ArrayList<>();
    String text = "";
    for (String line : lines) {
      text = (text + " " + line).strip();
      if (text.length() >= length && text.codePoints().anyMatch(Character::isLetter)) {
        texts.add(text);
        text = "";
      }
    }
    int count = Math.min(texts.size(), MOST_LINES);
    return Stream.iterate(0, i -> i + 1)
        .limit(count)
        .map(i -> texts.get(i * texts.size() / count))
        .toList();
  }
}
