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
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.yicun.data.Arc;
import org.yicun.data.YicunException;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.ExistingArcs;

/** The basic dependencies of one view. Enhanced ones are neither read nor changed here. */
public final class CasArcs {
  private final JCas cas;
  private final TypeMapping mapping;
  private final IdentityHashMap<Token, List<Dependency>> old = new IdentityHashMap<>();
  private final Map<String, Type> types = new HashMap<>();

  /** Indexes the arcs that the view has now. */
  public CasArcs(JCas cas, TypeMapping mapping) {
    this.cas = cas;
    this.mapping = mapping;
    for (Dependency arc : cas.select(Dependency.class).orderNotNeeded()) {
      if (isBasic(arc)) {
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
    if (!keeps(sentence, policy)) {
      return Arcs.none(sentence.size());
    }
    Map<Token, Integer> numbers = sentence.numbers();
    List<Arc> arcs = new ArrayList<>();
    for (int word = 1; word <= sentence.size(); word++) {
      for (Dependency arc : old.getOrDefault(sentence.token(word), List.of())) {
        Integer head = numbers.get(arc.getGovernor());
        if (head == null) {
          throw new YicunException("the head of word " + word + " is not in the sentence");
        }
        arcs.add(new Arc(head == word ? 0 : head, word, labelOf(arc)));
      }
    }
    return Arcs.of(sentence.size(), arcs);
  }

  /** Does the same, with an error that names the sentence. */
  public Arcs toKeepNamed(CasSentence sentence, ExistingArcs policy) {
    try {
      return toKeep(sentence, policy);
    } catch (YicunException e) {
      throw new YicunException(sentence.name() + ": " + e.getMessage(), e);
    }
  }

  /** Tells whether any token of a sentence has an old arc. */
  boolean hasAny(CasSentence sentence) {
    return sentence.tokens().stream().anyMatch(old::containsKey);
  }

  /**
   * Gives some sentences new arcs, which need not cover every word. An old arc that is among them
   * stays the same annotation, and gets only what it lacks. The other old ones all go first: UIMA's
   * indexes are sorted arrays, which are cheap to change only at their ends.
   *
   * @param policy what the parser did with the old arcs
   */
  public void replace(List<CasSentence> sentences, List<Arcs> arcs, ExistingArcs policy) {
    UserData userData = UserData.ofArcs(cas);
    IdentityHashMap<Token, Dependency> staying = new IdentityHashMap<>();
    List<Dependency> going = new ArrayList<>();
    for (int i = 0; i < sentences.size() && !old.isEmpty(); i++) {
      CasSentence sentence = sentences.get(i);
      boolean kept = keeps(sentence, policy);
      for (int word = 1; word <= sentence.size(); word++) {
        for (Dependency arc : old.getOrDefault(sentence.token(word), List.of())) {
          // An arc that the parser only happened to find again must have the type that it maps to.
          boolean stays =
              agrees(arc, sentence, arcs.get(i), word)
                  && (kept
                      || arc.getType().equals(typeOf(arcs.get(i), word))
                      || userData.isOn(arc));
          if (!stays || staying.putIfAbsent(sentence.token(word), arc) != null) {
            going.add(arc);
          }
        }
      }
    }
    going.forEach(Dependency::removeFromIndexes);
    for (int i = 0; i < sentences.size(); i++) {
      write(sentences.get(i), arcs.get(i), staying);
    }
  }

  private boolean keeps(CasSentence sentence, ExistingArcs policy) {
    int attached = 0;
    for (Token token : old.isEmpty() ? List.<Token>of() : sentence.tokens()) {
      attached += old.containsKey(token) ? 1 : 0;
    }
    return attached > 0 && policy.keeps(attached, sentence.size());
  }

  private static boolean agrees(Dependency arc, CasSentence sentence, Arcs arcs, int word) {
    int head = arcs.head(word);
    return head != Arcs.NO_HEAD
        && sentence.token(head == 0 ? word : head).equals(arc.getGovernor())
        && (labelOf(arc).equals(Arcs.NO_LABEL) || labelOf(arc).equals(arcs.label(word)));
  }

  private static String labelOf(Dependency arc) {
    String label = arc.getDependencyType();
    return label == null || label.isEmpty() ? Arcs.NO_LABEL : label;
  }

  /** Tells whether an arc is part of the basic tree. */
  static boolean isBasic(Dependency arc) {
    String flavor = arc.getFlavor();
    return flavor == null || flavor.isEmpty() || flavor.equals(DependencyFlavor.BASIC);
  }

  /** Writes the arcs of a sentence that has none. */
  void add(CasSentence sentence, Arcs arcs) {
    write(sentence, arcs, Map.of());
  }

  private void write(CasSentence sentence, Arcs arcs, Map<Token, Dependency> staying) {
    for (int word = 1; word <= sentence.size(); word++) {
      Token dependent = sentence.token(word);
      int head = arcs.head(word);
      if (head != Arcs.NO_HEAD) {
        Dependency arc = staying.get(dependent);
        if (arc == null) {
          Type type = typeOf(arcs, word);
          arc =
              (Dependency)
                  cas.getCas().createAnnotation(type, dependent.getBegin(), dependent.getEnd());
          arc.setGovernor(head == 0 ? dependent : sentence.token(head));
          arc.setDependent(dependent);
          arc.addToIndexes();
        }
        arc.setDependencyType(arcs.label(word));
        arc.setFlavor(DependencyFlavor.BASIC);
      }
    }
  }

  private Type typeOf(Arcs arcs, int word) {
    return arcs.head(word) == 0 ? cas.getCasType(ROOT.class) : typeOf(arcs.label(word));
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
