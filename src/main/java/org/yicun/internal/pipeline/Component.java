package org.yicun.internal.pipeline;

import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.io.Locations;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;
import org.yicun.uima.ArcEagerParser;
import org.yicun.uima.CoordinationRecognizer;
import org.yicun.uima.HighOrderParser;
import org.yicun.uima.KuromojiSegmenter;
import org.yicun.uima.LanguageAnnotator;
import org.yicun.uima.PosTagger;
import org.yicun.uima.Segmenter;
import org.yicun.uima.ShiftReduceParser;

/**
 * An annotator or an aggregate within a pipeline.
 *
 * @param settings its parameters' values, after the aggregates above it have overridden them
 */
record Component(AnalysisEngineDescription description, Map<String, Object> settings) {
  /** Yicun's annotator for each kind of model. */
  static final Map<ModelKind, Class<?>> ANNOTATORS =
      Map.of(
          ModelKind.SEGMENTER, Segmenter.class,
          ModelKind.TAGGER, PosTagger.class,
          ModelKind.COORDINATION, CoordinationRecognizer.class,
          ModelKind.HIGH_ORDER, HighOrderParser.class,
          ModelKind.ARC_EAGER, ArcEagerParser.class,
          ModelKind.SHIFT_REDUCE, ShiftReduceParser.class);

  /** The parameters that name what a component writes, which changes with every run. */
  private static final Pattern OUTPUT = Pattern.compile("(?i:.*(target|output).*)|log.*|.*Log.*");

  /** Returns the name of its class, which is empty for an aggregate. */
  String implementation() {
    return Objects.requireNonNullElse(description.getAnnotatorImplementationName(), "");
  }

  /** Returns the kind of model that it takes, if it is one of Yicun's annotators. */
  Optional<ModelKind> kind() {
    return isKuromoji()
        ? Optional.of(ModelKind.TAGGER)
        : ANNOTATORS.entrySet().stream()
            .filter(entry -> entry.getValue().getName().equals(implementation()))
            .map(Map.Entry::getKey)
            .findAny();
  }

  /**
   * Has one of Yicun's annotators detect a document's language, where it would otherwise fail for
   * want of one. An earlier component may still set it.
   */
  void detectLanguageIfUnset() {
    if (kind().isPresent()
        && !isKuromoji()
        && !settings.containsKey(LanguageAnnotator.PARAM_LANGUAGE)
        && !settings.containsKey(LanguageAnnotator.PARAM_MODEL_LOCATION)) {
      description
          .getMetaData()
          .getConfigurationParameterSettings()
          .setParameterValue(LanguageAnnotator.PARAM_LANGUAGE, Language.AUTO);
    }
  }

  private boolean isKuromoji() {
    return implementation().equals(KuromojiSegmenter.class.getName());
  }

  /**
   * Returns the files that it may read: those that its parameters name, and its bundled models.
   *
   * @param dataPath the folders in which a relative path is looked for
   */
  Map<String, List<URL>> files(List<String> dataPath) {
    Map<String, List<URL>> files = new TreeMap<>();
    String variant = string(LanguageAnnotator.PARAM_VARIANT);
    settings.forEach(
        (name, value) -> {
          Stream<?> values = value instanceof Object[] all ? Arrays.stream(all) : Stream.of(value);
          List<URL> found = new ArrayList<>();
          for (String text :
              values.map(Object::toString).filter(t -> mayBeFile(name, t)).toList()) {
            for (String language : Locations.needsLanguage(text) ? languages() : List.of("")) {
              Models.file(Locations.locate(text, language, variant, dataPath))
                  .ifPresent(found::add);
            }
          }
          if (!found.isEmpty()) {
            files.put(name, found);
          }
        });
    kind()
        .ifPresent(
            kind ->
                files.computeIfAbsent(
                    LanguageAnnotator.PARAM_MODEL_LOCATION,
                    unused ->
                        languages().stream()
                            .flatMap(
                                code ->
                                    Models.file(new Models(code, variant, null).location(kind))
                                        .stream())
                            .toList()));
    return files;
  }

  private static boolean mayBeFile(String parameter, String value) {
    // A device may have no end. Under /dev/fd, a shell names the pipes that it makes.
    return !OUTPUT.matcher(parameter).matches()
        && !value.matches("/dev/(?!fd/|stdin|shm/).*")
        && (parameter.matches("(?i).*(location|file|path)") || value.matches(".*[./\\\\].*"));
  }

  /** Without a language of its own, it takes each document's, which may be any, listed or not. */
  private List<String> languages() {
    String own =
        isKuromoji() ? JapaneseAnalyser.LANGUAGE : string(LanguageAnnotator.PARAM_LANGUAGE);
    return own == null || Language.isAuto(own)
        ? Stream.concat(Stream.of(Locale.getISOLanguages()), Language.codes().stream())
            .distinct()
            .toList()
        : List.of(own);
  }

  private @Nullable String string(String parameter) {
    return settings.get(parameter) instanceof String value ? value : null;
  }
}
