package org.yicun.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.io.Locations;
import org.yicun.internal.language.Language;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.step.DictionaryFile;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.step.UserDictionary;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a model. */
final class ModelFlags {
  static final String AUTO_IS_BUNDLED =
      "the language is detected only among the bundled models; with a model of your own, name its --language";

  @Option(
      names = {"-l", "--language"},
      paramLabel = "CODE",
      description =
          "The language, by a code or a name such as en, eng or English; 'yicun languages' lists them. auto, the default without --model, detects it in each document or row.")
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

  /** Tells whether the user named a file with a parser. */
  boolean hasFile() {
    return location != null;
  }

  /** Returns the finder of one language's models, or lists the languages that have a kind. */
  Models models(ModelKind wanted) {
    if (!isGiven() || Language.isAuto(language)) {
      String codes = String.join("|", Models.languages(wanted));
      throw new Usage("name a model, with --language " + codes + " or --model FILE");
    }
    return models();
  }

  /** Returns the finder of the models, whose language may be {@link Language#AUTO}. */
  Models models() {
    String named = Objects.requireNonNullElse(language, hasFile() ? "" : Language.AUTO);
    Usage.require(
        !Language.isAuto(named) || (location == null && segmenter == null && tagger == null),
        AUTO_IS_BUNDLED);
    return new Models(Language.tag(named), null, textFlags.encoder)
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
        .dictionary(
            textFlags.dictionary == null
                ? UserDictionary.NONE
                : DictionaryFile.load(textFlags.dictionary))
        .cuts(Objects.requireNonNullElse(input.ownCuts(), InputFormat.TEXT));
  }

  /** Returns the files that the flags name. */
  List<Path> files() {
    return Locations.files(location, segmenter, tagger, textFlags.dictionary);
  }

  /** Returns the model's name, for messages. */
  String name() {
    return Objects.requireNonNullElse(location, "the bundled model");
  }
}
