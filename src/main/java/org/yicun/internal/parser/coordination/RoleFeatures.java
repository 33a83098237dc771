package org.yicun.internal.parser.coordination;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.feature.Atom;
import org.yicun.internal.feature.Attribute;
import org.yicun.internal.feature.Buckets;
import org.yicun.internal.feature.CharacterFolding;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.feature.FeatureTemplates;
import org.yicun.internal.feature.WordClasses;
import org.yicun.internal.feature.WordEncoder;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.parser.coordination.NounClasses.NounClass;

/**
 * Extracts the CRF's features. An atom is a place and a property. The places are {@code w}, the
 * word itself, {@code p1} to {@code p3} before it, {@code n1} to {@code n3} after it, and the
 * positions of {@link CoordinatorIndex}.
 */
final class RoleFeatures {
  private static final List<String> PLACES =
      Stream.concat(Atom.WINDOW.stream(), CoordinatorIndex.NAMES.stream()).toList();

  private enum Property {
    /** Table 2's D. */
    CLASS,
    /** The signed distance from the word. */
    DISTANCE,
    LIKENESS,
    PARALLEL
  }

  private static final Property[] PROPERTIES = Property.values();

  private final FeatureTemplates templates;
  private final Atom[] atoms;
  private final Scheme scheme;
  private final WordEncoder encoder;

  RoleFeatures(List<String> templates, Scheme scheme, WordClasses classes) {
    this.templates = new FeatureTemplates(templates);
    this.atoms = Atom.compile(this.templates, PLACES::indexOf, Atom.names(PROPERTIES));
    this.scheme = scheme;
    Set<Attribute> used = Attribute.usedBy(this.templates.atoms());
    used.addAll(
        List.of(
            Attribute.TAG,
            Attribute.LAST_CHAR,
            Attribute.LENGTH,
            Attribute.IS_COMMA,
            Attribute.IS_PUNCTUATION,
            Attribute.IS_VERB));
    this.encoder = new WordEncoder(classes, used);
  }

  static RoleFeatures read(ModelInput in, Scheme scheme) {
    return new RoleFeatures(in.readStrings(), scheme, WordClasses.read(in));
  }

  void write(ModelOutput out) {
    out.writeStrings(templates.templates());
    encoder.classes().write(out);
  }

  /** Folds the forms, for the noun classes and the similarity features, which compare them. */
  List<Word> fold(List<Word> words) {
    CharacterFolding folding = encoder.classes().folding();
    return words.stream()
        .map(w -> new Word(folding.foldWord(w.form()), w.upos(), w.xpos(), w.lemma(), w.features()))
        .toList();
  }

  /** Returns the keys of each of some folded words, indexed from 0. */
  int[][] keys(List<Word> words, List<NounClass> classes) {
    EncodedWords encoded = encoder.encode(words);
    CoordinatorIndex coordinators = new CoordinatorIndex(words, encoded, scheme);
    int[][] keys = new int[words.size()][templates.size()];
    int[] places = new int[PLACES.size()];
    long[] values = templates.newValues();
    for (int word = 1; word <= words.size(); word++) {
      for (int p = 0; p < Atom.WINDOW.size(); p++) {
        int position = word + p - Atom.WINDOW.size() / 2;
        places[p] = position >= 1 && position <= words.size() ? position : 0;
      }
      coordinators.locate(word, places, Atom.WINDOW.size());
      for (int a = 0; a < atoms.length; a++) {
        int other = places[atoms[a].place()];
        if (other == 0) {
          values[a] = Long.MIN_VALUE;
        } else if (atoms[a].isAttribute()) {
          values[a] = encoded.get(other, atoms[a].index());
        } else {
          values[a] =
              switch (PROPERTIES[atoms[a].index()]) {
                case CLASS -> classes.get(other - 1).ordinal();
                case DISTANCE ->
                    (long) Integer.signum(other - word) * Buckets.distance(Math.abs(other - word));
                case LIKENESS -> coordinators.likeness(word, other);
                case PARALLEL -> coordinators.parallel(word, other);
              };
        }
      }
      templates.keys(values, keys[word - 1], 0);
    }
    return keys;
  }
}
