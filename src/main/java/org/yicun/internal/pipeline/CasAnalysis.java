package org.yicun.internal.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.yicun.internal.analysis.Analysis;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.Workers;
import org.yicun.internal.cas.CasArcs;
import org.yicun.internal.cas.CasConstituents;
import org.yicun.internal.cas.CasEnhancedArcs;
import org.yicun.internal.cas.CasMorphology;
import org.yicun.internal.cas.CasSentence;
import org.yicun.internal.cas.CasSyntax;
import org.yicun.internal.cas.CasTags;
import org.yicun.internal.cas.TypeMapping;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.text.TaggingStep;
import org.yicun.internal.tree.ExistingArcs;
import org.yicun.uima.PosTagger;

/** Does in one pass what a pipeline of annotators would do to a CAS. */
final class CasAnalysis {
  private CasAnalysis() {}

  /**
   * Runs the steps on some sentences of one language, and writes the results to their annotations.
   */
  static void analyse(
      JCas cas,
      Analysis analysis,
      List<CasSentence> annotated,
      List<Sentence> given,
      Workers workers,
      Consumer<String> warnings) {
    List<Sentence> done = Driver.run(analysis.steps(), given, workers, warnings);
    if (given.stream().anyMatch(TaggingStep::lacksTags)) {
      analysis
          .tagger()
          .ifPresent(
              tagger ->
                  new CasTags(cas, TypeMapping.UPOS)
                      .add(
                          annotated,
                          done,
                          tagger,
                          new CasMorphology(cas, true, true),
                          PosTagger.class.getName()));
    }
    CasMorphology morphology = new CasMorphology(cas, true, true);
    for (int i = 0; i < done.size(); i++) {
      morphology.complete(annotated.get(i).tokens(), done.get(i).words());
    }
    ModelKind kind = analysis.parser().kind();
    CasSyntax syntax =
        new CasSyntax(
            cas,
            analysis.parser(),
            Objects.requireNonNull(Component.ANNOTATORS.get(kind)).getName());
    if (kind == ModelKind.SHIFT_REDUCE) {
      List<Integer> changed =
          IntStream.range(0, done.size())
              .filter(i -> !Objects.equals(done.get(i).tree(), given.get(i).tree()))
              .boxed()
              .toList();
      syntax.writePhrases(
          new CasConstituents(cas, TypeMapping.PENN),
          changed.stream().map(annotated::get).toList(),
          changed.stream().map(done::get).toList());
    }
    ExistingArcs policy =
        kind.isDependencyParser() ? analysis.options().existing() : ExistingArcs.REPLACE;
    syntax.writeArcs(new CasArcs(cas, TypeMapping.UNIVERSAL), annotated, done, policy);
    if (analysis.options().enhanced()) {
      new CasEnhancedArcs(cas).replace(annotated, done);
    }
  }
}
