package org.yicun.uima;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.cas.CasArcs;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.CasSyntax;
import org.yicun.internal.cas.TypeMapping;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tagset.TagMap;
import org.yicun.internal.tree.ExistingArcs;

/**
 * The parameters that all of Yicun's syntactic annotators have. It cannot be extended outside this
 * package.
 */
public abstract class ModelAnnotator extends LanguageAnnotator {
  /** Log the model's tags and labels when it is loaded. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  /**
   * Whether labels choose subtypes such as {@code NSUBJ}, rather than the plain type. A root has
   * the type {@code ROOT} either way.
   */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  /** The file that maps dependency labels to types. The default maps UD v2 relations. */
  public static final String PARAM_DEPENDENCY_MAPPING_LOCATION =
      ComponentParameters.PARAM_DEPENDENCY_MAPPING_LOCATION;

  /**
   * Skip, with a warning, a sentence of more tokens than this. With 0, or more than 100,000, the
   * limit is 100,000.
   */
  public static final String PARAM_MAX_SENTENCE_LENGTH =
      ComponentParameters.PARAM_MAX_SENTENCE_LENGTH;

  /** The file that translates another tagset's tags into the model's. The CAS keeps its own. */
  public static final String PARAM_TAG_MAP_LOCATION = "tagMapLocation";

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, mandatory = false, defaultValue = "false")
  private boolean printTagSet;

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false, defaultValue = "true")
  private boolean mappingEnabled;

  @ConfigurationParameter(name = PARAM_DEPENDENCY_MAPPING_LOCATION, mandatory = false)
  private @Nullable String dependencyMappingLocation;

  @ConfigurationParameter(name = PARAM_MAX_SENTENCE_LENGTH, mandatory = false, defaultValue = "0")
  private int maxSentenceLength;

  @ConfigurationParameter(name = PARAM_TAG_MAP_LOCATION, mandatory = false)
  private @Nullable String tagMapLocation;

  private final ModelKind kind;
  private Function<String, Parser> parsers;
  private Function<String, TypeMapping> dependencyMapping;

  /** What becomes of a sentence's old arcs. */
  ExistingArcs existing = ExistingArcs.REPLACE;

  private record Parser(ParserModel model, List<Step> steps) {}

  ModelAnnotator(ModelKind kind) {
    this.kind = kind;
  }

  @Override
  final void configure() {
    dependencyMapping = mapping(dependencyMappingLocation, TypeMapping.UNIVERSAL);
    if (maxSentenceLength < 0) {
      throw new YicunException("maxSentenceLength must be 0 or more, not " + maxSentenceLength);
    }
    Function<String, TagMap> tagMaps = file(tagMapLocation, TagMap::load, TagMap.NONE);
    // The arcs that reach the parser are those that are to be kept.
    StepOptions.Builder options = new StepOptions.Builder().existing(ExistingArcs.KEEP);
    configure(options);
    parsers =
        models(
            kind,
            null,
            models -> load(models, options.tags(tagMaps.apply(models.language())).build()));
  }

  /** Checks a subclass's own parameters, and puts them into the options. */
  abstract void configure(StepOptions.Builder options);

  /**
   * A language is parsed before it is written, so that an error leaves its sentences as they were.
   */
  @Override
  final void annotate(JCas cas) {
    List<CasSentence> all = CasSentence.readTagged(cas);
    if (!all.isEmpty()) {
      byLanguage(cas, all).forEach((language, own) -> parse(cas, language, own));
    }
  }

  private void parse(JCas cas, String language, List<CasSentence> all) {
    Parser parser = parsers.apply(language);
    List<CasSentence> sentences = all.stream().filter(s -> fits(cas, s)).toList();
    CasArcs arcs = new CasArcs(cas, dependencyMapping.apply(language));
    List<Sentence> input =
        sentences.stream()
            .map(s -> s.toSentence().withArcs(arcs.toKeepNamed(s, existing)))
            .toList();
    List<Sentence> parsed = Driver.run(parser.steps, input, warnings(cas));
    write(new CasSyntax(cas, parser.model, getClass().getName()), arcs, sentences, parsed);
  }

  /** Reads the value of the parameter {@code existingDependencies}. */
  static ExistingArcs policy(String value) {
    try {
      return ExistingArcs.valueOf(value.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new YicunException(
          "existingDependencies must be auto, keep or replace, not '" + value + "'", e);
    }
  }

  /** Writes the result of each sentence; unless a subclass has more, that is its arcs. */
  void write(CasSyntax syntax, CasArcs arcs, List<CasSentence> sentences, List<Sentence> parsed) {
    syntax.writeArcs(arcs, sentences, parsed, existing);
  }

  /** Loads the user's mapping or the default one, unless mapping is off. */
  final Function<String, TypeMapping> mapping(@Nullable String location, TypeMapping usual) {
    return mappingEnabled ? file(location, TypeMapping::load, usual) : unused -> TypeMapping.NONE;
  }

  private boolean fits(JCas cas, CasSentence sentence) {
    int limit =
        maxSentenceLength > 0
            ? Math.min(maxSentenceLength, Sentence.MAX_WORDS)
            : Sentence.MAX_WORDS;
    if (sentence.size() > limit) {
      getLogger()
          .warn(
              "{}: skipped {}: its {} tokens are over the limit of {}",
              CasSentence.documentName(cas),
              sentence.name(),
              sentence.size(),
              limit);
    }
    return sentence.size() <= limit;
  }

  private Parser load(Models models, StepOptions options) {
    ParserModel model = (ParserModel) models.load(kind);
    if (printTagSet) {
      getLogger().info("Coarse tags: {}", model.tagsets().coarse().tags());
      getLogger().info("Fine tags: {}", model.tagsets().fine().tags());
      getLogger().info("Labels: {}", model.labels());
    }
    options.tags().check(model.tagsets());
    return new Parser(model, model.steps(options));
  }
}
