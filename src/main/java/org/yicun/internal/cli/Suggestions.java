package org.yicun.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yicun.data.YicunException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what a user may have meant by a command line that cannot be run. */
final class Suggestions {
  private Suggestions() {}

  /** Returns the sentences to print after the error itself, which may be none. */
  static List<String> of(ParameterException error) {
    List<String> hints = new ArrayList<>();
    CommandLine command = error.getCommandLine();
    if (error instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String typed = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      Set<String> names =
          unmatched.isUnknownOption()
              ? command.getCommandSpec().optionsMap().keySet()
              : command.getSubcommands().keySet();
      names.stream()
          .filter(name -> name.startsWith(typed) || 3 * distance(typed, name) <= name.length() + 1)
          .min(Comparator.comparingInt(name -> distance(typed, name)))
          .ifPresent(name -> hints.add("Did you mean " + name + "?"));
    }
    if (!command.getSubcommands().isEmpty()) {
      String what = command.getParent() == null ? "commands" : "kinds";
      hints.add(
          "The " + what + " are " + String.join(", ", command.getSubcommands().keySet()) + ".");
    }
    return hints;
  }

  /** Fails with a pointer to {@code --text} if the inputs are no files, and read like words. */
  static void checkAreNoText(List<Path> inputs) {
    String typed = inputs.stream().map(Path::toString).collect(Collectors.joining(" "));
    boolean areWords =
        inputs.stream().noneMatch(input -> input.toString().equals("-") || Files.exists(input))
            && typed.matches("(?s).*(?:\\s.*|[.!?。！？])")
            && !typed.matches("(?s).*\\.[a-zA-Z][a-zA-Z0-9]*|\\S*[/\\\\]\\S*");
    if (areWords) {
      throw new YicunException(
          "%s: cannot read: no such file or folder; to parse these words, put --text before them, in quotes"
              .formatted(typed));
    }
  }

  /** Returns the Levenshtein distance. Picocli's own guesses, by bigrams, miss swapped letters. */
  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[to.length()];
  }
}
