package org.yicun.internal.enhance;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Adds case markers and conjunctions to labels, as in {@code obl:at} and {@code conj:and}. */
final class MarkedLabels {
  private static final Set<String> NOMINAL = Set.of("nmod", "obl");
  private static final Set<String> CLAUSAL = Set.of("acl", "advcl");
  private static final Set<String> NEVER_MARKED =
      Set.of("nmod:poss", "obl:agent", "acl:relcl", "advcl:relcl");

  /** Other words keep their forms in a marker, as in "according to". */
  private static final Set<String> NAMED_BY_LEMMA = Set.of("ADP", "SCONJ", "CCONJ", "PART");

  /** What the format allows in a marker, between underscores. */
  private static final Pattern LETTERS = Pattern.compile("[\\p{Ll}\\p{Lm}\\p{Lo}\\p{M}]+");

  private static final Pattern CASE = Pattern.compile("[A-Za-z]+");

  private final BasicTree tree;
  private final Conventions conventions;

  /** The conjunction of each conjunct: its own, or that of the next conjunct which has one. */
  private final int[] conjunctions;

  MarkedLabels(BasicTree tree, Conventions conventions) {
    this.tree = tree;
    this.conventions = conventions;
    this.conjunctions = new int[tree.size() + 1];
    int[] laterUnder = new int[tree.size() + 1];
    for (int word = tree.size(); word > 0; word--) {
      if (tree.isConjunct(word)) {
        int own = tree.child(word, "cc");
        conjunctions[word] = own > 0 ? own : laterUnder[tree.head(word)];
        laterUnder[tree.head(word)] = conjunctions[word];
      }
    }
  }

  /** Returns the enhanced label of a word's basic arc. */
  String of(int word) {
    return conjunctions[word] > 0
        ? join(tree.label(word), name(conjunctions[word]))
        : marked(tree.label(word), word, marker(word));
  }

  /**
   * Returns the label that a later conjunct takes over from the first, with its own marker if it
   * has one, as in "to Rome and from Paris".
   */
  String inherited(String label, int first, int conjunct) {
    int top = tree.isConjunct(first) ? tree.head(first) : first;
    String own = marker(conjunct);
    return own.isEmpty() || !label.startsWith(tree.label(top))
        ? label
        : marked(tree.label(top), conjunct, own);
  }

  /** Returns a label with the marker of a preposition that stands alone, as in "talk about". */
  String stranded(String label, int preposition) {
    return join(label, name(preposition));
  }

  private String marked(String label, int word, String marker) {
    int colon = label.indexOf(':');
    String relation = colon < 0 ? label : label.substring(0, colon);
    boolean isNominal = NOMINAL.contains(relation);
    if (NEVER_MARKED.contains(label) || !(isNominal || CLAUSAL.contains(relation))) {
      return label;
    }
    String inflection =
        isNominal && conventions.morphologicalCase() ? tree.feature(word, "Case") : "";
    boolean isOneCase = !inflection.isEmpty() && CASE.matcher(inflection).matches();
    return join(join(label, marker), isOneCase ? inflection.toLowerCase(Locale.ROOT) : "");
  }

  private String marker(int word) {
    List<String> names = new ArrayList<>(0);
    int adverb = 0;
    for (int child : tree.children(word)) {
      if (tree.is(child, "case") || tree.is(child, "mark")) {
        String name = name(child);
        if (!name.isEmpty() && !names.contains(name)) {
          names.add(name);
        }
      } else if (adverb == 0 && child < word && isMarkingAdverb(child)) {
        adverb = child;
      }
    }
    if (names.isEmpty()) {
      return adverb > 0 ? name(adverb) : "";
    }
    return switch (conventions.markers()) {
      case FIRST -> names.get(0);
      case LAST -> names.get(names.size() - 1);
      case ALL -> String.join("_", names);
    };
  }

  private boolean isMarkingAdverb(int word) {
    return tree.is(word, "advmod") && conventions.markingAdverbs().contains(tree.form(word));
  }

  /** Names a marker with its parts, as in "because of" or "and/or". Only its letters count. */
  private String name(int marker) {
    String name = spelling(marker);
    for (int child : tree.children(marker)) {
      boolean isPart = tree.is(child, "fixed") || (tree.is(marker, "cc") && tree.is(child, "conj"));
      name = isPart ? name + "_" + spelling(child) : name;
    }
    name = conventions.markerNames().getOrDefault(name, name);
    return name.chars().allMatch(c -> c >= 'a' && c <= 'z')
        ? name
        : LETTERS
            .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining("_"));
  }

  private String spelling(int word) {
    return NAMED_BY_LEMMA.contains(tree.tag(word)) ? tree.lemma(word) : tree.form(word);
  }

  private static String join(String label, String part) {
    return part.isEmpty() ? label : label + ":" + part;
  }
}
