package org.yicun.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.format.Confidences;
import org.yicun.internal.format.DepsColumn;
import org.yicun.internal.format.MiscColumn;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.tree.Arcs;

/** A column of CoNLL-U, or an attribute in FEATS or MISC, by the name that a request gives it. */
final class WordFeature {
  private static final String IN_MISC = "__MISC__";

  @FunctionalInterface
  private interface Getter {
    @Nullable String of(SearchGraph graph, int word);
  }

  /** A value of every word, which is worked out once for a sentence that is asked for it. */
  enum Column {
    DEPS,
    MISC,
    TEXTFORM;

    List<String> of(Sentence sentence) {
      return switch (this) {
        case DEPS -> Objects.requireNonNullElse(DepsColumn.of(sentence), List.of());
        case MISC -> MiscColumn.ofWords(sentence);
        case TEXTFORM -> textforms(sentence);
      };
    }
  }

  private final String name;
  private final Getter getter;

  WordFeature(String name) {
    this.name = name;
    this.getter = getter(name);
  }

  private static Getter getter(String name) {
    return switch (name) {
      case "id", "__id__" -> (graph, word) -> Integer.toString(word);
      case "form" -> (graph, word) -> word(graph, word).form();
      case "lemma" -> (graph, word) -> word(graph, word).lemma();
      case "upos" -> (graph, word) -> word(graph, word).upos();
      case "xpos" -> (graph, word) -> word(graph, word).xpos();
      case "feats" -> (graph, word) -> word(graph, word).features();
      case "head" -> (graph, word) -> unless("-1", Integer.toString(graph.head(word)));
      case "deprel" -> (graph, word) -> unless(Arcs.NO_LABEL, graph.label(word));
      case "deps" -> WordFeature::deps;
      case "misc" -> (graph, word) -> unless("", graph.column(Column.MISC).get(word - 1));
      case "textform" -> (graph, word) -> graph.column(Column.TEXTFORM).get(word - 1);
      case "wordform" ->
          (graph, word) ->
              Objects.requireNonNullElse(misc(graph, word, name), word(graph, word).form());
      case "Confidence" ->
          (graph, word) -> {
            float[] parsed = graph.sentence().confidences();
            return parsed == null ? misc(graph, word, name) : Confidences.format(parsed[word]);
          };
      default -> attribute(name);
    };
  }

  /** Grew writes {@code Number[psor]} as {@code Number__psor}. */
  private static Getter attribute(String name) {
    boolean onlyInMisc = name.startsWith(IN_MISC);
    String key =
        name.substring(onlyInMisc ? IN_MISC.length() : 0).replaceFirst("(?<=.)__(.+)", "[$1]");
    return (graph, word) -> {
      String features = onlyInMisc ? null : word(graph, word).features();
      String value = features == null ? null : Sentence.attribute(features, key);
      return value == null ? misc(graph, word, key) : value;
    };
  }

  private static Word word(SearchGraph graph, int word) {
    return graph.sentence().words().get(word - 1);
  }

  private static @Nullable String misc(SearchGraph graph, int word, String key) {
    return Sentence.attribute(graph.column(Column.MISC).get(word - 1), key);
  }

  private static @Nullable String unless(String blank, String value) {
    return value.equals(blank) ? null : value;
  }

  private static @Nullable String deps(SearchGraph graph, int word) {
    List<String> cells = graph.column(Column.DEPS);
    return cells.isEmpty() ? null : unless("_", cells.get(word - 1));
  }

  /** The first word of a multiword token has the token's form, and the others an underscore. */
  private static List<String> textforms(Sentence sentence) {
    List<String> forms = new ArrayList<>();
    for (SurfaceToken token : sentence.tokens()) {
      forms.add(token.form());
      forms.addAll(Collections.nCopies(token.words() - 1, "_"));
    }
    return forms;
  }

  String name() {
    return name;
  }

  /** Tells whether a value of this feature picks out few words. */
  boolean isLexical() {
    return name.endsWith("form") || name.equals("lemma");
  }

  /** Returns a node's value, or null. The anchor has only its number. */
  @Nullable String of(SearchGraph graph, int node) {
    if (node == 0) {
      return name.equals("id") || name.equals("__id__") ? "0" : null;
    }
    return getter.of(graph, node);
  }
}
