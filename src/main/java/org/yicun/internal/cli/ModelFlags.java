package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.io.Locations;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.step.StepOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a model. */
final class ModelFlags {

  @Option(
      names = {"-l", "--language"},
      paramLabel = "CODE",
      description =
          "Use the bundled models of a language, such as en or zh; 'yicun languages' lists them. With --model, the language of plain text.")
  private @Nullable String language;

  @Option(
      names = {"-m", "--model"},
      paramLabel = "FILE",
      description = "Use a parser or a pipeline that you trained.")
  private @Nullable String location;

  @Option(
      names = "--segmenter-model",
      paramLabel = "FILE",
      description = "Cut plain text with a segmenter that you trained.")
  private @Nullable String segmenter;

  @Option(
      names = "--tagger-model",
      paramLabel = "FILE",
      description = "Tag with a tagger that you trained.")
  private @Nullable String tagger;

  @Mixin private TextFlags textFlags;

  /** Tells whether the user named a model in either way. */
  boolean isGiven() {
    return language != null || location != null;
  }

  /**
   * Returns the finder of the models that cut and tag. Without a model, it lists a kind's
   * languages.
   */
  Models models(ModelKind wanted) {
    if (!isGiven()) {
      String codes = String.join("|", Models.languages(wanted));
      throw new Usage("name a model, with --language " + codes + " or --model FILE");
    }
    return new Models(Objects.requireNonNullElse(language, ""), null, textFlags.encoder)
        .use(ModelKind.SEGMENTER, segmenter)
        .use(ModelKind.TAGGER, tagger);
  }

  /** Loads the parser. A file must have the chosen kind, if there is one. */
  ParserModel parser(Models models, @Nullable ModelKind chosen, ModelKind fallback) {
    return location == null
        ? (ParserModel) models.load(Objects.requireNonNullElse(chosen, fallback))
        : models.useParser(Models.open(location), location, chosen);
  }

  /** Returns the choices for the steps that cut. */
  StepOptions.Builder options(InputFlags input) {
    return new StepOptions.Builder()
        .multiwordTokens(textFlags.multiwordTokens)
        .cuts(Objects.requireNonNullElse(input.ownCuts(), InputFormat.TEXT));
  }

  /** Returns the files that the flags name. */
  List<Path> files() {
    return Locations.files(location, segmenter, tagger);
  }

  /** Returns the model's name, for messages. */
  String name() {
    return Objects.requireNonNullElse(location, "the bundled model");
  }
}
