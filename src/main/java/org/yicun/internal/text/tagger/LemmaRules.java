package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * The commonest edit scripts of a lexicon, as classes for a network to choose among. The first
 * class stands for all other scripts.
 */
final class LemmaRules {
  /** The rules of a network that has no output for them. */
  static final LemmaRules NONE = new LemmaRules(List.of(), 0);

  private static final int MOST = 160;
  private static final int FEWEST_FORMS = 3;

  private final List<EditScript> scripts;
  private final Map<EditScript, Integer> classes = new HashMap<>();
  private final int size;

  private LemmaRules(List<EditScript> scripts, int size) {
    this.scripts = scripts;
    this.size = size;
    for (int i = 0; i < scripts.size(); i++) {
      classes.put(scripts.get(i), i + 1);
    }
  }

  static LemmaRules learn(Stream<EditScript> ofEachForm) {
    Map<EditScript, Long> counts =
        ofEachForm.collect(Collectors.groupingBy(s -> s, Collectors.counting()));
    List<EditScript> scripts =
        counts.entrySet().stream()
            .filter(entry -> entry.getValue() >= FEWEST_FORMS)
            .sorted(
                Map.Entry.<EditScript, Long>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry::getKey, EditScript.ORDER))
            .limit(MOST)
            .map(Map.Entry::getKey)
            .toList();
    return new LemmaRules(scripts, scripts.size() + 1);
  }

  /** Returns the number of classes. */
  int size() {
    return size;
  }

  /** Returns a distinct name for each class. */
  Stream<String> classNames() {
    return Stream.concat(Stream.of("other rules"), scripts.stream().map(String::valueOf))
        .limit(size);
  }

  int classOf(EditScript script) {
    return classes.getOrDefault(script, 0);
  }

  static LemmaRules read(ModelInput in) {
    int size = in.version() < 3 ? 0 : in.readSize();
    List<EditScript> scripts = new ArrayList<>();
    while (scripts.size() + 1 < size) {
      scripts.add(EditScript.read(in));
    }
    return new LemmaRules(scripts, size);
  }

  void write(ModelOutput out) {
    out.writeCount(size);
    scripts.forEach(script -> script.write(out));
  }
}
