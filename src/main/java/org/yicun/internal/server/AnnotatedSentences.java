package org.yicun.internal.server;

import static org.yicun.internal.server.InceptionDocument.DKPRO;
import static org.yicun.internal.server.InceptionDocument.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.yicun.data.Word;
import org.yicun.data.YicunException;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Constraints;

/** Reads what an annotator has made of a document's sentences so far. */
final class AnnotatedSentences {
  /**
   * A sentence that has tokens.
   *
   * @param arcs its basic arcs, or null if no tree can hold them, as happens in the middle of work
   */
  record Given(List<Element> tokens, List<Word> words, @Nullable Arcs arcs) {
    Arcs requireArcs() {
      return Objects.requireNonNull(arcs);
    }
  }

  private final InceptionDocument document;

  /** The annotations that no token may refer to, by the token's feature for them and their span. */
  private final Map<String, Element> bySpan = new HashMap<>();

  private final IdentityHashMap<Element, List<Element>> arcsTo = new IdentityHashMap<>();

  private AnnotatedSentences(InceptionDocument document) {
    this.document = document;
    Map.of(
            "pos", "lexmorph.type.pos.",
            "lemma", "segmentation.type.Lemma",
            "morph", "lexmorph.type.morph.MorphologicalFeatures")
        .forEach(
            (name, type) ->
                document.select(DKPRO + type).forEach(a -> bySpan.put(key(name, a), a)));
    for (Element arc : document.select(DKPRO + "syntax.type.dependency.")) {
      if (arc.getAttribute("flavor").matches("|basic")) {
        arcsTo
            .computeIfAbsent(document.target(arc, "Dependent"), token -> new ArrayList<>())
            .add(arc);
      }
    }
  }

  private static String key(String name, Element annotation) {
    return name + number(annotation, "begin") + ":" + number(annotation, "end");
  }

  static List<Given> read(InceptionDocument document) {
    AnnotatedSentences reader = new AnnotatedSentences(document);
    List<Element> tokens = document.select(DKPRO + "segmentation.type.Token");
    List<Given> sentences = new ArrayList<>();
    int next = 0;
    for (Element sentence : document.select(DKPRO + "segmentation.type.Sentence")) {
      List<Element> own = new ArrayList<>();
      for (;
          next < tokens.size() && number(tokens.get(next), "end") <= number(sentence, "end");
          next++) {
        if (number(tokens.get(next), "begin") >= number(sentence, "begin")) {
          own.add(tokens.get(next));
        }
      }
      if (!own.isEmpty()) {
        sentences.add(new Given(own, own.stream().map(reader::word).toList(), reader.arcs(own)));
      }
    }
    if (sentences.isEmpty() && !document.text().isBlank()) {
      throw Refusal.badInput("the document has no sentences with tokens");
    }
    return sentences;
  }

  private Word word(Element token) {
    String form = value(token, "form", "value");
    return new Word(
        form == null ? document.coveredText(token) : form,
        value(token, "pos", "coarseValue"),
        value(token, "pos", "PosValue"),
        value(token, "lemma", "value"),
        value(token, "morph", "value"));
  }

  private @Nullable String value(Element token, String name, String feature) {
    Element linked = document.target(token, name);
    Element annotation = linked == null ? bySpan.get(key(name, token)) : linked;
    String value = annotation == null ? "" : annotation.getAttribute(feature);
    return value.isEmpty() ? null : value;
  }

  private @Nullable Arcs arcs(List<Element> tokens) {
    IdentityHashMap<Element, Integer> numbers = new IdentityHashMap<>();
    tokens.forEach(token -> numbers.put(token, numbers.size() + 1));
    Arcs arcs = Arcs.none(tokens.size());
    for (int word = 1; word <= tokens.size(); word++) {
      for (Element arc : arcsTo.getOrDefault(tokens.get(word - 1), List.of())) {
        Integer head = numbers.get(document.target(arc, "Governor"));
        if (head == null || arcs.head(word) != Arcs.NO_HEAD) {
          return null;
        }
        arcs.set(word, head == word ? 0 : head, arc.getAttribute("DependencyType"));
      }
    }
    try {
      Constraints.of(arcs);
      return arcs;
    } catch (YicunException noTree) {
      return null;
    }
  }
}
