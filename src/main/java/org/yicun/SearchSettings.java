package org.yicun;

import org.yicun.data.YicunException;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.step.Search;
import org.yicun.internal.step.StepOptions;

/**
 * How widely the high-order parser searches. Wider is slower, and hardly more accurate. It is
 * immutable, and each setting may be at most 1,000.
 *
 * <pre>{@code
 * parser.withSearch(SearchSettings.DEFAULT.withBeam(10).withHeads(0));
 * }</pre>
 */
public final class SearchSettings {
  /** The settings that a parser has at first. */
  public static final SearchSettings DEFAULT = new SearchSettings(Search.PARSING);

  private final Search search;

  private SearchSettings(Search search) {
    this.search = search;
  }

  /**
   * Sets K, the number of spans kept in each chart cell.
   *
   * @throws IllegalArgumentException unless it is from 1 to 1,000
   */
  public SearchSettings withBeam(int spans) {
    return new SearchSettings(search.with(spans, null, null, null));
  }

  /**
   * Sets the numbers of an arc's labels that pass the unigram features (K1), and that the decoder
   * then chooses from (K2).
   *
   * @throws IllegalArgumentException unless each is from 1 to 1,000
   */
  public SearchSettings withLabels(int k1, int k2) {
    return new SearchSettings(search.with(null, k1, k2, null));
  }

  /**
   * Sets the most candidate heads of a word; 0 turns pruning off.
   *
   * @throws IllegalArgumentException unless it is from 0 to 1,000
   */
  public SearchSettings withHeads(int heads) {
    return new SearchSettings(search.with(null, null, null, heads));
  }

  StepOptions.Builder applyTo(ModelKind kind, StepOptions options) {
    if (kind == ModelKind.HIGH_ORDER) {
      return options.toBuilder().search(search);
    }
    throw new YicunException(
        "only a high-order model has search settings, but this one is " + kind);
  }
}
