package org.yicun.internal.search;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value of a match, such as {@code V.lemma}, {@code e.label} or {@code delta(V,O)}.
 *
 * @param text how the user wrote it
 * @param slots the nodes or the edge that it reads
 */
record Operand(String text, List<Integer> slots, Getter getter) {
  private static final Pattern DISTANCE = Pattern.compile("(length|delta)\\s*\\(");
  private static final Pattern START =
      Pattern.compile(DISTANCE + "|" + Names.NAME + "\\.[\\p{L}\\p{N}_]");

  /** Reads the value from the nodes and arcs that fill the slots. */
  @FunctionalInterface
  interface Getter {
    @Nullable String of(SearchGraph graph, int[] slots);
  }

  /** An operand whose names may be declared further on in the request. */
  @FunctionalInterface
  interface Unresolved {
    /** Looks the names up, once all have been declared. */
    Operand in(RequestItem scope);
  }

  static boolean comesNext(RequestScanner in) {
    return in.sees(START);
  }

  static Unresolved read(RequestScanner in, Names names) {
    return in.sees(DISTANCE) ? readDistance(in, names) : readFeature(in, names);
  }

  private static Unresolved readDistance(RequestScanner in, Names names) {
    int start = in.place();
    boolean hasSign = in.take(DISTANCE, "a distance").startsWith("delta");
    Names.Use first = Names.read(in);
    in.take(",");
    Names.Use second = Names.read(in);
    in.take(")");
    String text = in.since(start);
    return scope -> {
      int from = names.node(first, scope);
      int to = names.node(second, scope);
      return new Operand(
          text,
          List.of(from, to),
          (graph, slots) ->
              Integer.toString(
                  hasSign ? slots[to] - slots[from] : Math.abs(slots[to] - slots[from])));
    };
  }

  private static Unresolved readFeature(RequestScanner in, Names names) {
    Names.Use owner = Names.read(in);
    if (in.sees("#") || in.sees("->") || in.sees("<->")) {
      throw in.unsupported(owner.place(), "keys for the order or the relation of nodes");
    }
    in.take(".");
    int place = in.place();
    String name = Names.readFeature(in);
    String text = in.since(owner.place());
    return scope -> {
      int slot = names.slot(owner, scope);
      if (names.isEdge(slot)) {
        LabelTest.ArcFeature feature = LabelTest.feature(in, place, name);
        return new Operand(text, List.of(slot), (graph, slots) -> feature.of(graph, slots[slot]));
      }
      WordFeature feature = names.feature(name);
      return new Operand(text, List.of(slot), (graph, slots) -> feature.of(graph, slots[slot]));
    };
  }
}
