package org.yicun.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yicun.internal.io.Failures;
import org.yicun.internal.search.RequestItem.Condition;

/** Reads the items of a request, and their clauses. */
final class RequestParser {
  private static final int MOST_CHARACTERS = 200_000;
  private static final Pattern KEYWORD = Pattern.compile("[a-z]+");
  private static final Pattern ITEM = Pattern.compile("(pattern|without|with)\\b");
  private static final Set<String> OTHER_ITEMS =
      Set.of("global", "commands", "rule", "strat", "package", "import", "include");
  private static final Pattern ORDER = Pattern.compile("<<|>>|<|>");
  private static final Pattern INEQUALITY = Pattern.compile("<=|>=|<(?!>)|>");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final Pattern SIGN_AND_OPERAND =
      Pattern.compile("(=|<>)\\s*((length|delta)\\s*\\(|" + Names.NAME + "\\.[\\p{L}\\p{N}_])");
  private static final Pattern SIGN = Pattern.compile("=|<>");

  /** An item that a match of the pattern must be able to extend to, or must not. */
  record Filter(RequestItem item, boolean isWanted) {}

  private final RequestScanner in;
  private final RequestItem pattern = new RequestItem();
  private final List<Filter> filters = new ArrayList<>();
  private final Names names;

  /** The clauses whose names may be declared further on. */
  private final List<Runnable> unresolved = new ArrayList<>();

  private boolean seesEnhanced;

  private RequestParser(String text) {
    this.in = new RequestScanner("the request", text);
    this.names = new Names(in, pattern);
  }

  static SearchRequest parse(String text) {
    RequestParser parser = new RequestParser(text);
    if (text.length() > MOST_CHARACTERS) {
      throw parser.in.error(0, "this is over the limit of 200,000 characters");
    }
    do {
      parser.readItem();
    } while (!parser.in.isAtEnd());
    parser.unresolved.forEach(Runnable::run);
    return new SearchRequest(parser.names, parser.pattern, parser.filters, parser.seesEnhanced);
  }

  private void readItem() {
    int place = in.place();
    for (String other : OTHER_ITEMS) {
      if (in.takes(other)) {
        throw in.unsupported(place, "'" + other + "' items");
      }
    }
    if (!in.sees(ITEM)) {
      throw in.expected("'pattern', 'with' or 'without', as in pattern { X [lemma=\"be\"] }");
    }
    String keyword = in.take(KEYWORD, "an item");
    RequestItem item = keyword.equals("pattern") ? pattern : new RequestItem();
    if (!keyword.equals("pattern")) {
      filters.add(new Filter(item, keyword.equals("with")));
    }
    in.take("{");
    while (!in.takes("}")) {
      if (in.isAtEnd()) {
        throw in.expected("'}'");
      }
      readClause(item);
      if (!in.takes(";") && !in.sees("}") && !in.isOnNewLine()) {
        throw in.expected("';' or '}'");
      }
    }
  }

  private void readClause(RequestItem item) {
    if (in.takes("*")) {
      LabelTest label = readArrow();
      requireAnyArc(item, names.declare(Names.read(in), false, item), false, label);
      return;
    }
    if (Operand.comesNext(in)) {
      readComparison(item);
      return;
    }
    Names.Use first = Names.read(in);
    if (in.sees("[")) {
      readNode(item, names.declare(first, false, item));
    } else if (in.takes(":")) {
      readNamedEdge(item, first);
    } else if (in.takes("->>")) {
      int ancestor = names.declare(first, false, item);
      int node = names.declare(Names.read(in), false, item);
      item.require(
          List.of(ancestor, node), (graph, slots) -> graph.dominates(slots[ancestor], slots[node]));
    } else if (in.sees("-")) {
      int head = names.declare(first, false, item);
      LabelTest label = readArrow();
      if (in.takes("*")) {
        item.heads.add(head);
        requireAnyArc(item, head, true, label);
      } else {
        readDependent(item, names.declareUnnamedEdge(first.place(), item), head, label);
      }
    } else {
      readOrder(item, first);
    }
  }

  private LabelTest readArrow() {
    LabelTest label = LabelTest.readArrow(in);
    seesEnhanced |= label.seesEnhanced();
    return label;
  }

  private void readNamedEdge(RequestItem item, Names.Use name) {
    int slot = names.declare(name, true, item);
    int head = names.declare(Names.read(in), false, item);
    readDependent(item, slot, head, readArrow());
    unresolved.add(
        () -> {
          if (!item.equals(pattern) && pattern.declares(slot)) {
            throw in.error(name.place(), name.name() + " names two edges");
          }
        });
  }

  private void readDependent(RequestItem item, int slot, int head, LabelTest label) {
    int dependent = names.declare(Names.read(in), false, item);
    item.heads.add(head);
    item.edges.add(new RequestItem.Edge(slot, head, dependent, label));
  }

  private static void requireAnyArc(RequestItem item, int node, boolean outgoing, LabelTest label) {
    item.require(
        List.of(node),
        (graph, slots) -> {
          int arc = graph.firstArc(slots[node], outgoing);
          while (arc != SearchGraph.NO_ARC && !label.passes(graph, arc)) {
            arc = graph.nextArc(arc, outgoing);
          }
          return arc != SearchGraph.NO_ARC;
        });
  }

