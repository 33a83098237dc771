package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.yicun.data.Arc;
import org.yicun.data.YicunException;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ExistingArcs;

/** The basic dependencies of one view. Enhanced ones are the user's: never read, never changed. */
public final class CasArcs {
  private final JCas cas;
  private final TypeMapping mapping;
  private final IdentityHashMap<Token, List<Dependency>> old = new IdentityHashMap<>();
  private final Map<String, Type> types = new HashMap<>();

  /** Indexes the arcs that the view has now. */
  public CasArcs(JCas cas, TypeMapping mapping) {
    this.cas = cas;
    this.mapping = mapping;
    for (Dependency arc : cas.select(Dependency.class)) {
      String flavor = arc.getFlavor();
      if (flavor == null || flavor.isEmpty() || flavor.equals(DependencyFlavor.BASIC)) {
        old.computeIfAbsent(arc.getDependent(), token -> new ArrayList<>()).add(arc);
      }
    }
  }

  /**
   * Returns the old arcs that a parser must keep, which may be none.
   *
   * @throws YicunException if one of them leaves the sentence, or a token has two heads
   */
  public Arcs toKeep(CasSentence sentence, ExistingArcs policy) {
    int attached = (int) sentence.tokens().stream().filter(old::containsKey).count();
    if (attached == 0 || !policy.keeps(attached, sentence.size())) {
      return Arcs.none(sentence.size());
    }
    IdentityHashMap<Token, Integer> numbers = new IdentityHashMap<>();
    sentence.tokens().forEach(token -> numbers.put(token, numbers.size() + 1));
    List<Arc> arcs = new ArrayList<>();
    for (int word = 1; word <= sentence.size(); word++) {
      for (Dependency arc : old.getOrDefault(sentence.token(word), List.of())) {
        Integer head = numbers.get(arc.getGovernor());
        if (head == null) {
          throw new YicunException("the head of word " + word + " is not in the sentence");
        }
        String label = Objects.requireNonNullElse(arc.getDependencyType(), Arcs.NO_LABEL);
        arcs.add(new Arc(head == word ? 0 : head, word, label));
      }
    }
    return Arcs.of(sentence.size(), arcs);
  }

  /** Tells whether any token of a sentence has an old arc. */
  boolean hasAny(CasSentence sentence) {
    return sentence.tokens().stream().anyMatch(old::containsKey);
  }

  /**
   * Replaces the old arcs of some sentences with new ones, which need not cover every word. All the
   * old ones go first: UIMA's indexes are sorted arrays, which are cheap to change only at their
   * ends.
   */
  public void replace(List<CasSentence> sentences, List<Arcs> arcs) {
    for (CasSentence sentence : sentences) {
      for (Token token : sentence.tokens()) {
        old.getOrDefault(token, List.of()).forEach(Dependency::removeFromIndexes);
      }
    }
    for (int i = 0; i < sentences.size(); i++) {
      add(sentences.get(i), arcs.get(i));
    }
  }

  /** Writes the arcs of a sentence that has none. */
  void add(CasSentence sentence, Arcs arcs) {
    for (int word = 1; word <= sentence.size(); word++) {
      Token dependent = sentence.token(word);

      int head = arcs.head(word);
      if (head != Arcs.NO_HEAD) {
        Type type = head == 0 ? cas.getCasType(ROOT.class) : typeOf(arcs.label(word));
        Dependency arc =
            (Dependency)
                cas.getCas().createAnnotation(type, dependent.getBegin(), dependent.getEnd());
        arc.setGovernor(head == 0 ? dependent : sentence.token(head));
        arc.setDependent(dependent);
        arc.setDependencyType(arcs.label(word));
        arc.setFlavor(DependencyFlavor.BASIC);
        arc.addToIndexes();
      }
    }
  }

  /** The type {@code ROOT} follows from the head, never from a label. */
  private Type typeOf(String label) {
    return types.computeIfAbsent(
        label,
        unused -> {
          Type plain = cas.getCasType(Dependency.class);
          Type mapped = mapping.typeOf(label, plain, cas.getTypeSystem());
          return mapped.equals(cas.getCasType(ROOT.class)) ? plain : mapped;
        });
  }
}
