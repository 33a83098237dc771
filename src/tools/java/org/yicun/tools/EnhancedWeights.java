package org.yicun.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.yicun.internal.enhance.EnhancingStep;
import org.yicun.internal.enhance.Judge.Proposal;
import org.yicun.internal.format.SentenceFiles;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.EnhancedGraph.Edge;
import org.yicun.internal.sentence.Sentence;

/**
 * Learns which proposed enhanced arcs to accept, by logistic regression with an L1 penalty. It
 * writes the weights that all languages share, and then what each language adds to them. The
 * parsers' learners hash their features, and these files are to be few lines that can be read.
 */
public final class EnhancedWeights {
  private static final String SHARED = "src/main/resources/org/yicun/internal/enhance/weights.tsv";
  private static final String HEADING =
      "# Learned by EnhancedWeights from treebanks under CC BY-SA 4.0 and CC BY 4.0; see NOTICE.\n";

  private static final double PENALTY = 3;
  private static final int PASSES = 30;

  private record Example(Proposal proposal, boolean isRight) {}

  private EnhancedWeights() {}

  /** Takes the checkout's folder, and then treebanks as {@code CODE=FILE}. */
  public static void main(String[] arguments) throws IOException {
    Path project = Path.of(arguments[0]);
    Map<String, List<Example>> byLanguage = new TreeMap<>();
    for (String argument : List.of(arguments).subList(1, arguments.length)) {
      String[] parts = argument.split("=", 2);
      byLanguage
          .computeIfAbsent(parts[0], code -> new ArrayList<>())
          .addAll(examples(parts[0], Path.of(parts[1])));
    }
    Map<String, Double> shared =
        fit(byLanguage.values().stream().flatMap(List::stream).toList(), Map.of(), false);
    write(shared, project.resolve(SHARED));
    for (String code : byLanguage.keySet()) {
      Path folder = project.resolve("models").resolve(code);
      if (Files.exists(folder.resolve("enhanced.properties"))) {
        write(fit(byLanguage.get(code), shared, true), folder.resolve("enhanced.tsv"));
      }
    }
  }

  /** Enhances a treebank with a judge who knows the answers, and keeps the questions. */
  private static List<Example> examples(String code, Path file) {
    List<Example> examples = new ArrayList<>();
    for (Sentence sentence : SentenceFiles.read(List.of(file))) {
      EnhancedGraph gold = sentence.enhanced();
      if (gold == null || gold.edges().stream().anyMatch(edge -> edge.head().empty() > 0)) {
        continue;
      }
      Set<Edge> right = new HashSet<>();
      gold.edges().forEach(e -> right.add(plain(e.head().word(), e.dependent().word(), e.label())));
      EnhancingStep.INSTANCE.enhance(
          sentence.withLanguage(code),
          arc -> {
            boolean isRight = right.contains(plain(arc.head(), arc.dependent(), arc.label()));
            examples.add(new Example(arc, isRight));
            return isRight;
          });
    }
    // A treebank that never has the arcs of some rule says nothing about where they belong.
    Set<String> annotated = new HashSet<>();
    examples.stream().filter(Example::isRight).forEach(example -> annotated.add(rule(example)));
    examples.removeIf(example -> !annotated.contains(rule(example)));
    return examples;
  }

  private static String rule(Example example) {
    return example.proposal.features().get(0);
  }

  private static Edge plain(int head, int dependent, String label) {
    return Edge.of(head, dependent, label.split(":", 2)[0]);
  }

  /** Returns the weights to add to some given ones, by coordinate descent with Newton steps. */
  private static Map<String, Double> fit(
      List<Example> examples, Map<String, Double> given, boolean withOwnFeatures) {
    Map<String, List<Integer>> occurrences = new TreeMap<>();
    double[] scores = new double[examples.size()];
    for (int i = 0; i < scores.length; i++) {
      Proposal proposal = examples.get(i).proposal;
      List<String> own = withOwnFeatures ? proposal.ownFeatures() : List.of();
      for (String feature : Stream.concat(proposal.features().stream(), own.stream()).toList()) {
        occurrences.computeIfAbsent(feature, key -> new ArrayList<>()).add(i);
        scores[i] += given.getOrDefault(feature, 0.0);
      }
    }
    Map<String, Double> weights = new TreeMap<>();
    for (int pass = 0; pass < PASSES; pass++) {
      occurrences.forEach(
          (feature, where) -> {
            double slope = 0;
            double curvature = 1;
            for (int i : where) {
              double probability = 1 / (1 + StrictMath.exp(-scores[i]));
              slope += probability - (examples.get(i).isRight ? 1 : 0);
              curvature += probability * (1 - probability);
            }
            double old = weights.getOrDefault(feature, 0.0);
            double free = old - slope / curvature;
            double shrunk = Math.signum(free) * Math.max(0, Math.abs(free) - PENALTY / curvature);
            double step = Math.max(-1, Math.min(1, shrunk - old));
            weights.put(feature, old + step);
            where.forEach(i -> scores[i] += step);
          });
    }
    weights.replaceAll((feature, weight) -> Math.round(weight * 10) / 10.0);
    weights.values().removeIf(weight -> weight == 0);
    return weights;
  }

  private static void write(Map<String, Double> weights, Path file) throws IOException {
    StringBuilder text = new StringBuilder(HEADING);
    weights.forEach(
        (key, value) -> text.append(String.format(Locale.ROOT, "%s\t%.1f\n", key, value)));
    Files.writeString(file, text);
  }
}
