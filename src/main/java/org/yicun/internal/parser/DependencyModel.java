package org.yicun.internal.parser;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ParsedTree;

/** A model that gives every sentence one dependency tree. */
public interface DependencyModel extends ParserModel {

  /** Returns the model's manifest, tags and labels. */
  Vocabulary vocabulary();

  @Override
  default Manifest manifest() {
    return vocabulary().manifest();
  }

  @Override
  default Tagsets tagsets() {
    return vocabulary().tagsets();
  }

  @Override
  default List<String> labels() {
    return vocabulary().outputLabels();
  }

  @Override
  default ParsingStep parsing(StepOptions options) {
    return new DependencyStep(this, options);
  }

  /** Tells whether the model was trained to read lemmas. */
  default boolean readsLemmas() {
    return Boolean.parseBoolean(manifest().settings().get("lemmas"));
  }

  /** Tells whether the model was trained to read morphological features. */
  default boolean readsMorphology() {
    return Boolean.parseBoolean(manifest().settings().get("morphology"));
  }

  /**
   * Tells whether confidences are calibrated. They are raw probabilities in a format 1 model, and
   * in one that had no sentences to spare in training.
   */
  boolean isCalibrated();

  /** Returns what corrects the confidences for plain text. */
  TextCalibrator textCalibrator();

  /** Returns the same parser with another such correction. */
  DependencyModel with(TextCalibrator fitted);

  /**
   * Searches for the trees of each sentence that hold its {@linkplain ParseInput#fixed fixed arcs}.
   * Callers use {@link #parse(List, ParseRequest)}, which also puts back the crossing arcs.
   *
   * @param batch sentences of at least one word
   */
  List<List<ParsedTree>> search(List<ParseInput> batch, ParseRequest request);

  /**
   * Returns the trees of each sentence, the best first. They are distinct, there is at least one,
   * and each holds the given arcs. A sentence's trees do not depend on the rest of its batch.
   */
  default List<List<ParsedTree>> parse(List<ParseInput> batch, ParseRequest request) {
    Iterator<List<ParsedTree>> found =
        search(batch.stream().filter(input -> !input.words().isEmpty()).toList(), request)
            .iterator();
    List<List<ParsedTree>> parsed = new ArrayList<>(batch.size());
    for (ParseInput input : batch) {
      parsed.add(
          input.words().isEmpty()
              ? List.of(new ParsedTree(input.given(), request.confidence() ? new float[1] : null))
              : found.next().stream().map(input::restore).toList());
    }
    return parsed;
  }

  /**
   * Returns the best tree of one sentence, whose words have been through a tag reading.
   *
   * @throws YicunException if no tree can hold the given arcs; the message has no file name
   */
  default Arcs parse(List<Word> words, Arcs given) {
    return parse(List.of(new ParseInput(words, given)), ParseRequest.BEST).get(0).get(0).arcs();
  }

  /** Returns the best tree of one sentence that has no given arcs. */
  default Arcs parse(List<Word> words) {
    return parse(words, Arcs.none(words.size()));
  }
}
