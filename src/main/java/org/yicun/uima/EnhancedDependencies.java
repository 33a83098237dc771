package org.yicun.uima;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.cas.CasEnhancedArcs;
import org.yicun.internal.cas.CasLanguages;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.CasTagsets;
import org.yicun.internal.cas.CasTrees;
import org.yicun.internal.cas.UimaFailures;
import org.yicun.internal.enhance.EnhancingStep;
import org.yicun.internal.language.Language;
import org.yicun.internal.sentence.Sentence;

/**
 * Derives the enhanced graph of Universal Dependencies from each basic tree, whichever parser or
 * reader made that. It writes the whole graph as arcs of the flavor {@code enhanced}, in place of
 * any old ones, and leaves the basic arcs alone. It reads lemmas and features if there are any.
 */
@ResourceMetaData(
    name = "Yicun enhanced dependencies",
    description = "Derives the enhanced graph of Universal Dependencies from each basic tree.")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency")
public final class EnhancedDependencies extends JCasAnnotator_ImplBase {
  /** Follow the conventions of this language instead of the document's. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** Creates the annotator; UIMA calls this. */
  public EnhancedDependencies() {}

  @Override
  public void process(JCas cas) throws AnalysisEngineProcessException {
    Consumer<String> warnings =
        warning -> getLogger().warn("{}: {}", CasSentence.documentName(cas), warning);
    try {
      CasTrees trees = CasTrees.read(cas, warnings);
      String code =
          language == null || Language.isAuto(language)
              ? CasTagsets.languageOfTrees(cas)
              : language;
      CasLanguages languages = new CasLanguages(cas);
      List<Sentence> given = new ArrayList<>();
      for (int i = 0; i < trees.sentences().size(); i++) {
        String own = languages.at(trees.annotated().get(i).token(1).getBegin());
        given.add(
            trees
                .sentences()
                .get(i)
                .withLanguage(language == null && languages.areSeveral() ? own : code));
      }
      new CasEnhancedArcs(cas)
          .replace(trees.annotated(), Driver.run(List.of(EnhancingStep.INSTANCE), given, warnings));
    } catch (YicunException e) {
      throw UimaFailures.processing(cas, e);
    }
  }
}
