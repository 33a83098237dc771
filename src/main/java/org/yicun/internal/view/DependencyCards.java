package org.yicun.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Arc;
import org.yicun.data.YicunException;
import org.yicun.internal.parser.incremental.Derivation;
import org.yicun.internal.sentence.EnhancedGraph;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.internal.tree.Heads;
import org.yicun.internal.view.Card.Kind;
import org.yicun.internal.view.Card.Labels;
import org.yicun.internal.view.Card.Steps;
import org.yicun.internal.view.DependencyDiagram.Verdict;

/** Makes the cards of dependency trees. */
final class DependencyCards {
  private DependencyCards() {}

  /**
   * Returns the card of any arcs.
   *
   * @param remarks what is already known to be unusual
   * @param steps gives the steps that build the arcs, and is asked only if they make a tree
   */
  static Card of(DependencyDiagram diagram, List<String> remarks, Supplier<Derivation> steps) {
    Arcs arcs = diagram.arcs();
    Labels labels =
        new Labels(List.of(arcs.labels()).subList(1, arcs.size() + 1), diagram.otherLabels());
    List<String> errors = new ArrayList<>();
    Card.remark(errors, count(diagram, Verdict.WRONG_HEAD), "wrong head");
    Card.remark(errors, count(diagram, Verdict.WRONG_LABEL), "wrong label");
    Card.remark(errors, diagram.numbers().filter(diagram::isMiscut).count(), "miscut word");
    if (arcs.size() > Card.MOST_WORDS) {
      return Card.tooLong(Kind.DEPENDENCY, diagram.words(), labels, errors);
    }
    List<String> notes = new ArrayList<>();
    Steps stepping = stepsAndNotes(diagram, steps, notes);
    Card.remark(
        notes,
        diagram.numbers().filter(w -> diagram.confidenceOf(w) < DependencyDiagram.DOUBTFUL).count(),
        "doubtful arc");
    notes.addAll(remarks);
    Card.remark(notes, diagram.hits().count(), "hit");
    Picture picture = DependencyDrawing.draw(diagram);
    return new Card(
        Kind.DEPENDENCY, diagram.words(), labels, picture, errors, notes, stepping, diagram);
  }

  /** Notes how the arcs depart from a projective tree, and returns their steps if they have any. */
  private static @Nullable Steps stepsAndNotes(
      DependencyDiagram diagram, Supplier<Derivation> steps, List<String> notes) {
    Arcs arcs = diagram.arcs();
    int onCycle = Heads.findCycle(arcs.heads());
    int headless = arcs.size() - arcs.count();
    if (onCycle != 0 || headless > 0) {
      notes.add(
          onCycle != 0
              ? "a cycle through word " + onCycle
              : Card.count(headless, "word") + " without a head");
      return null;
    }
    if (!Heads.isProjective(arcs.heads())) {
      notes.add("crossing arcs");
    }
    if (Heads.roots(arcs.heads()).length > 1) {
      notes.add("several roots");
    }
    Derivation derivation = steps.get();
    DependencyDiagram built = DependencyDiagram.plain(diagram.sentence(), derivation.tree());
    return new Steps(derivation, notes.isEmpty() ? null : DependencyDrawing.draw(built));
  }

  private static long count(DependencyDiagram diagram, Verdict verdict) {
    return diagram.numbers().filter(word -> diagram.verdict(word) == verdict).count();
  }

  /** Returns the enhanced arcs that some basic ones lack, and notes those that cannot be drawn. */
  static List<Arc> enhancedArcs(Sentence sentence, Arcs basic, List<String> notes) {
    EnhancedGraph graph = sentence.enhanced();
    List<EnhancedGraph.Edge> edges;
    try {
      edges = graph == null ? List.of() : graph.edges();
    } catch (YicunException e) {
      // Some corpora keep other things in that column, and their trees are still worth seeing.
      notes.add("DEPS is not drawn: it is no list of HEAD:LABEL");
      return List.of();
    }
    List<Arc> arcs =
        edges.stream()
            .filter(edge -> edge.head().empty() == 0 && edge.dependent().empty() == 0)
            .map(edge -> new Arc(edge.head().word(), edge.dependent().word(), edge.label()))
            .toList();
    if (arcs.size() < edges.size()) {
      notes.add("empty nodes are not drawn");
    }
    List<Arc> added =
        arcs.stream()
            .filter(
                arc ->
                    arc.head() != basic.head(arc.dependent())
                        || !arc.label().equals(basic.label(arc.dependent())))
            .distinct()
            .toList();
    if (added.size() > Card.MOST_WORDS) {
      notes.add("not drawn: " + Card.count(added.size(), "enhanced arc"));
      return List.of();
    }
    return added;
  }
}
