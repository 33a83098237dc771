package org.yicun;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.yicun.data.ConstituencyTree;
import org.yicun.data.DependencyTree;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.Driver;
import org.yicun.internal.analysis.ModelLoader;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.format.BracketWriter;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.constituency.ShiftReduceModel;
import org.yicun.internal.parser.constituency.ShiftReduceOptions;
import org.yicun.internal.step.Step;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tree.Brackets;

/**
 * The shift-reduce constituency parser with its model. It is immutable, and any number of threads
 * may share it.
 *
 * <pre>{@code
 * ConstituencyParser parser = ConstituencyParser.bundled("en");
 * ConstituencyTree tree = parser.parse(List.of(Word.of("Birds", "NNS"), Word.of("sing", "VBP")));
 * ConstituencyParser.toBrackets(tree); // (ROOT (S (NP (NNS Birds)) (VP (VBP sing))))
 * }</pre>
 *
 * <p>A sentence may have 100,000 words. One of over 500 is cut after each sentence-final mark, or
 * else every 500 words, and no phrase spans a cut. Its tags must mostly be of a tagset that the
 * model was trained on; see {@link Word}.
 */
public final class ConstituencyParser {
  private final ShiftReduceModel model;
  private final int members;

  ConstituencyParser(ShiftReduceModel model) {
    this(model, model.members());
  }

  private ConstituencyParser(ShiftReduceModel model, int members) {
    this.model = model;
    this.members = members;
  }

  /**
   * Loads a model from the {@code models} jar.
   *
   * @param language {@code en}, in any case and with or without a region
   * @throws YicunException if the class path has no such model
   */
  public static ConstituencyParser bundled(String language) {
    Objects.requireNonNull(language, "language");
    return new ConstituencyParser(
        (ShiftReduceModel) new Models(language).load(ModelKind.SHIFT_REDUCE));
  }

  /**
   * Loads a model file.
   *
   * @throws YicunException if the file cannot be read, is damaged, is from a later release or holds
   *     no constituency parser
   */
  public static ConstituencyParser load(Path file) {
    Model model = ModelLoader.load(Objects.requireNonNull(file, "file"));
    return new ConstituencyParser(
        (ShiftReduceModel) ModelLoader.require(model, file, ModelKind.SHIFT_REDUCE));
  }

  /**
   * Returns a parser that uses the first so many of the model's members, or all if it has fewer.
   * Fewer members are faster and less accurate.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 64
   */
  public ConstituencyParser withMembers(int count) {
    Limits.inRange("the number of members", count, ShiftReduceOptions.MOST_MEMBERS);
    return new ConstituencyParser(model, Math.min(count, model.members()));
  }

  /** Returns the number of members in use, which at first is all that the model has. */
  public int members() {
    return members;
  }

  /**
   * Parses a sentence. The tree holds the words as they were given.
   *
   * @throws YicunException if the sentence is over the limit of 100,000 words, or the model does
   *     not know most of its tags
   */
  public ConstituencyTree parse(List<Word> words) {
    return parseAll(List.of(words)).get(0);
  }

  /**
   * Parses the sentences of a document in the calling thread, and returns their trees in order. The
   * tagset is judged once, on the first thousand words, which is surer than judging each sentence
   * alone.
   *
   * @throws YicunException before anything is parsed, if a sentence is over the limit of 100,000
   *     words or the model does not know most of those tags
   */
  public List<ConstituencyTree> parseAll(List<List<Word>> sentences) {
    List<Step> steps = model.steps(new StepOptions.Builder().members(members).build());
    return Driver.run(steps, Sentences.of(sentences), new Warnings()).stream()
        .map(parsed -> new ConstituencyTree(parsed.words(), parsed.requireTree().phrases()))
        .toList();
  }

  /**
   * Returns the arcs that the model's head rules find in a tree. A label joins the dependent's
   * highest category, or its tag, and the category that it attaches in, as in {@code NP/S}; the
   * root's is {@code root}. These are not UD relations.
   *
   * @throws YicunException if the model does not know most of the tags of this one sentence
   */
  public DependencyTree dependencies(ConstituencyTree tree) {
    List<Word> read = model.tagsets().reading(List.of(tree.words())).apply(tree.words());
    return new DependencyTree(tree.words(), model.arcs(bracketsOf(tree), read).toList());
  }

  /**
   * Returns a tree in the brackets of the Penn Treebank, on one line and under {@code ROOT}. A word
   * has its fine tag, or else its coarse one. Round brackets become {@code -LRB-} and {@code
   * -RRB-}, and white space becomes {@code _}.
   */
  public static String toBrackets(ConstituencyTree tree) {
    return BracketWriter.write(tree.words(), bracketsOf(tree));
  }

  private static Brackets bracketsOf(ConstituencyTree tree) {
    return new Brackets(tree.words().size(), tree.phrases());
  }

  /**
   * Writes the model with all its members, in place of any file of that name. The file appears
   * whole or not at all.
   *
   * @throws YicunException if the file cannot be written
   */
  public void save(Path file) {
    AtomicFile.write(Objects.requireNonNull(file, "file"), model.toBytes());
  }
}
