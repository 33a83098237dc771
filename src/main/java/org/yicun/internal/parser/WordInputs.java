package org.yicun.internal.parser;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.feature.Atom;
import org.yicun.internal.feature.Attribute;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.feature.FeatureTemplates;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.learn.network.FeatureIds;
import org.yicun.internal.learn.network.Sequence;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.modelfile.OutsideVectors;

/** Turns a sentence into the input of a parser's network: features of words, and vectors. */
public final class WordInputs {
  private static final int FEWEST_OCCURRENCES = 2;

  /** Bounds the size of a model that learns from much text. */
  private static final int MOST_FEATURES = 60_000;

  private final FeatureTemplates templates;
  private final int[] attributes;
  private final FeatureIds known;

  private WordInputs(List<String> templates, FeatureIds known) {
    if (templates.isEmpty()) {
      throw new IllegalArgumentException("the network has no features");
    }
    this.templates = new FeatureTemplates(templates);
    this.attributes =
        Arrays.stream(Atom.compile(this.templates, path -> 0, List.of()))
            .mapToInt(Atom::index)
            .toArray();
    this.known = known;
  }

  /** Finds the most frequent features of those that occur more than once. */
  public static WordInputs learn(
      List<String> templates, WordClasses classes, Iterable<List<Word>> sentences) {
    FeatureIds.Counter counter = new FeatureIds.Counter();
    WordInputs empty = new WordInputs(templates, counter.keep(0, 0));
    WordEncoder encoder = new WordEncoder(classes, empty.attributes());
    for (List<Word> sentence : sentences) {
      for (int key : empty.keys(encoder.encode(sentence))) {
        counter.add(key);
      }
    }
    return new WordInputs(templates, counter.keep(FEWEST_OCCURRENCES, MOST_FEATURES));
  }

  /** Reads the templates and the features. */
  public static WordInputs read(ModelInput in) {
    return new WordInputs(in.readStrings(), FeatureIds.read(in));
  }

  /** Writes the templates and the features. */
  public void write(ModelOutput out) {
    out.writeStrings(templates.templates());
    known.write(out);
  }

  /** Returns these inputs with the further features of some more sentences. */
  public WordInputs with(WordClasses classes, Iterable<List<Word>> sentences) {
    List<String> own = templates.templates();
    return new WordInputs(own, known.with(learn(own, classes, sentences).known));
  }

  /** Returns each feature's number among other inputs, or a negative one. */
  public int[] placesIn(WordInputs other) {
    return known.placesIn(other.known);
  }

  /** Returns the number of features. */
  public int size() {
    return known.size();
  }

  /** Returns the attributes that the words must be encoded with. */
  public Set<Attribute> attributes() {
    return Attribute.usedBy(templates.atoms());
  }

  /** Returns the network's input, in which position 0 is the root. */
  public Sequence sequence(
      List<Word> words, EncodedWords encoded, @Nullable OutsideVectors source) {
    int[] ids = keys(encoded);
    for (int i = 0; i < ids.length; i++) {
      ids[i] = known.find(ids[i]);
    }
    return new Sequence(templates.size(), ids, source == null ? null : vectors(words, source));
  }

  /** The root's vector is the mean of the words'. */
  private static float[] vectors(List<Word> words, OutsideVectors source) {
    int width = source.width();
    float[] ofWords = source.of(words.stream().map(Word::form).toList());
    float[] vectors = new float[width + ofWords.length];
    System.arraycopy(ofWords, 0, vectors, width, ofWords.length);
    float share = 1f / words.size();
    for (int at = 0; at < ofWords.length; at += width) {
      for (int j = 0; j < width; j++) {
        vectors[j] += share * ofWords[at + j];
      }
    }
    return vectors;
  }

  private int[] keys(EncodedWords words) {
    int[] keys = new int[(words.size() + 1) * templates.size()];
    long[] values = templates.newValues();
    for (int word = 0; word <= words.size(); word++) {
      for (int a = 0; a < attributes.length; a++) {
        values[a] = words.get(word, attributes[a]);
      }
      templates.keys(values, keys, word * templates.size());
    }
    return keys;
  }
}
