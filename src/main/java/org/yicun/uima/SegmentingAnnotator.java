package org.yicun.uima;

import java.util.List;
import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.cas.CasSegments;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.io.Failures;
import org.yicun.internal.step.DictionaryFile;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.step.UserDictionary;
import org.yicun.internal.text.CuttingStep;
import org.yicun.internal.text.segmenter.LineSplitter;
import org.yicun.internal.text.segmenter.TextSplitter;

/** The parameters of the segmenters. It cannot be extended outside this package. */
public abstract class SegmentingAnnotator extends LanguageAnnotator {
  /** The names of the annotation types whose begin and end always end a sentence. */
  public static final String PARAM_ZONE_TYPES = "zoneTypes";

  /** Cut only the text inside the zones, of which there may then be only one type. */
  public static final String PARAM_STRICT_ZONING = "strictZoning";

  /** Write {@code Token} annotations. */
  public static final String PARAM_WRITE_TOKEN = ComponentParameters.PARAM_WRITE_TOKEN;

  /**
   * Write a {@code TokenForm} for a word that differs from the text that it covers. Without it, a
   * contraction whose words do not spell it stays one token.
   */
  public static final String PARAM_WRITE_FORM = ComponentParameters.PARAM_WRITE_FORM;

  /** Write {@code Sentence} annotations. */
  public static final String PARAM_WRITE_SENTENCE = ComponentParameters.PARAM_WRITE_SENTENCE;

  /**
   * What is cut already: nothing in {@code text}, the sentences in {@code lines}, which has one to
   * a line, and also the words in {@code tokens}, which has white space between them.
   */
  public static final String PARAM_INPUT_FORMAT = "inputFormat";

  /**
   * A file of words that are never cut apart, one to a line, each with an optional UPOS tag and
   * lemma after tabs. It is found as a model is.
   */
  public static final String PARAM_DICTIONARY_LOCATION = "dictionaryLocation";

  @ConfigurationParameter(
      name = PARAM_ZONE_TYPES,
      mandatory = false,
      defaultValue = "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div")
  private String[] zoneTypes = {};

  @ConfigurationParameter(name = PARAM_STRICT_ZONING, mandatory = false, defaultValue = "false")
  private boolean strictZoning;

  @ConfigurationParameter(name = PARAM_WRITE_TOKEN, mandatory = false, defaultValue = "true")
  private boolean writeToken;

  @ConfigurationParameter(name = PARAM_WRITE_FORM, mandatory = false, defaultValue = "true")
  private boolean writeForm;

  @ConfigurationParameter(name = PARAM_WRITE_SENTENCE, mandatory = false, defaultValue = "true")
  private boolean writeSentence;

  @ConfigurationParameter(name = PARAM_INPUT_FORMAT, mandatory = false, defaultValue = "text")
  private String inputFormat = "";

  @ConfigurationParameter(name = PARAM_DICTIONARY_LOCATION, mandatory = false)
  private @Nullable String dictionaryLocation;

  private Function<String, UserDictionary> dictionaries = language -> UserDictionary.NONE;
  private CasSegments segments = CasSegments.DEFAULT;
  private InputFormat format = InputFormat.TEXT;

  SegmentingAnnotator() {}

  @Override
  void configure() {
    dictionaries = file(dictionaryLocation, DictionaryFile::load, UserDictionary.NONE);
    segments =
        new CasSegments(List.of(zoneTypes), strictZoning, writeToken, writeSentence, writeForm);
    format =
        List.of(InputFormat.TEXT, InputFormat.LINES, InputFormat.TOKENS).stream()
            .filter(known -> known.toString().equalsIgnoreCase(inputFormat))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "inputFormat is text, lines or tokens, not "
                            + Failures.quote(inputFormat)));
  }

  /** Adds the layers that a view lacks. The splitter is asked for only if it is needed. */
  final void segment(JCas cas, Function<String, TextSplitter> splitter, boolean multiwordTokens) {
    if (segments.areMissing(cas)) {
      detectLanguage(cas);
      segments.add(cas, "", code -> cutter(code, splitter, multiwordTokens), warnings(cas));
    }
  }

  private Step cutter(
      String language, Function<String, TextSplitter> splitter, boolean multiwordTokens) {
    StepOptions options =
        new StepOptions.Builder()
            .cuts(format)
            .multiwordTokens(multiwordTokens)
            .dictionary(dictionaries.apply(language))
            .build();
    return new CuttingStep(
        format == InputFormat.TOKENS ? LineSplitter.TOKENS : splitter.apply(language), options);
  }
}