  private record FeatureTest(WordFeature feature, ValueTest test) {
    int selectivity() {
      return !test.isSelective() ? 0 : feature.isLexical() ? 2 : 1;
    }
  }

  /** Reads {@code [upos=VERB, !Tense]}, with any alternatives after a bar. */
  private void readNode(RequestItem item, int node) {
    List<FeatureTest[]> alternatives = new ArrayList<>();
    do {
      alternatives.add(readFeatures());
    } while (in.takes("|"));
    FeatureTest[][] choices = alternatives.toArray(FeatureTest[][]::new);
    int selectivity =
        Stream.of(choices)
            .mapToInt(tests -> Stream.of(tests).mapToInt(FeatureTest::selectivity).sum())
            .min()
            .orElseThrow();
    Condition condition =
        (graph, slots) -> {
          for (FeatureTest[] tests : choices) {
            if (passesAll(tests, graph, slots[node])) {
              return true;
            }
          }
          return false;
        };
    item.constraints.add(new RequestItem.Constraint(List.of(node), selectivity, condition));
  }

  private static boolean passesAll(FeatureTest[] tests, SearchGraph graph, int node) {
    for (FeatureTest each : tests) {
      graph.spend(1);
      if (!each.test.passes(each.feature.of(graph, node), graph)) {
        return false;
      }
    }
    return true;
  }

  private FeatureTest[] readFeatures() {
    List<FeatureTest> tests = new ArrayList<>();
    in.take("[");
    while (!in.takes("]")) {
      boolean isAbsent = in.takes("!");
      WordFeature feature = names.feature(Names.readFeature(in));
      ValueTest plain = isAbsent ? ValueTest.UNDEFINED : ValueTest.DEFINED;
      boolean hasSign = !isAbsent && in.sees(SIGN);
      if (hasSign && in.sees(SIGN_AND_OPERAND)) {
        throw in.error(
            in.place(),
            "put a value with a full stop in double quotes, and compare two nodes in a clause of"
                + " its own, as in X.lemma = Y.lemma (Grew's lexicons are not supported)");
      }
      tests.add(new FeatureTest(feature, hasSign ? ValueTest.readWithSign(in) : plain));
      if (!in.takes(",") && !in.sees("]")) {
        throw in.expected(hasSign || isAbsent ? "',' or ']'" : "'=', '<>', ',' or ']'");
      }
    }
    return tests.toArray(FeatureTest[]::new);
  }

  private void readOrder(RequestItem item, Names.Use left) {
    if (in.sees("><") || in.sees("<>")) {
      throw in.unsupported(in.place(), "constraints on the position of an edge");
    }
    if (in.sees("<-")) {
      throw in.error(in.place(), "an edge points to the right, from the head to the dependent");
    }
    String sign = in.take(ORDER, "'[', '->', '-[', '<' or '<<'");
    Names.Use right = Names.read(in);
    unresolved.add(
        () -> {
          int first = names.node(sign.startsWith("<") ? left : right, item);
          int second = names.node(sign.startsWith("<") ? right : left, item);
          int most = sign.length() == 1 ? 1 : Integer.MAX_VALUE;
          if (most == 1) {
            item.neighbours.add(new RequestItem.Neighbours(first, second));
          }
          item.require(
              List.of(first, second),
              (graph, slots) ->
                  slots[first] < slots[second] && slots[second] - slots[first] <= most);
        });
  }

  /** Reads a clause such as {@code X.lemma = "be"} or {@code X.Number <> Y.Number}. */
  private void readComparison(RequestItem item) {
    Operand.Unresolved left = Operand.read(in, names);
    if (in.sees(SIGN) && !in.sees(SIGN_AND_OPERAND)) {
      ValueTest test = ValueTest.readWithSign(in);
      unresolved.add(
          () -> {
            Operand operand = left.in(item);
            item.require(
                operand.slots(),
                (graph, slots) -> test.passes(operand.getter().of(graph, slots), graph));
          });
      return;
    }
    String sign = in.take(in.sees(SIGN) ? SIGN : INEQUALITY, "'=', '<>', '<', '<=', '>' or '>='");
    Operand.Unresolved right = Operand.comesNext(in) ? Operand.read(in, names) : readNumber();
    unresolved.add(() -> requireRelation(item, left.in(item), sign, right.in(item)));
  }

  private Operand.Unresolved readNumber() {
    String number = in.take(NUMBER, "a number, or a feature of a node");
    return scope -> new Operand(number, List.of(), (graph, slots) -> number);
  }

  /** As in Grew, no relation holds if a value is not defined. */
  private static void requireRelation(RequestItem item, Operand left, String sign, Operand right) {
    item.require(
        Stream.concat(left.slots().stream(), right.slots().stream()).toList(),
        (graph, slots) -> {
          String first = left.getter().of(graph, slots);
          String second = right.getter().of(graph, slots);
          if (first == null || second == null) {
            return false;
          }
          if (sign.equals("=") || sign.equals("<>")) {
            return first.equals(second) == sign.equals("=");
          }
          int order = Double.compare(number(left, first, graph), number(right, second, graph));
          return order == 0 ? sign.endsWith("=") : sign.startsWith(order < 0 ? "<" : ">");
        });
  }

  private static double number(Operand operand, String value, SearchGraph graph) {
    try {
      return Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw graph
          .sentence()
          .error(
              "the request compares %s as a number, but here it is %s"
                  .formatted(operand.text(), Failures.quote(value)));
    }
  }
}
