package org.yicun.internal.text.tagger;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.modelfile.Manifest;
import org.yicun.internal.modelfile.Model;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.modelfile.OutsideVectors;
import org.yicun.internal.text.labeller.Lexicon;
import org.yicun.internal.text.labeller.Spelling;

/**
 * A trained tagger. It gives words their UPOS, XPOS, morphological features and lemmas, as far as
 * its treebank had them, and never replaces a value that a word has.
 */
public final class TaggerModel implements Model {
  /** A longer sentence is tagged in pieces, which bounds the memory. */
  static final int LONGEST_PIECE = 1000;

  private final Manifest manifest;
  private final Tagger tagger;
  private final @Nullable Lemmatizer lemmatizer;

  TaggerModel(Manifest manifest, Tagger tagger, @Nullable Lemmatizer lemmatizer) {
    this.manifest = manifest;
    this.tagger = tagger;
    this.lemmatizer = lemmatizer;
  }

  /** Reads a model. */
  public static TaggerModel read(ModelInput in) {
    Manifest manifest = Manifest.read(in);
    if (in.version() == 1) {
      return new TaggerModel(manifest, CrfTagger.read(in), null);
    }
    Tagger tagger = in.readCount(1) == 0 ? CrfTagger.read(in) : NetworkTagger.read(in);
    return new TaggerModel(manifest, tagger, in.readCount(1) == 0 ? null : Lemmatizer.read(in));
  }

  @Override
  public void write(ModelOutput out) {
    manifest.write(out);
    out.writeCount(tagger instanceof CrfTagger ? 0 : 1);
    tagger.write(out);
    out.writeCount(lemmatizer == null ? 0 : 1);
    if (lemmatizer != null) {
      lemmatizer.write(out);
    }
  }

  /** Tells whether the model adds UPOS to words that already have their XPOS. */
  public boolean needsXpos() {
    return tagger.needsXpos();
  }

  /** Tells whether the treebank had a form, in any letter case. Silver text does not count. */
  public boolean knows(String form) {
    int key = new Spelling(tagger.folding().foldWord(form)).key();
    return tagger.lexicon().classOf(key) != Lexicon.UNKNOWN;
  }

  /** Tells whether the model gives lemmas. */
  public boolean writesLemmas() {
    return lemmatizer != null;
  }

  /** Tells whether the model gives morphological features. */
  public boolean writesFeatures() {
    return tagger instanceof NetworkTagger network && network.inventory().hasFeatures();
  }

  /** Fills in what the words of one sentence lack. */
  public List<Word> tag(List<Word> words) {
    return tagAll(List.of(words)).get(0);
  }

  /** Does the same for a batch, which is faster. A sentence's tags do not depend on its batch. */
  public List<List<Word>> tagAll(List<List<Word>> sentences) {
    List<List<Word>> pieces = sentences.stream().flatMap(s -> pieces(s).stream()).toList();
    return join(tagger.tag(pieces), sentences).stream().map(this::addLemmas).toList();
  }

  /** Cuts a list into pieces of 1 to {@link #LONGEST_PIECE} items. */
  static <T> List<List<T>> pieces(List<T> items) {
    List<List<T>> pieces = new ArrayList<>(1);
    for (int from = 0; from < items.size(); from += LONGEST_PIECE) {
      pieces.add(items.subList(from, Math.min(items.size(), from + LONGEST_PIECE)));
    }
    return pieces;
  }

  /** Joins pieces into sentences as long as the ones that they were cut from. */
  static List<List<Word>> join(List<List<Word>> pieces, List<List<Word>> originals) {
    Iterator<List<Word>> next = pieces.iterator();
    List<List<Word>> sentences = new ArrayList<>(originals.size());
    for (List<Word> original : originals) {
      List<Word> words = new ArrayList<>(original.size());
      while (words.size() < original.size()) {
        words.addAll(next.next());
      }
      sentences.add(words);
    }
    return sentences;
  }

  Tagger tagger() {
    return tagger;
  }

  List<Word> addLemmas(List<Word> words) {
    if (lemmatizer == null) {
      return words;
    }
    List<Word> complete = new ArrayList<>(words.size());
    for (Word word : words) {
      String lemma = word.lemma() != null ? word.lemma() : lemmatizer.lemma(words, complete.size());
      complete.add(new Word(word.form(), word.upos(), word.xpos(), lemma, word.features()));
    }
    return complete;
  }

  @Override
  public String encoderChecksum() {
    return tagger instanceof NetworkTagger network ? network.network().encoderChecksum() : "";
  }

  @Override
  public TaggerModel with(OutsideVectors vectors) {
    return tagger instanceof NetworkTagger network && !encoderChecksum().isEmpty()
        ? new TaggerModel(manifest, network.with(vectors), lemmatizer)
        : this;
  }

  @Override
  public ModelKind kind() {
    return ModelKind.TAGGER;
  }

  @Override
  public Manifest manifest() {
    return manifest;
  }

  /** Returns the XPOS tags, and the UPOS tags of the words that get no XPOS. */
  @Override
  public List<String> labels() {
    return tagger.pairs().stream()
        .map(pair -> pair.xpos().isEmpty() ? pair.upos() : pair.xpos())
        .distinct()
        .sorted()
        .toList();
  }
}
