package org.yicun.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The arcs on one side of the words: how high each goes, and where on its two words it ends. Arcs
 * that do not cross in the tree do not cross in the picture.
 */
final class ArcLayer {
  static final int PORT_SPACING = 7;

  private static final int FIRST_LEVEL = 26;
  private static final int LEVEL = 21;
  private static final int CORNER = 8;
  private static final int TIP = 7;

  /**
   * An arc to draw.
   *
   * @param head the head, or 0 for a root
   * @param title what pointing at the arc shows, or empty
   * @param otherLabel a gold or enhanced label by which search finds the arc, or empty
   */
  record Link(
      int head, int dependent, Caption caption, String classes, String title, String otherLabel) {
    int low() {
      return head == 0 ? dependent : Math.min(head, dependent);
    }

    int high() {
      return Math.max(head, dependent);
    }
  }

  /** How high an arc goes, and how far from the middle of its words it ends. */
  private static final class Place {
    int level;
    int headOffset;
    int dependentOffset;
  }

  private record End(Link link, Place place, boolean isHead) {
    /**
     * Short and low arcs end outermost, on the side that they leave to, and a root in the middle.
     */
    double order() {
      int reach = isHead ? link.dependent - link.head : link.head - link.dependent;
      double length = Math.abs(reach) + 1 - 1.0 / place.level;
      return link.head == 0 || reach == 0 ? 0 : Integer.signum(reach) / length;
    }
  }

  private final List<Link> links;
  private final Map<Link, Place> places = new HashMap<>();
  private final int[] ports;
  private final int levels;

  /** Lays out arcs of which no two are equal. */
  ArcLayer(int size, List<Link> links) {
    this.links = new ArrayList<>(links);
    this.ports = new int[size + 1];
    this.levels = stack(size);
    spreadEnds();
    // The high arcs are drawn first, so that one which crosses passes behind the other's label.
    this.links.sort(Comparator.comparingInt(link -> -place(link).level));
  }

  private Place place(Link link) {
    return places.computeIfAbsent(link, unused -> new Place());
  }

  /** Puts each arc, shortest first, above all that it overlaps, and the roots above them all. */
  private int stack(int size) {
    int[] overGap = new int[size + 1];
    int top = 0;
    links.sort(Comparator.comparingInt(l -> l.head() == 0 ? size : l.high() - l.low()));
    int highest = 0;
    for (Link link : links) {
      Place place = place(link);
      if (link.head() == 0) {
        place.level = top + 1;
      } else {
        int end = Math.max(link.high(), link.low() + 1);
        place.level = Arrays.stream(overGap, link.low(), end).max().orElse(0) + 1;
        Arrays.fill(overGap, link.low(), end, place.level);
        top = Math.max(top, place.level);
      }
      highest = Math.max(highest, place.level);
    }
    return highest;
  }

  private void spreadEnds() {
    Map<Integer, List<End>> byWord = new HashMap<>();
    for (Link link : links) {
      Place place = place(link);
      byWord
          .computeIfAbsent(link.dependent(), w -> new ArrayList<>())
          .add(new End(link, place, false));
      if (link.head() != 0) {
        byWord.computeIfAbsent(link.head(), w -> new ArrayList<>()).add(new End(link, place, true));
      }
    }
    byWord.forEach(
        (word, ends) -> {
          ends.sort(Comparator.comparingDouble(End::order));
          ports[word] = ends.size();
          for (int i = 0; i < ends.size(); i++) {
            int offset = (2 * i + 1 - ends.size()) * PORT_SPACING / 2;
            if (ends.get(i).isHead) {
              ends.get(i).place.headOffset = offset;
            } else {
              ends.get(i).place.dependentOffset = offset;
            }
          }
        });
  }

  /** Returns the height of the layer, labels included. */
  int height() {
    return levels == 0 ? 0 : rise(levels) + Shapes.LABEL_HEIGHT / 2;
  }

  /** Returns the width that the ends of the arcs take on a word. */
  int portsWidth(int word) {
    return ports[word] * PORT_SPACING;
  }

  List<Link> links() {
    return links;
  }

  /** Returns the least distance between the middles of an arc's words at which its label fits. */
  int leastSpan(Link link) {
    int inward = place(link).headOffset - place(link).dependentOffset;
    return link.caption().width() + CORNER + (link.head() < link.dependent() ? inward : -inward);
  }

  /**
   * Draws the arcs.
   *
   * @param x the middle of each word
   * @param base where the arcs meet the words
   * @param direction -1 to go up from there, or 1 to go down
   */
  void draw(Markup out, int[] x, int base, int direction) {
    for (Link link : links) {
      int word = link.dependent();
      int y = base + direction * rise(link);
      int to = x[word] + place(link).dependentOffset;
      int from = link.head() == 0 ? to : x[link.head()] + place(link).headOffset;
      int neck = base + direction * TIP;
      out.open(
          "g",
          "class",
          link.classes(),
          "data-word",
          word,
          "data-head",
          link.head(),
          "data-label",
          link.otherLabel());
      Shapes.title(out, link.title());
      String start = link.head() == 0 ? "M" + to + " " + y : arch(from, to, base, y, direction);
      out.empty("path", "d", start + "V" + neck);
      out.empty(
          "path", "class", "tip", "d", "M" + to + " " + base + "L" + (to - 3) + " " + neck + "h6z");
      link.caption().draw(out, (from + to) / 2, y);
      out.close("g").raw("\n");
    }
  }

  private static String arch(int from, int to, int base, int y, int direction) {
    int across = Integer.signum(to - from) * Math.min(CORNER, Math.abs(to - from) / 2);
    int outward = direction * CORNER;
    String up = "M" + from + " " + base + "V" + (y - outward);
    String firstCorner = "q0 " + outward + " " + across + " " + outward;
    String secondCorner = "q" + across + " 0 " + across + " " + -outward;
    return up + firstCorner + "H" + (to - across) + secondCorner;
  }

  /** Returns how far an arc goes from the words. */
  int rise(Link link) {
    return rise(place(link).level);
  }

  private static int rise(int level) {
    return FIRST_LEVEL + (level - 1) * LEVEL;
  }
}
