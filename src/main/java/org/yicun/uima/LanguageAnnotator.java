package org.yicun.uima;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.cas.CasLanguages;
import org.yicun.internal.cas.CasMorphology;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.CasTags;
import org.yicun.internal.cas.LanguageWarnings;
import org.yicun.internal.cas.TypeMapping;
import org.yicun.internal.cas.UimaFailures;
import org.yicun.internal.io.Locations;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.text.TaggingStep;

/**
 * The parameters by which an annotator chooses its model. It cannot be extended outside this
 * package.
 */
public abstract class LanguageAnnotator extends JCasAnnotator_ImplBase {
  /**
   * Use this language instead of the document's to choose the bundled model. With {@code auto}, a
   * document that has no language gets the one that is detected in it.
   */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  /** Use the class path's model {@code org/yicun/models/KIND-LANGUAGE-VARIANT.yicun}. */
  public static final String PARAM_VARIANT = ComponentParameters.PARAM_VARIANT;

  /**
   * Load the model, or a pipeline that holds it, from this path, {@code file:} or {@code jar:} URL,
   * or {@code classpath:} resource. A relative path may be on UIMA's data path. The language and
   * the variant then only fill in {@code ${language}} and {@code ${variant}}.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  /** The folder of the encoder, as a path or {@code file:} URI, for a model trained with one. */
  public static final String PARAM_ENCODER_LOCATION = "encoderLocation";

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  @ConfigurationParameter(name = PARAM_VARIANT, mandatory = false)
  private @Nullable String variant;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  @ConfigurationParameter(name = PARAM_ENCODER_LOCATION, mandatory = false)
  private @Nullable String encoderLocation;

  private final Set<String> warned = new HashSet<>();

  private final List<PerLanguage<?>> caches = new ArrayList<>();

  LanguageAnnotator() {}

  @Override
  public final void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    try {
      caches.clear();
      configure();
      caches.forEach(PerLanguage::loadIfSettled);
    } catch (YicunException | IllegalArgumentException e) {
      throw UimaFailures.initializing(e);
    }
  }

  @Override
  public final void process(JCas cas) throws AnalysisEngineProcessException {
    try {
      annotate(cas);
    } catch (YicunException e) {
      throw UimaFailures.processing(cas, e);
    }
  }

  @Override
  public final void destroy() {
    caches.forEach(PerLanguage::release);
    super.destroy();
  }

  /** Checks a subclass's own parameters, after they have been set and before a file is loaded. */
  abstract void configure();

  /** Annotates a document. */
  abstract void annotate(JCas cas);

  /**
   * Returns what a function makes of each language's model of a kind.
   *
   * @param only the language of a subclass that has only one, or null
   */
  final <T> Function<String, T> models(
      ModelKind kind, @Nullable String only, Function<Models, T> loader) {
    // The step may have only a copy of the model, which would not keep the shared one loaded.
    Function<String, Map.Entry<Models, T>> loaded =
        perLanguage(
            named() == null ? only : named(),
            modelLocation,
            (code, location) -> {
              Models models =
                  new Models(Objects.requireNonNullElse(only, code), variant, encoderLocation)
                      .use(kind, location);
              return Map.entry(models, loader.apply(models));
            });
    return loaded.andThen(Map.Entry::getValue);
  }

  /** Returns what a parameter's file holds for each language. It is found as the model is. */
  final <T> Function<String, T> file(
      @Nullable String location, Function<String, T> loader, T usual) {
    return location == null
        ? unused -> usual
        : perLanguage(
            named(), location, (code, found) -> loader.apply(Objects.requireNonNull(found)));
  }

  private @Nullable String named() {
    return Language.isAuto(language) ? null : language;
  }

  /** Detects the language of a view if that is wanted. Call it only when a model is needed. */
  final void detectLanguage(JCas cas) {
    if (Language.isAuto(language)) {
      CasLanguages.detect(cas, LanguageWarnings.orElse(logger(cas)));
    }
  }

  /** Returns the sentences of a view by the language whose models they need. */
  final Map<String, List<CasSentence>> byLanguage(JCas cas, List<CasSentence> sentences) {
    detectLanguage(cas);
    return new CasLanguages(cas).group(sentences);
  }

  private Consumer<String> logger(JCas cas) {
    return warning -> getLogger().warn("{}: {}", CasSentence.documentName(cas), warning);
  }

  private <T> PerLanguage<T> perLanguage(
      @Nullable String fixed,
      @Nullable String location,
      BiFunction<String, @Nullable String, T> loader) {
    List<String> folders = getContext().getDataPathElements();
    PerLanguage<T> cache =
        new PerLanguage<>(
            fixed,
            location,
            code -> loader.apply(code, location == null ? null : locate(location, code, folders)));
    caches.add(cache);
    return cache;
  }

  /** The files of {@code no} also serve {@code nb}, unless that has its own. */
  private String locate(String location, String code, List<String> folders) {
    String exact = Locations.locate(location, code, variant, folders);
    String usual = Locations.locate(location, Language.of(code).code(), variant, folders);
    return Locations.needsLanguage(location)
            && Models.file(exact).isEmpty()
            && Models.file(usual).isPresent()
        ? usual
        : exact;
  }

  /** Tags the tokens of a view that have no tags. The step is asked for only if there is one. */
  final void tag(
      JCas cas,
      Function<String, TaggingStep> taggers,
      Function<String, TypeMapping> mappings,
      boolean lemmas,
      boolean features) {
    List<CasSentence> sentences = CasSentence.read(cas);
    List<Sentence> given = sentences.stream().map(CasSentence::toSentence).toList();
    if (given.stream().anyMatch(TaggingStep::lacksTags)) {
      for (Map.Entry<String, List<CasSentence>> group : byLanguage(cas, sentences).entrySet()) {
        List<CasSentence> own = group.getValue();
        CasTags tags = new CasTags(cas, mappings.apply(group.getKey()));
        TaggingStep tagger = taggers.apply(group.getKey());
        List<Sentence> tagged =
            Driver.run(
                List.of(tagger), own.stream().map(CasSentence::toSentence).toList(), warnings(cas));
        tags.add(
            own, tagged, tagger, new CasMorphology(cas, lemmas, features), getClass().getName());
      }
    }
  }

  /** Returns a listener that logs each warning once, with the first document that it is about. */
  final Consumer<String> warnings(JCas cas) {
    return LanguageWarnings.orElse(
        warning -> {
          if (warned.add(warning)) {
            logger(cas).accept(warning);
          }
        });
  }
}
