package org.yicun.internal.parser.coordination;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

/** How a treebank names coordination, and the labels and tags around it. */
public enum Scheme {
  UNIVERSAL("conj", "nmod|compound", "obj|nsubj", "NOUN", "VERB", "CCONJ"),
  /** The paper's, that of the HIT treebank. */
  HIT("COO", "ATT", "VOB|SBV", "n", "v", "c");

  private static final Set<String> MARKS = Set.of("、", "，", ",", "；", ";", "/", "／");

  private final String label;
  private final Pattern attribute;
  private final Pattern argument;
  private final String noun;
  private final String verb;
  private final String conjunction;

  Scheme(
      String label,
      String attribute,
      String argument,
      String noun,
      String verb,
      String conjunction) {
    this.label = label;
    this.attribute = Pattern.compile(attribute);
    this.argument = Pattern.compile(argument);
    this.noun = noun;
    this.verb = verb;
    this.conjunction = conjunction;
  }

  /** Returns the scheme whose coordination label most arcs have, if any arc has one. */
  public static Optional<Scheme> detect(List<Sentence> sentences) {
    ToIntFunction<Scheme> arcs =
        scheme -> sentences.stream().mapToInt(s -> scheme.coordination(s.arcs()).count()).sum();
    return Stream.of(values())
        .filter(scheme -> arcs.applyAsInt(scheme) > 0)
        .max(Comparator.comparingInt(arcs));
  }

  /** Returns the label of a coordination arc. */
  public String label() {
    return label;
  }

  /** Returns the coordination arcs alone, without label subtypes. */
  public Arcs coordination(Arcs arcs) {
    Arcs found = Arcs.none(arcs.size());
    for (int word = 1; word <= arcs.size(); word++) {
      if (arcs.head(word) > 0 && arcs.baseLabel(word).equals(label)) {
        found.set(word, arcs.head(word), label);
      }
    }
    return found;
  }

  /** Tells whether a label is the paper's ATT. */
  boolean isAttribute(String baseLabel) {
    return attribute.matcher(baseLabel).matches();
  }

  /** Tells whether a label is the paper's VOB or SBV. */
  boolean isArgument(String baseLabel) {
    return argument.matcher(baseLabel).matches();
  }

  boolean isNoun(Word word) {
    return hasTag(word, noun);
  }

  boolean isVerb(Word word) {
    return hasTag(word, verb);
  }

  /** Tells whether a word is a conjunction or a mark that can separate conjuncts. */
  boolean isMarker(Word word) {
    return hasTag(word, conjunction) || MARKS.contains(word.form());
  }

  private static boolean hasTag(Word word, String tag) {
    return tag.equals(word.upos()) || tag.equals(word.xpos());
  }
}
