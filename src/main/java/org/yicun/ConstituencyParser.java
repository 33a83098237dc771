package org.yicun;

import java.nio.file.Path;
import java.util.List;
import org.yicun.data.ConstituencyTree;
import org.yicun.data.DependencyTree;
import org.yicun.data.Word;
import org.yicun.internal.constituency.ShiftReduceModel;
import org.yicun.internal.corpus.BracketWriter;
import org.yicun.internal.engine.BundledModels;
import org.yicun.internal.engine.ModelLoader;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.model.Model;
import org.yicun.internal.model.ModelKind;
import org.yicun.internal.tag.TagReading;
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
 * <p>Bad input and bad model files are reported as {@link YicunException}.
 */
public final class ConstituencyParser {
  private final ShiftReduceModel model;
  private final int members;

  ConstituencyParser(Model model) {
    this((ShiftReduceModel) model, Integer.MAX_VALUE);
  }

  private ConstituencyParser(ShiftReduceModel model, int members) {
    this.model = model;
    this.members = Math.min(members, model.members());
  }

  /**
   * Loads a model from the {@code models} jar.
   *
   * @param language {@code en}, in any case and with or without a region
   */
  public static ConstituencyParser bundled(String language) {
    return new ConstituencyParser(BundledModels.load(ModelKind.SHIFT_REDUCE, language));
  }

  /** Loads a model file. */
  public static ConstituencyParser load(Path file) {
    return new ConstituencyParser(
        ModelLoader.require(ModelLoader.load(file), file, ModelKind.SHIFT_REDUCE));
  }

  /** Returns a parser that uses at most so many of the model's members. Fewer are faster. */
  public ConstituencyParser withMembers(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("parsing needs at least one member");
    }
    return new ConstituencyParser(model, count);
  }

  /** Returns the number of members in use. */
  public int members() {
    return members;
  }

  /** Parses a sentence. */
  public ConstituencyTree parse(List<Word> words) {
    return parseAll(List.of(words)).get(0);
  }

  /** Parses the sentences of a document, whose tagset is judged on its first thousand words. */
  public List<ConstituencyTree> parseAll(List<List<Word>> sentences) {
    TagReading reading = model.tagsets().reading(sentences);
    return sentences.stream()
        .map(
            words ->
                new ConstituencyTree(words, model.parse(reading.apply(words), members).phrases()))
        .toList();
  }

  /** Returns the arcs that the model's head rules find. Their labels are such as {@code NP/S}. */
  public DependencyTree dependencies(ConstituencyTree tree) {
    List<Word> read = model.tagsets().reading(List.of(tree.words())).apply(tree.words());
    return new DependencyTree(tree.words(), model.arcs(bracketsOf(tree), read).toList());
  }

  /** Returns a tree in the brackets of the Penn Treebank, on one line. */
  public static String toBrackets(ConstituencyTree tree) {
    return BracketWriter.write(tree.words(), bracketsOf(tree));
  }

  private static Brackets bracketsOf(ConstituencyTree tree) {
    return new Brackets(tree.words().size(), tree.phrases());
  }

  /** Writes the model, with all its members. The file appears whole or not at all. */
  public void save(Path file) {
    AtomicFile.write(file, model.toBytes());
  }
}
