package org.yicun.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.yicun.data.YicunException;
import org.yicun.internal.enhance.EnhancingStep;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.io.Failures;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.text.CompletionStep;
import org.yicun.internal.text.CuttingStep;
import org.yicun.internal.text.TaggingStep;
import org.yicun.internal.text.segmenter.LineSplitter;
import org.yicun.internal.text.segmenter.TextSplitter;
import org.yicun.internal.tree.ExistingArcs;

/**
 * Lists the steps from plain text to trees. Those that cut and tag are loaded when an input first
 * needs them, so input with all its columns loads neither. Any number of threads may use it.
 */
public final class Analysis {
  private final Models models;
  private final ParserModel parser;
  private final StepOptions options;
  private final Step cutter;
  private final LazyStep<TaggingStep> tagger;
  private final List<Step> steps = new ArrayList<>();

  /** Takes the other models in the language that was named, or else in the parser's. */
  public Analysis(Models named, ParserModel parser, StepOptions options) {
    this.models =
        named.language().isEmpty() ? named.inLanguage(parser.manifest().language()) : named;
    this.parser = parser;
    this.options = options;
    options.tags().check(parser.tagsets());
    this.tagger =
        new LazyStep<>(
            TaggingStep.LAYERS,
            TaggingStep::lacksTags,
            input -> models.find(ModelKind.TAGGER).map(TaggingStep::of));
    this.cutter = new LazyStep<>(CuttingStep.LAYERS, input -> Optional.of(loadCutter(input)));

    steps.add(new LanguageStep(Language.of(models.language()).code()));
    steps.add(cutter);
    steps.add(tagger);
    if (options.coordination()) {
      steps.addAll(recognizer().steps(options));
    }
    // The recognizer's arcs are to be kept, and it has dropped those that are not.
    steps.addAll(
        parser.steps(
            options.coordination()
                ? options.toBuilder().existing(ExistingArcs.KEEP).build()
                : options));
    if (parser.kind().isDependencyParser()) {
      // A parser's file alone says too little of the input's language and tags to fill columns by.
      steps.add(
          steps.size() - 1,
          new CompletionStep(() -> named.find(ModelKind.TAGGER).flatMap(own -> tagger())));
    }
    if (options.enhanced()) {
      steps.add(EnhancingStep.INSTANCE);
    }
  }

  /** Text that cannot be tagged is not worth cutting. */
  private CuttingStep loadCutter(String input) {
    TextSplitter splitter =
        options.cuts() == InputFormat.TOKENS
            ? LineSplitter.TOKENS
            : models.splitter().orElseThrow(() -> missing(input, ModelKind.SEGMENTER));
    if (tagger.get(input).isEmpty()) {
      throw missing(input, ModelKind.TAGGER);
    }
    return new CuttingStep(splitter, options);
  }

  private YicunException missing(String input, ModelKind kind) {
    String code = Language.of(models.language()).code();
    String cause =
        code.isEmpty()
            ? "and the model records no language"
            : "and there is no " + kind + " for the language " + Failures.quote(code);
    return new YicunException(
        "%sthis is plain text, %s; name a bundled --language, a model from 'yicun train pipeline' or --%s-model FILE, or tag the text first"
            .formatted(input.isEmpty() ? "" : input + ": ", cause, kind));
  }

  private ParserModel recognizer() {
    String code = parser.manifest().language();
    // A parser that was told no language is tried with the first bundled recognizer.
    ParserModel recognizer =
        (ParserModel)
            models
                .inLanguage(
                    code.isEmpty()
                        ? Models.languages(ModelKind.COORDINATION).stream().findFirst().orElse("")
                        : code)
                .load(ModelKind.COORDINATION);
    if (!parser.labels().containsAll(recognizer.labels())) {
      throw new YicunException(
          "the recognizer writes the label "
              + recognizer.labels().get(0)
              + ", which the parser's treebank does not have");
    }
    return recognizer;
  }

  /** Returns the same analysis with other choices. */
  public Analysis with(StepOptions.Builder changed) {
    return new Analysis(models, parser, changed.build());
  }

  /** Returns the steps, for a {@link Driver}. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** Returns the step that cuts. */
  public Step cutter() {
    return cutter;
  }

  /** Returns the step that tags, if there is one. */
  public Optional<TaggingStep> tagger() {
    return tagger.get("");
  }

  /** Returns the parser. */
  public ParserModel parser() {
    return parser;
  }

  /** Returns the choices. */
  public StepOptions options() {
    return options;
  }

  /** Returns the language that was named, or else the parser's, which may be empty. */
  public String language() {
    return models.language();
  }
}
