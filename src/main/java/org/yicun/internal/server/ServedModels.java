package org.yicun.internal.server;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.io.Failures;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.step.StepOptions;

/**
 * The models that a request may name: the files that the server was started with, and the bundled
 * languages. A name is only ever looked up here, so none leads to a file.
 */
public final class ServedModels {
  private record Choice(String name, StepOptions options) {}

  private final Map<String, String> titles = new LinkedHashMap<>();
  private final Map<String, Analysis> own = new HashMap<>();
  private final Map<Choice, Analysis> analyses = new ConcurrentHashMap<>();

  /**
   * Loads the user's files, each under its name without the extension. The first is the default.
   */
  public ServedModels(List<Path> files) {
    for (Path file : files) {
      String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.yicun$", "");
      Models models = new Models("");
      ParserModel parser = models.useParser(ModelLoader.load(file), file.toString(), null);
      if (own.put(name, new Analysis(models, parser, StepOptions.DEFAULT)) != null) {
        throw new YicunException(file + ": another model is served as '" + name + "'; rename one");
      }
      titles.put(name, name);
    }
    for (String code : Models.languages(ModelKind.HIGH_ORDER)) {
      titles.putIfAbsent(code, Language.of(code).name());
    }
  }

  /** Returns the names, the default first, each with a title for people. */
  Map<String, String> titles() {
    return Collections.unmodifiableMap(titles);
  }

  /** Tells whether the default is a file of the user's. */
  boolean hasOwn() {
    return !own.isEmpty();
  }

  /**
   * Returns the served name for one that a request has, or the default for none. UDPipe's names,
   * such as {@code english-ewt-ud-2.12-230717}, stand for their language.
   */
  String resolve(String asked) {
    if (asked.isEmpty() || titles.containsKey(asked)) {
      return asked.isEmpty() ? titles.keySet().iterator().next() : asked;
    }
    String start = asked.replaceFirst("(?s)[-_].*", "");
    String code = start.matches("\\p{L}{1,30}") ? Language.of(start).code() : "";
    if (titles.containsKey(code)) {
      return code;
    }
    return titles.keySet().stream()
        .filter(
            name ->
                !code.isEmpty() && own.containsKey(name) && own.get(name).language().equals(code))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.badInput(
                    "the requested model %s does not exist; there are %s"
                        .formatted(Failures.quote(asked), String.join(", ", titles.keySet()))));
  }

  /** Returns the analysis of a served name. */
  Analysis analysis(String name, StepOptions.Builder options) {
    return analyses.computeIfAbsent(
        new Choice(name, options.build()),
        choice -> {
          if (own.containsKey(name)) {
            return own.get(name).with(options);
          }
          Models models = new Models(name);
          return new Analysis(
              models, (ParserModel) models.load(ModelKind.HIGH_ORDER), choice.options);
        });
  }
}
