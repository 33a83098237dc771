package org.yicun.uima;

import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.cas.CasSegments;
import org.yicun.internal.cas.TypeMapping;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.text.TaggingStep;
import org.yicun.internal.text.kuromoji.JapaneseAnalyser;
import org.yicun.internal.text.tagger.TaggerModel;

/**
 * Cuts Japanese text into sentences and tokens, and tags them. It needs {@code
 * com.atilika.kuromoji:kuromoji-unidic} on the class path. Like {@link Segmenter} and {@link
 * PosTagger}, it adds only the layers that are missing. Its model is the tagger that turns UniDic's
 * tags into UPOS.
 */
@ResourceMetaData(
    name = "Yicun Kuromoji segmenter",
    description = "Cuts Japanese text into sentences and tokens, and tags them.")
@LanguageCapability("ja")
@TypeCapability(
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures"
    })
public final class KuromojiSegmenter extends SegmentingAnnotator {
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

  private Function<String, TaggingStep> taggers;

  /** Creates the annotator; UIMA calls this. */
  public KuromojiSegmenter() {}

  @Override
  void configure() {
    super.configure();
    taggers = models(ModelKind.TAGGER, JapaneseAnalyser.LANGUAGE, KuromojiSegmenter::load);
  }

  private static TaggingStep load(Models models) {
    JapaneseAnalyser analyser = JapaneseAnalyser.load();
    return new TaggingStep((TaggerModel) models.load(ModelKind.TAGGER), analyser);
  }

  @Override
  void annotate(JCas cas) {
    segment(cas, any -> JapaneseAnalyser.load(), false);
    if (CasSegments.arePresent(cas)) {
      tag(cas, taggers, unused -> TypeMapping.UPOS, writeLemma, writeMorph);
    }
  }
}
