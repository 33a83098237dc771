package org.yicun.internal.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Analyses;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.DocumentLanguages;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.format.SentenceReader;
import org.yicun.internal.io.Failures;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;

/**
 * The models that a request may name: the files that the server was started with, and the bundled
 * languages. A name is only ever looked up here, so none leads to a file.
 */
public final class ServedModels {
  /** A model of the user's, or {@link Language#AUTO} for all the bundled ones. */
  private record Choice(String name, StepOptions options) {}

  private final Map<String, String> titles = new LinkedHashMap<>();
  private final Map<String, Analysis> own = new HashMap<>();
  private final Analyses bundled =
      Analyses.of(new Models(Language.AUTO), ModelKind.HIGH_ORDER, StepOptions.DEFAULT);

  /**
   * A request has only a few choices, so this stays small. The bundled languages may be dropped.
   */
  private final Map<Choice, Analyses> chosen = new ConcurrentHashMap<>();

  /**
   * Loads the user's files, each under its name without the extension. The first is the default.
   */
  public ServedModels(List<Path> files) {
    for (Path file : files) {
      String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.yicun$", "");
      Models models = new Models("");
      ParserModel parser = models.useParser(ModelLoader.load(file), file.toString(), null);
      if (Language.isAuto(name)
          || own.put(name, new Analysis(models, parser, StepOptions.DEFAULT)) != null) {
        throw new YicunException(file + ": the name '" + name + "' is taken; rename the file");
      }
      titles.put(name, name);
    }
    titles.put(Language.AUTO, "Detect the language");
    Models.languages(ModelKind.HIGH_ORDER).stream()
        .map(Language::of)
        .sorted(Comparator.comparing(Language::name))
        .forEach(language -> titles.putIfAbsent(language.code(), language.name()));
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

  /**
   * Does the same, but for {@code auto} returns the language of an input's first document.
   *
   * @param input opens the input, if it is needed
   */
  String resolve(String asked, Supplier<SentenceReader> input, Consumer<String> warnings) {
    String name = resolve(asked);
    if (!name.equals(Language.AUTO)) {
      return name;
    }
    List<Sentence> start = new ArrayList<>();
    DocumentLanguages detector = new DocumentLanguages(start::add, warnings);
    SentenceReader reader = input.get();
    for (Sentence next = reader.next(); next != null && start.isEmpty(); next = reader.next()) {
      detector.add(next);
    }
    if (start.isEmpty()) {
      detector.end();
    }
    // An input without words is the same in every language.
    boolean isKnown = !start.isEmpty() && start.get(0).has(Layer.LANGUAGE);
    return resolve(
        isKnown ? start.get(0).language() : Models.languages(ModelKind.HIGH_ORDER).get(0));
  }

  /** Returns the steps for a served name, which for {@code auto} detect the language. */
  List<Step> steps(String name, StepOptions.Builder options) {
    return name.equals(Language.AUTO)
        ? analyses(name, options).steps()
        : analysis(name, options).steps();
  }

  /** Returns the analysis of a served name other than {@code auto}. */
  Analysis analysis(String name, StepOptions.Builder options) {
    return analyses(name, options).in(name);
  }

  private Analyses analyses(String name, StepOptions.Builder options) {
    Analysis file = own.get(name);
    return chosen.computeIfAbsent(
        new Choice(file == null ? Language.AUTO : name, options.build()),
        choice -> (file == null ? bundled : new Analyses(file)).with(options));
  }
}
