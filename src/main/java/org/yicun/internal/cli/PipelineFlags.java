package org.yicun.internal.cli;

import org.jspecify.annotations.Nullable;
import org.yicun.internal.language.Language;
import org.yicun.internal.pipeline.OwnModel;
import org.yicun.internal.pipeline.Pipeline;
import org.yicun.uima.ModelAnnotator;
import org.yicun.uima.Segmenter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that set a pipeline's parameters, for {@code run} and the Spark job. */
final class PipelineFlags {

  @Option(
      names = {"-l", "--language"},
      paramLabel = "CODE",
      description =
          "The language of the documents and of every component, or auto to detect it (default: the model's, else the pipeline's, else each XMI file's own, else auto).")
  private @Nullable String language;

  @Option(
      names = {"-m", "--model"},
      paramLabel = "FILE",
      description = "A pipeline model or a single one that you trained, for each step that it has.")
  private @Nullable String model;

  @Mixin private ParserFlags parserFlags;

  @Mixin private TextFlags textFlags;

  /** Loads a pipeline, and applies the flags to it. */
  Pipeline load(String location) {
    Usage.require(model == null || !Language.isAuto(language), ModelFlags.AUTO_IS_BUNDLED);
    Pipeline pipeline = Pipeline.load(location);
    if (language != null) {
      pipeline.setLanguage(language);
    }
    if (model != null) {
      pipeline.setModel(new OwnModel(model, language == null));
    }
    if (parserFlags.confidence) {
      pipeline.requestConfidence();
    }
    set(pipeline, ModelAnnotator.PARAM_TAG_MAP_LOCATION, parserFlags.tagMap, "takes a tag map");
    set(pipeline, ModelAnnotator.PARAM_ENCODER_LOCATION, textFlags.encoder, "takes an encoder");
    set(pipeline, Segmenter.PARAM_DICTIONARY_LOCATION, textFlags.dictionary, "takes a dictionary");
    if (textFlags.multiwordTokens) {
      set(pipeline, Segmenter.PARAM_MULTIWORD_TOKENS, true, "makes multiword tokens");
    }
    return pipeline;
  }

  private void set(Pipeline pipeline, String parameter, @Nullable Object value, String ability) {
    if (value != null && !pipeline.set(parameter, value)) {
      throw new Usage("no component of " + pipeline.name() + " " + ability);
    }
  }
}
