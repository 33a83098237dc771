package org.yicun.internal.parser.constituency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.yicun.data.Phrase;
import org.yicun.data.Word;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.parser.ParserModel;
import org.yicun.internal.parser.ParsingStep;
import org.yicun.internal.step.StepOptions;
import org.yicun.internal.tagset.Tagsets;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Brackets;

/**
 * A trained ensemble of shift-reduce parsers, with the weights that combine their trees.
 *
 * @param weights the weights of equation 7 for the first two members, for the first three, and so
 *     on
 */
public record ShiftReduceModel(
    Manifest manifest, List<String> arcLabels, Ensemble ensemble, List<double[]> weights)
    implements ParserModel {
  /** The most words in one search, which bounds its memory. A longer sentence is cut in pieces. */
  static final int LONGEST_SEARCH = 500;

  private static final Set<String> SENTENCE_ENDS = Set.of(".", "!", "?", ";", "。", "！", "？", "；");

  /** Reads a model. */
  public static ShiftReduceModel read(ModelInput in) {
    Manifest manifest = Manifest.read(in);
    List<String> arcLabels = in.readStrings();
    Ensemble ensemble = Ensemble.read(in);
    List<double[]> weights = new ArrayList<>();
    for (int count = 2; count <= ensemble.size(); count++) {
      double[] row = new double[Candidate.FIRST_MEMBER + count];
      Arrays.setAll(row, term -> in.version() == 1 && isOfSpans(term) ? 0 : in.readFloat());
      weights.add(row);
    }
    return new ShiftReduceModel(manifest, arcLabels, ensemble, weights);
  }

  private static boolean isOfSpans(int term) {
    return term >= Candidate.FIRST_SPANS && term < Candidate.FIRST_MEMBER;
  }

  @Override
  public void write(ModelOutput out) {
    manifest.write(out);
    out.writeStrings(arcLabels);
    ensemble.write(out);
    weights.stream().flatMapToDouble(Arrays::stream).forEach(w -> out.writeFloat((float) w));
  }

  /**
   * Parses sentences that have been through a tag reading. No tree depends on another sentence.
   *
   * @param members how many members to use; 0, or more than there are, means all, and 1 means the
   *     base parser alone
   */
  public List<Brackets> parse(List<List<Word>> sentences, int members) {
    int count = members == 0 ? members() : Math.min(members, members());
    List<List<Word>> pieces = new ArrayList<>();
    for (List<Word> words : sentences) {
      for (int start = 0, end; start < words.size(); start = end) {
        end = endOfPiece(words, start);
        pieces.add(words.subList(start, end));
      }
    }
    Iterator<Brackets> found = search(pieces, count).iterator();
    return sentences.stream().map(words -> join(found, words.size())).toList();
  }

  /** Joins the trees of the next pieces, until they have so many words. */
  private static Brackets join(Iterator<Brackets> pieces, int size) {
    List<Phrase> phrases = new ArrayList<>();
    for (int start = 0; start < size; ) {
      Brackets piece = pieces.next();
      for (Phrase phrase : piece.phrases()) {
        phrases.add(new Phrase(phrase.label(), start + phrase.first(), start + phrase.last()));
      }
      start += piece.size();
    }
    return new Brackets(size, phrases);
  }

  /** A run of words that is too long for one search is mostly sentences that nobody has split. */
  private static int endOfPiece(List<Word> words, int start) {
    if (words.size() <= LONGEST_SEARCH) {
      return words.size();
    }
    int limit = Math.min(words.size(), start + LONGEST_SEARCH);
    int end = start + 1;
    while (end < limit && !SENTENCE_ENDS.contains(words.get(end - 1).form())) {
      end++;
    }
    return end;
  }

  private List<Brackets> search(List<List<Word>> pieces, int count) {
    if (count == 1) {
      return pieces.stream().map(ensemble::base).toList();
    }
    return ensemble.candidates(pieces, count).stream()
        .map(all -> all.get(Candidate.best(all, weights.get(count - 2))).tree())
        .toList();
  }

  /**
   * Returns the dependencies that the head rules find in a tree over words as for {@link #parse}.
   */
  public Arcs arcs(Brackets tree, List<Word> words) {
    return words.isEmpty()
        ? Arcs.none(0)
        : ensemble.grammar().withHeads(tree, words).arcs(words.size());
  }

  /** Returns the number of members. */
  public int members() {
    return ensemble.size();
  }

  @Override
  public ParsingStep parsing(StepOptions options) {
    return new ShiftReduceStep(this, options.members());
  }

  @Override
  public List<String> arcLabelsWith(List<Arcs> trees) {
    SortedSet<String> labels = new TreeSet<>(arcLabels);
    trees.forEach(tree -> tree.toList().forEach(arc -> labels.add(arc.label())));
    return List.copyOf(labels);
  }

  @Override
  public ModelKind kind() {
    return ModelKind.SHIFT_REDUCE;
  }

  @Override
  public Tagsets tagsets() {
    return ensemble.grammar().tagsets();
  }

  @Override
  public List<String> labels() {
    Stream<String> categories = ensemble.grammar().actions().categories().stream();
    return Stream.concat(categories, Stream.of(Brackets.ROOT)).sorted().toList();
  }
}
