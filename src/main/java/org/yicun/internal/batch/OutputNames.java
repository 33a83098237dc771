package org.yicun.internal.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Gives every input a name of its own in the output folder. */
final class OutputNames {
  private OutputNames() {}

  /**
   * Returns the relative path of each input's output. The extension replaces the input's, or is
   * added to it where two inputs would otherwise get the same name, in any letter case.
   */
  static List<Path> of(List<Path> inputs, String extension) {
    List<Path> names = new ArrayList<>();
    inputs.forEach(input -> names.add(input.resolveSibling(stem(input) + "." + extension)));
    for (boolean changed = true; changed; ) {
      changed = false;
      Map<String, Long> uses =
          names.stream().collect(Collectors.groupingBy(OutputNames::key, Collectors.counting()));
      for (int i = 0; i < names.size(); i++) {
        if (uses.getOrDefault(key(names.get(i)), 0L) > 1) {
          Path full = inputs.get(i).resolveSibling(inputs.get(i).getFileName() + "." + extension);
          changed |= !full.equals(names.set(i, full));
        }
      }
    }
    return names;
  }

  private static String key(Path name) {
    return name.toString().toLowerCase(Locale.ROOT);
  }

  /** In {@code report.2020} or {@code Mr. Smith}, what follows the dot is no extension. */
  private static String stem(Path input) {
    return String.valueOf(input.getFileName())
        .replaceFirst("(?i)(?<=.)(\\.[a-z][a-z0-9]{0,6})?(\\.gz)?$", "");
  }
}
