package org.yicun.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The names in a request. Each node and each edge has a slot, which a match fills with the number
 * of a word or of an arc. A name has the same slot in every item.
 */
final class Names {
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_']*\\$?");

  private static final Pattern FEATURE = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]*");
  private static final Pattern LAYER = Pattern.compile("\\[\\w+]");

  /** A name at a place of the request. */
  record Use(String name, int place) {}

  private final RequestScanner in;
  private final RequestItem pattern;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> slots = new HashMap<>();
  private final BitSet edges = new BitSet();
  private final Map<String, WordFeature> features = new LinkedHashMap<>();

  /** Starts without names. Every item may use those that the pattern declares. */
  Names(RequestScanner in, RequestItem pattern) {
    this.in = in;
    this.pattern = pattern;
  }

  /** Returns the same names for another text, such as a key to count by. */
  Names forText(RequestScanner other) {
    Names copy = new Names(other, pattern);
    copy.names.addAll(names);
    copy.slots.putAll(slots);
    copy.edges.or(edges);
    return copy;
  }

  static Use read(RequestScanner in) {
    int place = in.place();
    return new Use(in.take(NAME, "the name of a node"), place);
  }

  static String readFeature(RequestScanner in) {
    int place = in.place();
    String name = in.take(FEATURE, "the name of a feature");
    if (in.sees("/")) {
      throw in.unsupported(place, "successive feature names");
    }
    if (in.sees(LAYER)) {
      throw in.error(place, "write a feature such as Number[psor] as Number__psor");
    }
    if (in.sees("[") || name.equals("__RAW_MISC__")) {
      throw in.unsupported(place, in.sees("[") ? "intervals of values" : name + "; write misc");
    }
    return name;
  }

  /** Returns the slot of a node or an edge that an item declares. */
  int declare(Use use, boolean isEdge, RequestItem item) {
    int slot = slots.computeIfAbsent(use.name, name -> names.size());
    if (slot == names.size()) {
      names.add(use.name);
      edges.set(slot, isEdge);
    }
    if (edges.get(slot) != isEdge) {
      throw in.error(use.place, use.name + " names both a node and an edge");
    }
    if (!item.declare(slot, isEdge) && isEdge) {
      throw in.error(use.place, use.name + " names two edges");
    }
    if (item.size() > RequestItem.MOST_SLOTS) {
      throw in.error(
          use.place, "this is over the limit of " + RequestItem.MOST_SLOTS + " nodes and edges");
    }
    return slot;
  }

  /** Returns a slot for an edge without a name. The filters share theirs. */
  int declareUnnamedEdge(int place, RequestItem item) {
    String name = (item.equals(pattern) ? "#" : "##") + item.size();
    return declare(new Use(name, place), true, item);
  }

  /** Returns the slot of a name that an item or the pattern must have declared. */
  int slot(Use use, RequestItem item) {
    Integer slot = slots.get(use.name);
    if (slot != null && (item.declares(slot) || pattern.declares(slot))) {
      return slot;
    }
    if (use.name.equals("meta")) {
      throw in.unsupported(use.place, "metadata");
    }
    throw in.error(
        use.place,
        "the pattern declares no node %s; add %1$s [] to it, or put a value in double quotes"
                .formatted(use.name)
            + " (Grew's lexicons are not supported)");
  }

  /** Returns the slot of a declared name where only a node may stand. */
  int node(Use use, RequestItem item) {
    int slot = slot(use, item);
    if (isEdge(slot)) {
      throw in.unsupported(use.place, "constraints on the position of an edge");
    }
    return slot;
  }

  boolean isEdge(int slot) {
    return edges.get(slot);
  }

  /** Tells whether a node must match another word than the other nodes do. */
  boolean isInjective(int slot) {
    return !isEdge(slot) && !name(slot).endsWith("$");
  }

  /** Returns the name in a slot. That of an edge without a name starts with {@code #}. */
  String name(int slot) {
    return names.get(slot);
  }

  int count() {
    return names.size();
  }

  WordFeature feature(String name) {
    return features.computeIfAbsent(name, WordFeature::new);
  }

  /** Returns the features of words that have been named. */
  Collection<WordFeature> features() {
    return features.values();
  }
}
