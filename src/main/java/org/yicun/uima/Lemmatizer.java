package org.yicun.uima;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.cas.CasMorphology;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.text.TaggingStep;

/**
 * Gives lemmas and morphological features to tokens that any tagger has tagged. It reads their
 * {@code POS} annotations and leaves them alone, as it does the lemmas and features that are there.
 * Its model is the tagger's.
 */
@ResourceMetaData(
    name = "Yicun lemmatizer",
    description = "Gives each tagged token its lemma and its morphological features.")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS"
    },
    outputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures"
    })
public final class Lemmatizer extends LanguageAnnotator {

  /** Whether each token that has none also gets {@code MorphologicalFeatures}. */
  public static final String PARAM_WRITE_MORPH = ComponentParameters.PARAM_WRITE_MORPH;

  /** So many sentences are analysed together. */
  private static final int BATCH = 200;

  @ConfigurationParameter(name = PARAM_WRITE_MORPH, mandatory = false, defaultValue = "true")
  private boolean writeMorph;

  private Function<String, TaggingStep> taggers;

  /** Creates the annotator; UIMA calls this. */
  public Lemmatizer() {}

  @Override
  void configure() {
    taggers = models(ModelKind.TAGGER, null, Lemmatizer::load);
  }

  private static TaggingStep load(Models models) {
    TaggingStep tagger = TaggingStep.of(models.load(ModelKind.TAGGER));
    if (!tagger.writesLemmas()) {
      throw new YicunException("the model gives no lemmas; train it on a treebank that has them");
    }
    return tagger;
  }

  private boolean lacksSomething(CasSentence sentence) {
    return sentence.words().stream().anyMatch(word -> word.lemma() == null)
        || (writeMorph && sentence.words().stream().allMatch(word -> word.features() == null));
  }

  @Override
  void annotate(JCas cas) {
    List<CasSentence> sentences =
        CasSentence.read(cas).stream().filter(this::lacksSomething).toList();
    if (!sentences.isEmpty()) {
      byLanguage(cas, sentences)
          .forEach((language, own) -> complete(cas, own, taggers.apply(language)));
    }
  }

  private void complete(JCas cas, List<CasSentence> sentences, TaggingStep tagger) {
    CasMorphology morphology = new CasMorphology(cas, true, writeMorph);
    for (int first = 0; first < sentences.size(); first += BATCH) {
      List<CasSentence> some = sentences.subList(first, Math.min(first + BATCH, sentences.size()));
      Iterator<List<Word>> analysed =
          tagger.analyse(some.stream().map(CasSentence::words).toList()).iterator();
      some.forEach(sentence -> morphology.complete(sentence.tokens(), analysed.next()));
    }
  }
}
