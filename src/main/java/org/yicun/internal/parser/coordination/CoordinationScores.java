package org.yicun.internal.parser.coordination;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.eval.Tally;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/** Table 5: precision, recall and F of coordination arcs, in all and by kind, in either scheme. */
public final class CoordinationScores {
  private static final String ALL = "ALL";

  private final Map<String, Tally> kinds = new LinkedHashMap<>();

  /** Creates empty scores. */
  public CoordinationScores() {
    List.of(ALL, "Same_n", "Same_v", "Diff_n_v", "Label", "UnLabel")
        .forEach(kind -> kinds.put(kind, new Tally()));
  }

  /** Counts one sentence. An arc's kind follows from the treebank's words and tags. */
  public void add(Sentence gold, Arcs system) {
    for (Scheme scheme : Scheme.values()) {
      Arcs expected = scheme.coordination(gold.arcs());
      for (Arc arc : expected.toList()) {
        kindsOf(arc, gold.words(), scheme).forEach(tally -> tally.add(1, 0, 0));
      }
      for (Arc arc : scheme.coordination(system).toList()) {
        int right = expected.head(arc.dependent()) == arc.head() ? 1 : 0;
        kindsOf(arc, gold.words(), scheme).forEach(tally -> tally.add(0, 1, right));
      }
    }
  }

  private Stream<Tally> kindsOf(Arc arc, List<Word> words, Scheme scheme) {
    int left = Math.min(arc.head(), arc.dependent());
    int right = Math.max(arc.head(), arc.dependent());
    List<Word> pair = List.of(words.get(left - 1), words.get(right - 1));
    String tags =
        pair.stream().allMatch(scheme::isNoun)
            ? "Same_n"
            : pair.stream().allMatch(scheme::isVerb) ? "Same_v" : "Diff_n_v";
    boolean marked =
        IntStream.range(left, right - 1).mapToObj(words::get).anyMatch(scheme::isMarker);
    return Stream.of(ALL, tags, marked ? "Label" : "UnLabel").map(kinds::get);
  }

  /** Returns the counts of all arcs. */
  public Tally all() {
    return Objects.requireNonNull(kinds.get(ALL));
  }

  /** Returns the counts of all arcs and of each kind, in the order of Table 5. */
  public Map<String, Tally> byKind() {
    return Collections.unmodifiableMap(kinds);
  }

  /** Returns the table, or nothing if neither side has any coordination. */
  public String report() {
    return all().gold() + all().system() == 0 ? "" : "\n" + Tally.table("coordination", kinds);
  }
}
