package org.yicun.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.EnhancedGraph.Edge;
import org.yicun.internal.sentence.Sentence;

/**
 * The enhanced dependencies of one view. As in DKPro's reader and writer of CoNLL-U, they are a
 * whole graph beside the basic tree, and the root is its own governor.
 */
public final class CasEnhancedArcs {
  /** DKPro's writer lists a token's arcs as they were added, and CoNLL-U wants them by head. */
  private static final Comparator<Edge> ORDER =
      Comparator.<Edge>comparingInt(edge -> edge.dependent().word())
          .thenComparingInt(edge -> edge.head().word());

  private final JCas cas;
  private final IdentityHashMap<Token, List<Dependency>> old = new IdentityHashMap<>();

  /** Indexes the arcs that the view has now. */
  public CasEnhancedArcs(JCas cas) {
    this.cas = cas;
    for (Dependency arc : cas.select(Dependency.class).orderNotNeeded()) {
      if (isEnhanced(arc)) {
        old.computeIfAbsent(arc.getDependent(), token -> new ArrayList<>()).add(arc);
      }
    }
  }

  /** Tells whether an arc is part of the enhanced graph. */
  public static boolean isEnhanced(Dependency arc) {
    return DependencyFlavor.ENHANCED.equals(arc.getFlavor());
  }

  /** Returns a sentence with the arcs between its tokens, if there are any. */
  Sentence addTo(Sentence sentence, CasSentence annotated) {
    Map<Token, Integer> numbers = old.isEmpty() ? Map.of() : annotated.numbers();
    List<Edge> edges = new ArrayList<>();
    for (int word = 1; word <= numbers.size(); word++) {
      for (Dependency arc : old.getOrDefault(annotated.token(word), List.of())) {
        Integer head = numbers.get(arc.getGovernor());
        if (head != null) {
          String label = Objects.requireNonNullElse(arc.getDependencyType(), "");
          edges.add(Edge.of(head == word ? 0 : head, word, label.isEmpty() ? "dep" : label));
        }
      }
    }
    return edges.isEmpty() ? sentence : sentence.withEnhanced(() -> edges);
  }

  /**
   * Replaces the arcs of those sentences whose graphs were derived. All have the plain type, so a
   * search for {@code NSUBJ} or {@code ROOT} still finds the basic tree alone. An old arc that is
   * found again stays if something of the user's is on it.
   */
  public void replace(List<CasSentence> sentences, List<Sentence> enhanced) {
    UserData userData = UserData.ofArcs(cas);
    Set<Dependency> staying = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Dependency> coming = new ArrayList<>();
    List<Dependency> going = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      CasSentence sentence = sentences.get(i);
      EnhancedGraph graph = enhanced.get(i).enhanced();
      if (graph == null || !graph.isDerived()) {
        continue;
      }
      sentence.tokens().forEach(token -> going.addAll(old.getOrDefault(token, List.of())));
      for (Edge edge : graph.edges().stream().sorted(ORDER).toList()) {
        Token dependent = sentence.token(edge.dependent().word());
        Token head = edge.head().word() == 0 ? dependent : sentence.token(edge.head().word());
        old.getOrDefault(dependent, List.of()).stream()
            .filter(arc -> head.equals(arc.getGovernor()))
            .filter(arc -> edge.label().equals(arc.getDependencyType()) && userData.isOn(arc))
            .findFirst()
            .ifPresentOrElse(staying::add, () -> coming.add(create(head, dependent, edge.label())));
      }
    }
    going.stream().filter(arc -> !staying.contains(arc)).forEach(Dependency::removeFromIndexes);
    coming.forEach(Dependency::addToIndexes);
  }

  private Dependency create(Token head, Token dependent, String label) {
    Dependency arc = new Dependency(cas, dependent.getBegin(), dependent.getEnd());
    arc.setGovernor(head);
    arc.setDependent(dependent);
    arc.setDependencyType(label);
    arc.setFlavor(DependencyFlavor.ENHANCED);
    return arc;
  }
}
