package org.yicun.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the suites that the user names, or those that measure speed. */
public final class Benchmark {
  private static final List<String> SPEED =
      List.of("tagged", "arc-eager", "high-order", "shift-reduce");

  private Benchmark() {}

  /** Takes the project's folder, the treebanks' folder, and the names of suites. */
  public static void main(String[] arguments) {
    Workbench bench = new Workbench(Path.of(arguments[0]), Path.of(arguments[1]));
    DependencySpeed speed = new DependencySpeed(bench);
    Map<String, Runnable> suites = new LinkedHashMap<>();
    suites.put("tagged", speed::tagged);
    suites.put("text", () -> new PipelineSpeed(bench).text());
    suites.put("arc-eager", speed::arcEager);
    suites.put("high-order", speed::highOrder);
    suites.put("shift-reduce", () -> new ConstituencySuites(bench).speed());
    suites.put("run", () -> new PipelineSpeed(bench).run());
    suites.put("scaling", () -> new PipelineSpeed(bench).scaling());
    suites.put("server", () -> new ServerSpeed(bench).run());
    suites.put("search", () -> new SearchSpeed(bench).run());
    suites.put("training", speed::training);
    suites.put("network", () -> new NetworkSpeed(bench).run());
    suites.put("parts", () -> new HighOrderExperiments(bench).parts());
    suites.put("pruning", () -> new HighOrderExperiments(bench).pruning());
    suites.put("coordination", () -> new CoordinationExperiments(bench).table5());
    suites.put("cross-validation", () -> new CoordinationExperiments(bench).crossValidation());
    suites.put("confidence", () -> ConfidenceCurves.draw(bench));
    suites.put("ensemble", () -> new ConstituencySuites(bench).bundled());
    suites.put("boosting", () -> new ConstituencySuites(bench).boosting());
    List<String> named = Arrays.asList(arguments).subList(2, arguments.length);
    if (!suites.keySet().containsAll(named)) {
      System.err.println("the suites are " + String.join(", ", suites.keySet()));
      System.exit(2);
    }
    for (String name : named.isEmpty() ? SPEED : named) {
      System.out.println("## " + name);
      suites.get(name).run();
    }
  }
}
