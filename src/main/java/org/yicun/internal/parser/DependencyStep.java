package org.yicun.internal.parser;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.step.Context;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ParsedTree;

/** Gives each sentence a dependency tree that holds the arcs which are to be kept. */
public record DependencyStep(DependencyModel model, StepOptions options) implements ParsingStep {
  @Override
  public List<Sentence> parse(List<Sentence> batch, Context context) {
    context.once(this, () -> doubts(batch)).forEach(context::warn);
    ParseRequest request = new ParseRequest(options.trees(), options.confidence());
    Iterator<List<ParsedTree>> trees =
        model.parse(batch.stream().map(this::input).toList(), request).iterator();
    boolean plain = request.equals(ParseRequest.BEST);
    return batch.stream()
        .map(
            s ->
                GivenLabels.restore(
                    plain
                        ? s.withArcs(trees.next().get(0).arcs())
                        : s.withParses(calibrated(s, trees.next())),
                    options.existing().toKeep(s.arcs()),
                    context::warn))
        .toList();
  }

  private List<ParsedTree> calibrated(Sentence sentence, List<ParsedTree> trees) {
    return sentence.hasOwnTags()
        ? trees.stream().map(model.textCalibrator()::apply).toList()
        : trees;
  }

  private ParseInput input(Sentence sentence) {
    try {
      Arcs kept = options.existing().toKeep(sentence.arcs());
      return new ParseInput(
          sentence.modelWords(),
          kept.hasLabelWithoutHead() ? Arcs.of(kept.size(), kept.toList()) : kept);
    } catch (YicunException e) {
      throw sentence.error(e);
    }
  }

  private List<String> doubts(List<Sentence> sample) {
    List<Word> words = sample.stream().flatMap(s -> s.words().stream()).toList();
    String absent =
        "the model was trained with --%s, but the input has no %1$s, so the trees will be worse";
    List<String> doubts = new ArrayList<>();
    if (model.readsLemmas()
        && !words.isEmpty()
        && words.stream().allMatch(w -> w.lemma() == null)) {
      doubts.add(absent.formatted("lemmas"));
    }
    if (model.readsMorphology()
        && !words.isEmpty()
        && words.stream().allMatch(w -> w.features() == null)) {
      doubts.add(absent.formatted("morphology"));
    }
    if (options.confidence() && !model.isCalibrated()) {
      doubts.add(
          "the confidences are raw probabilities and not calibrated, because the model is in"
              + " format 1 or had no held-out sentences");
    }
    return doubts;
  }
}
