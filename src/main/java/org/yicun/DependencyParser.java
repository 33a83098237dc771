package org.yicun;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.yicun.data.Arc;
import org.yicun.data.DependencyTree;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.corpus.Sentence;
import org.yicun.internal.engine.BundledModels;
import org.yicun.internal.engine.ModelLoader;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.model.DependencyModel;
import org.yicun.internal.tag.TagReading;
import org.yicun.internal.tree.Arcs;

/**
 * A dependency parser with its model. It is immutable, and any number of threads may share it.
 *
 * <pre>{@code
 * DependencyParser parser = DependencyParser.bundled(Algorithm.HIGH_ORDER, "en");
 * DependencyTree tree = parser.parse(List.of(Word.of("She", "PRON"), Word.of("sings", "VERB")));
 * tree.head(1); // 2
 * }</pre>
 *
 * <p>Bad input and bad model files are reported as {@link YicunException}.
 */
public final class DependencyParser {
  private final DependencyModel model;

  DependencyParser(DependencyModel model) {
    this.model = model;
  }

  /**
   * Loads a model from the {@code models} jar.
   *
   * @param language {@code en}, {@code zh} or {@code ja}, in any case and with or without a region
   */
  public static DependencyParser bundled(Algorithm algorithm, String language) {
    return new DependencyParser((DependencyModel) BundledModels.load(algorithm.kind(), language));
  }

  /** Loads a model file of either algorithm. */
  public static DependencyParser load(Path file) {
    return new DependencyParser(
        ModelLoader.require(
            ModelLoader.load(file), file, DependencyModel.class, "a dependency parser"));
  }

  /** Parses a sentence. The tree has exactly one root, unless there are no words. */
  public DependencyTree parse(List<Word> words) {
    return parse(words, List.of());
  }

  /**
   * Parses a sentence around some fixed arcs, all of which are in the result.
   *
   * @throws YicunException if no tree can hold the arcs: a cycle, two heads or two roots
   */
  public DependencyTree parse(List<Word> words, Collection<Arc> fixed) {
    return parse(model.tagsets().reading(List.of(words)), words, fixed);
  }

  private DependencyTree parse(TagReading reading, List<Word> words, Collection<Arc> fixed) {
    if (words.size() > Sentence.MAX_WORDS) {
      throw new YicunException(
          "the sentence is over the limit of " + Sentence.MAX_WORDS + " words");
    }
    Arcs tree = model.parse(reading.apply(words), Arcs.of(words.size(), fixed));
    return new DependencyTree(words, tree.toList());
  }

  /**
   * Parses the sentences of a document. The tagset is judged once, on the first thousand words,
   * which is surer than judging each sentence alone.
   */
  public List<DependencyTree> parseAll(List<List<Word>> sentences) {
    TagReading reading = model.tagsets().reading(sentences);
    return sentences.stream().map(words -> parse(reading, words, List.of())).toList();
  }

  /**
   * Starts a sentence that is parsed word by word.
   *
   * @throws YicunException unless the parser is {@link Algorithm#ARC_EAGER}
   */
  public IncrementalParse startSentence() {
    return new IncrementalParse(model);
  }

  /** Returns the language code that the model was trained with, or empty. */
  public String language() {
    return model.manifest().language();
  }

  /** Returns the labels that the parser can choose, sorted. */
  public List<String> labels() {
    return model.labels();
  }

  /** Writes the model. The file appears whole or not at all. */
  public void save(Path file) {
    AtomicFile.write(file, model.toBytes());
  }

  DependencyModel model() {
    return model;
  }
}
