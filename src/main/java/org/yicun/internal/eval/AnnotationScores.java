package org.yicun.internal.eval;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/** The accuracy of tags and arcs, over just the words that a partly annotated text has them for. */
public record AnnotationScores(Tally upos, Tally arcs) {

  /** Scores sentences against others with the same words. Label subtypes do not count. */
  public static AnnotationScores of(List<Sentence> gold, List<Sentence> found) {
    AnnotationScores scores = new AnnotationScores(new Tally(), new Tally());
    for (int i = 0; i < gold.size(); i++) {
      Arcs expected = gold.get(i).arcs();
      Arcs tree = found.get(i).arcs();
      for (int word = 1; word <= expected.size(); word++) {
        String upos = gold.get(i).words().get(word - 1).upos();
        if (upos != null) {
          scores.upos.add(1, 1, upos.equals(found.get(i).words().get(word - 1).upos()) ? 1 : 0);
        }
        if (expected.head(word) != Arcs.NO_HEAD) {
          boolean hasLabel =
              expected.label(word).isEmpty()
                  || expected.baseLabel(word).equals(tree.baseLabel(word));
          scores.arcs.add(1, 1, hasLabel && expected.head(word) == tree.head(word) ? 1 : 0);
        }
      }
    }
    return scores;
  }

  /** Compares by the arcs, or by the tags if there are no arcs. */
  public boolean isWorseThan(AnnotationScores other) {
    return arcs.gold() > 0
        ? arcs.correct() < other.arcs.correct()
        : upos.correct() < other.upos.correct();
  }

  @Override
  public String toString() {
    return Stream.of(Map.entry("UPOS ", upos), Map.entry("LAS ", arcs))
        .filter(layer -> layer.getValue().gold() > 0)
        .map(layer -> layer.getKey() + Tally.format(layer.getValue().recall()))
        .collect(Collectors.joining(", "));
  }
}
