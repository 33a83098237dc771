package org.yicun;

import java.util.List;
import org.yicun.data.AttachmentScores;
import org.yicun.data.DependencyTree;
import org.yicun.data.YicunException;
import org.yicun.internal.eval.AttachmentCounts;
import org.yicun.internal.tree.Arcs;

/** Scores a parser's trees. */
public final class Evaluation {
  private Evaluation() {}

  /**
   * Returns the scores that {@code yicun eval} prints for trees of the same words.
   *
   * @throws YicunException unless the two lists have the same number of sentences, and each pair
   *     the same number of words
   */
  public static AttachmentScores attachmentScores(
      List<DependencyTree> gold, List<DependencyTree> parsed) {
    if (gold.size() != parsed.size()) {
      throw new YicunException(gold.size() + " gold trees but " + parsed.size() + " parsed ones");
    }
    AttachmentCounts scores = new AttachmentCounts();
    for (int i = 0; i < gold.size(); i++) {
      int size = gold.get(i).words().size();
      if (size != parsed.get(i).words().size()) {
        throw new YicunException(
            "sentence %d has %d words, but its gold tree has %d"
                .formatted(i + 1, parsed.get(i).words().size(), size));
      }
      scores.add(Arcs.of(size, gold.get(i).arcs()), Arcs.of(size, parsed.get(i).arcs()));
    }
    return new AttachmentScores(scores.uas(), scores.las(), scores.words());
  }
}
