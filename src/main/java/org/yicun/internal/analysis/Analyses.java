package org.yicun.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;

/**
 * Says which {@link Analysis} a document gets: the one that the user named, or that of the language
 * that is detected in it. Any number of threads may use it.
 */
public final class Analyses {
  private final @Nullable Analysis named;
  private final ModelKind kind;
  private final StepOptions options;
  private final Function<String, Analysis> byLanguage;

  /** Gives every document one analysis. */
  public Analyses(Analysis named) {
    this.named = named;
    this.kind = named.parser().kind();
    this.options = named.options();
    this.byLanguage = any -> named;
  }

  private Analyses(ModelKind kind, StepOptions options, Function<String, Analysis> loader) {
    this.named = null;
    this.kind = kind;
    this.options = options;
    this.byLanguage = new LanguageCache<>(loader);
  }

  /**
   * Takes a kind of parser from the class path. If the language of the models is {@link
   * Language#AUTO}, each language is loaded when a document first needs it.
   */
  public static Analyses of(Models models, ModelKind kind, StepOptions options) {
    Function<Models, Analysis> load =
        own -> new Analysis(own, (ParserModel) own.load(kind), options);
    return Language.isAuto(models.language())
        ? new Analyses(kind, options, code -> load.apply(models.inLanguage(code)))
        : new Analyses(load.apply(models));
  }

  /** Returns the same with other choices. The two share their models. */
  public Analyses with(StepOptions.Builder changed) {
    StepOptions chosen = changed.build();
    return named == null
        ? new Analyses(kind, chosen, code -> in(code).with(chosen.toBuilder()))
        : new Analyses(named.with(changed));
  }

  /** Returns the steps, for a {@link Driver}. */
  public List<Step> steps() {
    return named == null
        ? List.of(LanguageStep.DETECTING, new DetectedLanguageStep(byLanguage))
        : named.steps();
  }

  /** Returns the analysis of a document in some language. */
  public Analysis in(String language) {
    return byLanguage.apply(language);
  }

  /** Returns the one analysis of all documents, unless their languages are detected. */
  public Optional<Analysis> named() {
    return Optional.ofNullable(named);
  }

  /** Returns the kind of parser. */
  public ModelKind kind() {
    return kind;
  }

  /** Returns the choices. */
  public StepOptions options() {
    return options;
  }
}
