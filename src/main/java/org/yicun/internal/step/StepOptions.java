package org.yicun.internal.step;

import org.jspecify.annotations.Nullable;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.tagset.TagMap;
import org.yicun.internal.tree.ExistingArcs;

/**
 * What a user may choose about the steps. Each step reads the choices that concern it.
 *
 * @param cuts what is cut already: {@code LINES}, {@code TOKENS}, or else nothing
 * @param multiwordTokens whether a segmenter makes them even if it does so only on request
 * @param dictionary the words that a segmenter leaves whole, with their tags and lemmas
 * @param tags translates the input's tags for the model
 * @param existing what becomes of the arcs that a sentence has
 * @param coordination whether coordination is recognized before a dependency parser runs
 * @param threshold the probability that an arc of coordination needs, or null for the model's
 * @param search how widely the high-order parser searches
 * @param trees the most dependency trees of a sentence
 * @param confidence whether each arc gets a confidence
 * @param enhanced whether each dependency tree gets its enhanced graph
 * @param members the most members of a shift-reduce ensemble, or 0 for all
 */
public record StepOptions(
    InputFormat cuts,
    boolean multiwordTokens,
    UserDictionary dictionary,
    TagMap tags,
    ExistingArcs existing,
    boolean coordination,
    @Nullable Float threshold,
    Search search,
    int trees,
    boolean confidence,
    boolean enhanced,
    int members) {
  /** What applies when a user names nothing. */
  public static final StepOptions DEFAULT = new Builder().build();

  /** Returns a builder that starts from these choices. */
  public Builder toBuilder() {
    return new Builder()
        .cuts(cuts)
        .multiwordTokens(multiwordTokens)
        .dictionary(dictionary)
        .tags(tags)
        .existing(existing)
        .coordination(coordination)
        .threshold(threshold)
        .search(search)
        .trees(trees)
        .confidence(confidence)
        .enhanced(enhanced)
        .members(members);
  }

  /** Collects choices. Those that it is not given are the defaults. */
  public static final class Builder {
    private InputFormat cuts = InputFormat.TEXT;
    private boolean multiwordTokens;
    private UserDictionary dictionary = UserDictionary.NONE;
    private TagMap tags = TagMap.NONE;
    private ExistingArcs existing = ExistingArcs.AUTO;
    private boolean coordination;
    private @Nullable Float threshold;
    private Search search = Search.PARSING;
    private int trees = 1;
    private boolean confidence;
    private boolean enhanced;
    private int members;

    /** Sets what is cut already. */
    public Builder cuts(InputFormat value) {
      cuts = value;
      return this;
    }

    /** Sets whether multiword tokens are asked for. */
    public Builder multiwordTokens(boolean value) {
      multiwordTokens = value;
      return this;
    }

    /** Sets the user's dictionary. */
    public Builder dictionary(UserDictionary value) {
      dictionary = value;
      return this;
    }

    /** Sets the user's tag map. */
    public Builder tags(TagMap value) {
      tags = value;
      return this;
    }

    /** Sets what becomes of old arcs. */
    public Builder existing(ExistingArcs value) {
      existing = value;
      return this;
    }

    /** Sets whether coordination is recognized first. */
    public Builder coordination(boolean value) {
      coordination = value;
      return this;
    }

    /** Sets the threshold of coordination. */
    public Builder threshold(@Nullable Float value) {
      threshold = value;
      return this;
    }

    /** Sets the width of the search. */
    public Builder search(Search value) {
      search = value;
      return this;
    }

    /** Sets the most trees. */
    public Builder trees(int value) {
      trees = value;
      return this;
    }

    /** Sets whether arcs get confidences. */
    public Builder confidence(boolean value) {
      confidence = value;
      return this;
    }

    /** Sets whether trees are enhanced. */
    public Builder enhanced(boolean value) {
      enhanced = value;
      return this;
    }

    /** Sets the most members. */
    public Builder members(int value) {
      members = value;
      return this;
    }

    /** Returns the choices. */
    public StepOptions build() {
      return new StepOptions(
          cuts,
          multiwordTokens,
          dictionary,
          tags,
          existing,
          coordination,
          threshold,
          search,
          trees,
          confidence,
          enhanced,
          members);
    }
  }
}
