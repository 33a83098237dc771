package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.yicun.data.YicunException;
import org.yicun.internal.chunk.NounChunks;
import org.yicun.internal.format.Treebank;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.text.segmenter.Span;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ExistingArcs;

/**
 * The sentences of a view that have whole dependency trees.
 *
 * @param annotated their annotations
 * @param sentences the same sentences, with their arcs
 */
public record CasTrees(List<CasSentence> annotated, List<Sentence> sentences) {
  /**
   * Reads them, and warns of each sentence that it leaves out.
   *
   * @throws YicunException if no sentence has an arc, or a sentence's arcs can be no tree
   */
  public static CasTrees read(JCas cas, Consumer<String> warnings) {
    List<CasSentence> all = CasSentence.read(cas);
    CasArcs basic = new CasArcs(cas, TypeMapping.NONE);
    if (!all.isEmpty() && all.stream().noneMatch(basic::hasAny)) {
      throw new YicunException("there are no dependencies; run a parser first");
    }
    CasTrees trees = new CasTrees(new ArrayList<>(), new ArrayList<>());
    for (CasSentence annotated : all) {
      Arcs arcs = basic.toKeepNamed(annotated, ExistingArcs.KEEP);
      if (arcs.count() < arcs.size()) {
        warnings.accept("skipped " + annotated.name() + ": not every token has a head");
      } else {
        Sentence sentence = annotated.toSentence().withArcs(arcs);
        Treebank.checkTree(sentence);
        trees.annotated.add(annotated);
        trees.sentences.add(sentence);
      }
    }
    return trees;
  }

  /** Replaces the noun chunks of these sentences. One that is found again stays as it is. */
  public void writeNounChunks(JCas cas) {
    boolean hasOld = !cas.select(NC.class).isEmpty();
    List<NC> going = new ArrayList<>();
    List<NC> coming = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      CasSentence sentence = annotated.get(i);
      Map<Span, NC> old = new HashMap<>();
      for (NC chunk : hasOld ? cas.select(NC.class).coveredBy(sentence.span()) : List.<NC>of()) {
        if (old.putIfAbsent(new Span(chunk.getBegin(), chunk.getEnd()), chunk) != null) {
          going.add(chunk);
        }
      }
      for (NounChunks.Found found : NounChunks.of(sentences.get(i))) {
        int begin = sentence.token(found.first()).getBegin();
        int end = sentence.token(found.last()).getEnd();
        if (old.remove(new Span(begin, end)) == null) {
          NC chunk = new NC(cas, begin, end);
          chunk.setChunkValue("NP");
          coming.add(chunk);
        }
      }
      going.addAll(old.values());
    }
    going.forEach(NC::removeFromIndexes);
    coming.forEach(NC::addToIndexes);
  }
}
