package org.yicun.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.yicun.internal.io.Failures;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.Sentence;

/**
 * Watches a corpus for what would make a search find too little without an error: a misspelled
 * feature, or a layer that the corpus lacks.
 */
public final class Coverage {
  private final boolean seesEnhanced;
  private final List<WordFeature> unseen = new ArrayList<>();
  private long sentences;
  private long withoutTree;
  private long withoutEnhanced;
  private boolean sawEmptyNode;

  /** Watches for all that a request and some keys read. */
  public Coverage(SearchRequest request, List<MatchKey> keys) {
    this.seesEnhanced = request.seesEnhanced();
    unseen.addAll(request.names().features());
    keys.forEach(key -> unseen.addAll(key.features()));
  }

  /** Looks at a sentence that is searched. */
  public void add(Sentence sentence) {
    sentences++;
    withoutTree += sentence.arcs().count() < sentence.size() ? 1 : 0;
    unseen.removeIf(feature -> isDefined(feature, sentence));
    EnhancedGraph graph = sentence.enhanced();
    if (seesEnhanced && graph == null) {
      withoutEnhanced++;
    } else if (seesEnhanced && graph != null && !sawEmptyNode) {
      sawEmptyNode = !graph.edges().stream().allMatch(SearchGraph::joinsWords);
    }
  }

  private static boolean isDefined(WordFeature feature, Sentence sentence) {
    SearchGraph graph = new SearchGraph(sentence, false);
    for (int word = 1; word <= sentence.size(); word++) {
      if (feature.of(graph, word) != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns the number of sentences so far. */
  public long sentences() {
    return sentences;
  }

  /** Returns what the user should know once the corpus has been searched. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    unseen.stream()
        .map(WordFeature::name)
        .distinct()
        .filter(name -> sentences > 0)
        .forEach(name -> warnings.add("no word has the feature " + Failures.quote(name)));
    if (withoutTree > 0) {
      warnings.add(share(withoutTree) + " have words without a head");
    }
    if (withoutEnhanced > 0) {
      warnings.add(share(withoutEnhanced) + " have no enhanced arcs; to add them, give --enhanced");
    }
    if (sawEmptyNode) {
      warnings.add("empty nodes and their enhanced arcs are not searched");
    }
    return warnings;
  }

  private String share(long count) {
    return String.format(Locale.ROOT, "%,d of %,d sentences", count, sentences);
  }
}
