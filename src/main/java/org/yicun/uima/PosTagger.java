package org.yicun.uima;

import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.cas.TypeMapping;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.text.TaggingStep;

/**
 * Tags the tokens that have no tags yet, with the bundled model of the language or with your own. A
 * tag's {@code coarseValue} is the UPOS, and its {@code posValue} the XPOS or else the UPOS.
 */
@ResourceMetaData(
    name = "Yicun POS tagger",
    description = "Gives each token its UPOS and XPOS, and on request its lemma and features.")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures"
    })
public final class PosTagger extends LanguageAnnotator {
  /** Log the model's tags when it is loaded. */
  public static final String PARAM_PRINT_TAGSET = ComponentParameters.PARAM_PRINT_TAGSET;

  /** Whether the UPOS chooses a subtype such as {@code POS_NOUN}, rather than the plain type. */
  public static final String PARAM_MAPPING_ENABLED = ComponentParameters.PARAM_MAPPING_ENABLED;

  /**
   * The file that maps tags to types. It is asked for the XPOS, then for the UPOS. The default maps
   * the UPOS.
   */
  public static final String PARAM_POS_MAPPING_LOCATION =
      ComponentParameters.PARAM_POS_MAPPING_LOCATION;

  /** Whether the sentences that it tags also get a {@code Lemma} on each token that has none. */
  public static final String PARAM_WRITE_LEMMA = ComponentParameters.PARAM_WRITE_LEMMA;

  /**
   * Whether the sentences that it tags also get {@code MorphologicalFeatures} on each token that
   * has none.
   */
  public static final String PARAM_WRITE_MORPH = ComponentParameters.PARAM_WRITE_MORPH;

  @ConfigurationParameter(name = PARAM_WRITE_LEMMA, mandatory = false, defaultValue = "false")
  private boolean writeLemma;

  @ConfigurationParameter(name = PARAM_WRITE_MORPH, mandatory = false, defaultValue = "false")
  private boolean writeMorph;

  @ConfigurationParameter(name = PARAM_POS_MAPPING_LOCATION, mandatory = false)
  private @Nullable String posMappingLocation;

  @ConfigurationParameter(name = PARAM_PRINT_TAGSET, mandatory = false, defaultValue = "false")
  private boolean printTagSet;

  @ConfigurationParameter(name = PARAM_MAPPING_ENABLED, mandatory = false, defaultValue = "true")
  private boolean mappingEnabled;

  private Function<String, TaggingStep> taggers;
  private Function<String, TypeMapping> mappings;

  /** Creates the annotator; UIMA calls this. */
  public PosTagger() {}

  @Override
  void configure() {
    mappings =
        mappingEnabled
            ? file(posMappingLocation, TypeMapping::load, TypeMapping.UPOS)
            : unused -> TypeMapping.NONE;
    taggers = models(ModelKind.TAGGER, null, this::load);
  }

  @Override
  void annotate(JCas cas) {
    tag(cas, taggers, mappings, writeLemma, writeMorph);
  }

  private TaggingStep load(Models models) {
    TaggingStep tagger = TaggingStep.of(models.load(ModelKind.TAGGER));
    if (printTagSet) {
      getLogger().info("Tags: {}", tagger.model().labels());
    }
    return tagger;
  }
}
