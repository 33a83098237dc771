package org.yicun.internal.parser.incremental;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.parser.incremental.PossibleTagReadings.Reading;
import org.yicun.internal.parser.transition.GreedyParse;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.tagset.TagReading;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Heads;

/**
 * Parses words as they arrive, with their tags as the user has them, and gives each arc once.
 *
 * <p>How tags are read depends on the whole sentence, which has not arrived yet. So each reading
 * that is still open has a parse of its own, and an arc is given when all of them have built it.
 * There are six readings at most, and each parse sees each word once, so the work stays linear.
 */
public final class WordByWordParse {
  private final TransitionModel model;
  private final PossibleTagReadings readings;
  private final Map<Reading, Branch> branches = new HashMap<>();
  private final List<Word> words = new ArrayList<>();
  private final Map<Integer, Arc> given = new HashMap<>();
  private List<Reading> open = List.of();
  private @Nullable Settled settled;

  /** The reading that parsing the sentence at once would take, and its parse. */
  private record Settled(TagReading reading, Branch branch) {}

  /** Starts a sentence. */
  public WordByWordParse(TransitionModel model) {
    this.model = model;
    this.readings = new PossibleTagReadings(model.tagsets());
  }

  /**
   * Takes the next word and returns the arcs that it decides.
   *
   * @throws YicunException if the word completes the sample of tags, and they cannot be used
   */
  public List<Arc> add(Word word) {
    words.add(word);
    if (words.size() < Tagsets.SAMPLE_SIZE) {
      return agreedArcs(readings.add(word));
    }
    return give(settledArcs());
  }

  /**
   * Ends the sentence and returns the arcs not given yet, the root's last.
   *
   * @throws YicunException if the tags cannot be used
   */
  public List<Arc> finish() {
    Branch branch = settle().branch();
    List<Arc> rest = new ArrayList<>(settledArcs());
    Arcs tree = branch.parse.finish();
    rest.addAll(branch.takeFresh());
    for (int root : Heads.roots(tree.heads())) {
      rest.add(tree.arc(root));
    }
    return give(rest);
  }

  /** Returns the words so far. */
  public List<Word> words() {
    return Collections.unmodifiableList(words);
  }

  private List<Arc> agreedArcs(List<Reading> nowOpen) {
    List<Branch> running = new ArrayList<>();
    List<Arc> candidates = new ArrayList<>();
    for (Reading reading : nowOpen) {
      Branch branch = branches.computeIfAbsent(reading, unused -> new Branch(model));
      branch.catchUp(words, word -> reading.apply(model.tagsets(), word));
      // An arc that only a reading now closed stood against is free as well.
      List<Arc> fresh = branch.takeFresh();
      candidates.addAll(nowOpen.containsAll(open) ? fresh : branch.built.values());
      running.add(branch);
    }
    open = nowOpen;
    candidates.removeIf(
        arc -> given.containsKey(arc.dependent()) || !running.stream().allMatch(b -> b.has(arc)));
    return give(candidates);
  }

  private List<Arc> settledArcs() {
    Settled chosen = settle();
    chosen.branch().catchUp(words, chosen.reading()::apply);
    return chosen.branch().takeFresh();
  }

  private Settled settle() {
    if (settled == null) {
      TagReading reading = model.tagsets().reading(List.of(words));
      List<Word> read = reading.apply(words);
      Branch branch =
          branches.values().stream()
              .filter(b -> b.read.equals(read.subList(0, b.read.size())))
              .findAny()
              .orElseGet(() -> new Branch(model));
      branch.fresh = new ArrayList<>(branch.built.values());
      branches.clear();
      settled = new Settled(reading, branch);
    }
    return settled;
  }

  private List<Arc> give(List<Arc> arcs) {
    List<Arc> fresh = new ArrayList<>();
    for (Arc arc : arcs) {
      Arc earlier = given.putIfAbsent(arc.dependent(), arc);
      if (earlier == null) {
        fresh.add(arc);
      } else if (!earlier.equals(arc)) {
        throw new YicunException(
            "the tags change their tagset or their field within the sentence, which overturns the"
                + " arc already given for word "
                + arc.dependent());
      }
    }
    return List.copyOf(fresh);
  }

  /** The parse under one reading. */
  private static final class Branch {
    private final GreedyParse parse;
    private final List<Word> read = new ArrayList<>();
    private final Map<Integer, Arc> built = new LinkedHashMap<>();
    private List<Arc> fresh = new ArrayList<>();

    Branch(TransitionModel model) {
      parse =
          model.start(
              (configuration, move, label) -> {
                Arc arc = DerivationStep.arcOf(model.system(), configuration, move, label);
                if (arc != null) {
                  built.put(arc.dependent(), arc);
                  fresh.add(arc);
                }
              });
    }

    void catchUp(List<Word> words, UnaryOperator<Word> reading) {
      while (read.size() < words.size()) {
        Word word = reading.apply(words.get(read.size()));
        read.add(word);
        parse.add(word);
      }
    }

    boolean has(Arc arc) {
      return arc.equals(built.get(arc.dependent()));
    }

    /** Returns the arcs built since the last call. */
    List<Arc> takeFresh() {
      List<Arc> taken = fresh;
      fresh = new ArrayList<>();
      return taken;
    }
  }
}
