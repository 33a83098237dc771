package org.yicun;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.yicun.data.Arc;
import org.yicun.data.DependencyTree;
import org.yicun.data.ScoredTree;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.DependencyModel;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tree.ExistingArcs;

/**
 * A dependency parser with its model. It is immutable, and any number of threads may share it.
 *
 * <pre>{@code
 * DependencyParser parser = DependencyParser.bundled(Algorithm.HIGH_ORDER, "en");
 * DependencyTree tree = parser.parse(List.of(Word.of("She", "PRON"), Word.of("sings", "VERB")));
 * tree.head(1); // 2
 * }</pre>
 *
 * <p>A sentence may have 100,000 words. Its tags must mostly be of a tagset that the model was
 * trained on; see {@link Word}.
 */
public final class DependencyParser {
  private final DependencyModel model;

  private final StepOptions options;
  private final List<Step> steps;
  private final Warnings warnings = new Warnings();

  DependencyParser(DependencyModel model) {
    this(model, new StepOptions.Builder().existing(ExistingArcs.KEEP));
  }

  private DependencyParser(DependencyModel model, StepOptions.Builder options) {
    this.model = model;
    this.options = options.build();
    this.steps = model.steps(this.options);
  }

  /**
   * Loads a model from the {@code models} jar.
   *
   * @param language a code such as {@code en} or {@code zh}, in any case and with or without a
   *     region
   * @throws YicunException if the class path has no such model
   */
  public static DependencyParser bundled(Algorithm algorithm, String language) {
    Objects.requireNonNull(algorithm, "algorithm");
    Objects.requireNonNull(language, "language");
    return new DependencyParser((DependencyModel) new Models(language).load(algorithm.kind()));
  }

  /**
   * Loads a model file of either algorithm, or the parser of a pipeline.
   *
   * @throws YicunException if the file cannot be read, is damaged, is from a later release or holds
   *     no dependency parser
   */
  public static DependencyParser load(Path file) {
    Model model = ModelLoader.load(Objects.requireNonNull(file, "file"));
    return new DependencyParser(
        (DependencyModel)
            ModelLoader.require(model, file, ModelKind::isDependencyParser, "a dependency parser"));
  }

  /**
   * Parses a sentence. The tree holds the words as they were given, and has exactly one root unless
   * there are none.
   *
   * @throws YicunException if the sentence is over the limit of 100,000 words, or the model does
   *     not know most of its tags
   */
  public DependencyTree parse(List<Word> words) {
    return parse(words, List.of());
  }

  /**
   * Parses a sentence around some fixed arcs, all of which are in the result. They may cross, and
   * may have labels that the model does not know.
   *
   * @throws YicunException as {@link #parse(List)} does, or if no tree can hold the arcs: they
   *     point outside the sentence, form a cycle, name two roots, or differ for one word
   */
  public DependencyTree parse(List<Word> words, Collection<Arc> fixed) {
    return AnalysedSentence.treeOf(
        Driver.run(steps, List.of(Sentences.of(words, fixed)), warnings).get(0));
  }

  /**
   * Returns up to so many distinct trees that hold some fixed arcs, with a confidence for each
   * word. The first is the tree that {@link #parse(List, Collection)} gives.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 100
   * @throws YicunException as that method does, or if the count is over 1 and the parser is not
   *     {@link Algorithm#HIGH_ORDER}
   */
  public List<ScoredTree> scoredTrees(List<Word> words, Collection<Arc> fixed, int count) {
    List<Step> scoring = model.steps(Limits.scoredTrees(count, model.kind(), options).build());
    return AnalysedSentence.scoredTreesOf(
        Driver.run(scoring, List.of(Sentences.of(words, fixed)), warnings).get(0));
  }

  /**
   * Parses the sentences of a document in the calling thread, and returns their trees in order. The
   * tagset is judged once, on the first thousand words, which is surer than judging each sentence
   * alone.
   *
   * @throws YicunException before anything is parsed, if a sentence is over the limit of 100,000
   *     words or the model does not know most of those tags
   */
  public List<DependencyTree> parseAll(List<List<Word>> sentences) {
    return Driver.run(steps, Sentences.of(sentences), warnings).stream()
        .map(AnalysedSentence::treeOf)
        .toList();
  }

  /**
   * Returns a parser that searches more or less widely.
   *
   * @throws YicunException unless the parser is {@link Algorithm#HIGH_ORDER}
   */
  public DependencyParser withSearch(SearchSettings search) {
    return new DependencyParser(model, search.applyTo(model.kind(), options));
  }

  /**
   * Starts a sentence that is parsed word by word.
   *
   * @throws YicunException unless the parser is {@link Algorithm#ARC_EAGER}
   */
  public IncrementalParse startSentence() {
    return new IncrementalParse(model);
  }

  /** Returns the language code that the model was trained with, or the empty string. */
  public String language() {
    return model.manifest().language();
  }

  /** Returns the labels that the parser can choose, sorted and with the root's among them. */
  public List<String> labels() {
    return model.labels();
  }

  /**
   * Writes the model, in place of any file of that name. The file appears whole or not at all.
   *
   * @throws YicunException if the file cannot be written
   */
  public void save(Path file) {
    AtomicFile.write(Objects.requireNonNull(file, "file"), model.toBytes());
  }
}
