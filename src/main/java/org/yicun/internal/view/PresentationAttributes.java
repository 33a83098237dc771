package org.yicun.internal.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the styles of tree.css onto each element of a picture, in their light colours. Many
 * programs that draw SVG outside a browser read little of a style sheet, or none.
 */
final class PresentationAttributes {
  private static final Pattern COLOUR = Pattern.compile("(--[a-z-]+): light-dark\\((#\\w+),");
  private static final Pattern RULE = Pattern.compile("([^{}]+)\\{([^}]*)}");

  // Markup escapes angle brackets and quotation marks, so these match nothing in the user's text.
  private static final Pattern TAG = Pattern.compile("<(/?)(\\w+)([^>]*?)(/?)>");
  private static final Pattern CLASSES = Pattern.compile(" class=\"([^\"]*)\"");

  private static final List<Rule> RULES = readRules();

  /**
   * One selector with its declarations.
   *
   * @param path what some ancestors and then the element must be, as a name and classes with dots
   */
  private record Rule(List<Set<String>> path, Map<String, String> declarations) {
    long specificity() {
      return path.stream().flatMap(Set::stream).mapToLong(s -> s.startsWith(".") ? 100 : 1).sum();
    }

    boolean matches(List<Set<String>> open) {
      int next = 0;
      for (int depth = 0; depth < open.size() - 1 && next < path.size() - 1; depth++) {
        next += open.get(depth).containsAll(path.get(next)) ? 1 : 0;
      }
      return next == path.size() - 1 && open.get(open.size() - 1).containsAll(path.get(next));
    }
  }

  private PresentationAttributes() {}

  /** Returns the rules in the order of the cascade, the weakest first. */
  private static List<Rule> readRules() {
    String styles = Markup.resource("tree.css");
    for (Matcher colour = COLOUR.matcher(Markup.resource("colours.css")); colour.find(); ) {
      styles = styles.replace("var(" + colour.group(1) + ")", colour.group(2));
    }
    List<Rule> rules = new ArrayList<>();
    for (Matcher rule = RULE.matcher(styles); rule.find(); ) {
      Map<String, String> declarations = new LinkedHashMap<>();
      for (String declaration : rule.group(2).strip().split(";\\s*", 0)) {
        String[] parts = declaration.split(": ", 2);
        declarations.put(parts[0], parts[1].replace("px", "").replace('"', '\''));
      }
      for (String selector : rule.group(1).strip().split(",\\s*", 0)) {
        List<Set<String>> path =
            Pattern.compile(" ")
                .splitAsStream(selector)
                .map(s -> Set.of(s.split("(?=\\.)")))
                .toList();
        rules.add(new Rule(path, declarations));
      }
    }
    rules.sort(Comparator.comparingLong(Rule::specificity));
    return rules;
  }

  /** Returns an {@code svg} element that needs no style sheet. */
  static String addTo(String svg) {
    List<Set<String>> open = new ArrayList<>();
    return TAG.matcher(svg)
        .replaceAll(
            tag -> {
              if (!tag.group(1).isEmpty()) {
                open.remove(open.size() - 1);
                return "$0";
              }
              open.add(describe(tag.group(2), tag.group(3)));
              String attributes = attributes(open);
              if (!tag.group(4).isEmpty()) {
                open.remove(open.size() - 1);
              }
              return "<$2$3" + attributes + "$4>";
            });
  }

  private static Set<String> describe(String name, String attributes) {
    Set<String> marks = new HashSet<>(Set.of(name));
    Matcher classes = CLASSES.matcher(attributes);
    if (classes.find()) {
      marks.addAll(List.of(("." + classes.group(1).replace(" ", " .")).split(" ")));
    }
    return marks;
  }

  private static String attributes(List<Set<String>> open) {
    Map<String, String> values = new LinkedHashMap<>();
    RULES.stream().filter(rule -> rule.matches(open)).forEach(r -> values.putAll(r.declarations));
    StringBuilder attributes = new StringBuilder();
    values.forEach((name, value) -> attributes.append(" %s=\"%s\"".formatted(name, value)));
    return attributes.toString();
  }
}
