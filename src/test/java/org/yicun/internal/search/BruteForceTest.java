package org.yicun.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yicun.testing.Conll;
import org.yicun.testing.Trees;

/**
 * Makes random requests together with their meaning, and tries every word for every node. Neither
 * the parser nor the planner has a part in the expected result.
 */
class BruteForceTest {
  private static final List<String> TAGS = List.of("NOUN", "VERB", "ADJ");
  private static final List<String> LABELS = List.of("obj", "nsubj", "nsubj:pass");
  private static final List<String> NUMBERS = List.of("Sing", "Plur", "");

  private record Edge(int head, int dependent, String label) {}

  /** A clause, with the number of ways in which it holds for some words. */
  private record Clause(
      String text, List<String> heads, ToLongFunction<Map<String, Integer>> ways) {
    static Clause of(String text, Predicate<Map<String, Integer>> holds) {
      return new Clause(text, List.of(), words -> holds.test(words) ? 1 : 0);
    }
  }

  private record Item(List<String> nodes, List<Clause> clauses) {
    String text() {
      return clauses.stream().map(Clause::text).collect(Collectors.joining("; ", "{ ", " }"));
    }
  }

  private final Random random = new Random(1);
  private final List<Edge> edges = new ArrayList<>();
  private int[] heads;
  private List<String> tags;
  private List<String> numbers;

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** The anchor comes first, and has no features. */
  private List<String> values(List<String> choices) {
    return IntStream.range(0, heads.length).mapToObj(i -> i == 0 ? "" : any(choices)).toList();
  }

  private String sentence(int size) {
    heads = Trees.random(size, random);
    tags = values(TAGS);
    numbers = values(NUMBERS);
    edges.clear();
    StringBuilder text = new StringBuilder();
    for (int word = 1; word <= size; word++) {
      String label = any(LABELS);
      edges.add(new Edge(heads[word], word, label));
      List<String> deps = new ArrayList<>();
      for (int head = 0; head <= size; head++) {
        if (random.nextInt(size) == 0) {
          deps.add(head + ":" + any(LABELS));
          edges.add(new Edge(head, word, deps.get(deps.size() - 1).replaceFirst("\\d+", "E")));
        }
      }
      String features = numbers.get(word).isEmpty() ? "_" : "Number=" + numbers.get(word);
      String cell = deps.isEmpty() ? "_" : String.join("|", deps);
      text.append(
          "%d\tw\t_\t%s\t_\t%s\t%d\t%s\t%s\t_\n"
              .formatted(word, tags.get(word), features, heads[word], label, cell));
    }
    return text.toString();
  }

  private Map.Entry<String, Predicate<Integer>> features() {
    String tag = any(TAGS);
    return any(
        List.<Map.Entry<String, Predicate<Integer>>>of(
            Map.entry("[]", w -> true),
            Map.entry("[]", w -> true),
            Map.entry("[upos=" + tag + "]", w -> tags.get(w).equals(tag)),
            Map.entry("[upos<>" + tag + "]", w -> w > 0 && !tags.get(w).equals(tag)),
            Map.entry("[upos=NOUN|\"ADJ\", Number]", w -> !tags.get(w).equals("VERB") && has(w)),
            Map.entry("[!Number]", w -> !has(w)),
            Map.entry("[Number<>Sing]", w -> numbers.get(w).equals("Plur")),
            Map.entry("[upos=re\"....\"]", w -> tags.get(w).length() == 4),
            Map.entry("[upos=/.*j/i]|[Number]", w -> tags.get(w).equals("ADJ") || has(w))));
  }

  private boolean has(int word) {
    return !numbers.get(word).isEmpty();
  }

  private Map.Entry<String, List<String>> arrow() {
    return any(
        List.of(
            Map.entry("->", LABELS),
            Map.entry("->", LABELS),
            Map.entry("-[nsubj]->", List.of("nsubj")),
            Map.entry("-[obj|nsubj:pass]->", List.of("obj", "nsubj:pass")),
            Map.entry("-[^obj]->", List.of("nsubj", "nsubj:pass")),
            Map.entry("-[1=nsubj]->", List.of("nsubj", "nsubj:pass")),
            Map.entry("-[!2]->", List.of("nsubj", "obj")),
            Map.entry("-[re\".*bj\"]->", List.of("nsubj", "obj")),
            Map.entry("-[obj|E:obj|E:nsubj]->", List.of("obj", "E:obj", "E:nsubj")),
            Map.entry("-[1=nsubj, enhanced=yes]->", List.of("E:nsubj", "E:nsubj:pass"))));
  }

  private long count(List<String> labels, Predicate<Edge> test) {
    return edges.stream().filter(edge -> labels.contains(edge.label) && test.test(edge)).count();
  }

  private boolean dominates(int ancestor, int word) {
    return word > 0 && (heads[word] == ancestor || dominates(ancestor, heads[word]));
  }

  private Clause relation(String x, String y) {
    Map.Entry<String, List<String>> arrow = arrow();
    List<String> labels = arrow.getValue();
    String from = x + " " + arrow.getKey();
    return switch (random.nextInt(14)) {
      case 0 -> Clause.of(x + " < " + y, w -> w.get(x) + 1 == w.get(y));
      case 1 -> Clause.of(x + " << " + y, w -> w.get(x) < w.get(y));
      case 2 -> Clause.of(x + " > " + y, w -> w.get(x) == w.get(y) + 1);
      case 3 -> Clause.of(x + " ->> " + y, w -> dominates(w.get(x), w.get(y)));
      case 4, 5 -> {
        boolean same = random.nextBoolean();
        yield Clause.of(
            x + ".Number " + (same ? "= " : "<> ") + y + ".Number",
            w ->
                has(w.get(x))
                    && has(w.get(y))
                    && numbers.get(w.get(x)).equals(numbers.get(w.get(y))) == same);
      }
      case 6 ->
          Clause.of("length(%s,%s) <= 2".formatted(x, y), w -> Math.abs(w.get(x) - w.get(y)) <= 2);
      case 7 ->
          Clause.of(
              "* " + arrow.getKey() + " " + y,
              w -> count(labels, e -> e.dependent == w.get(y)) > 0);
      case 8 ->
          new Clause(
              from + " *", List.of(x), w -> Math.min(1, count(labels, e -> e.head == w.get(x))));
      default ->
          new Clause(
              from + " " + y,
              List.of(x),
              w -> count(labels, e -> e.head == w.get(x) && e.dependent == w.get(y)));
    };
  }

  private Item item(List<String> given, List<String> own) {
    List<String> all = Stream.concat(given.stream(), own.stream()).toList();
    List<Clause> clauses = new ArrayList<>();
    for (String node : all) {
      Map.Entry<String, Predicate<Integer>> features = features();
      if (own.contains(node) || random.nextInt(5) == 0) {
        clauses.add(
            Clause.of(node + " " + features.getKey(), w -> features.getValue().test(w.get(node))));
      }
    }
    for (int i = random.nextInt(all.size() + 1); i > 0; i--) {
      int first = random.nextInt(all.size());
      int second = random.nextInt(20) == 0 ? first : first + 1 + random.nextInt(all.size());
      clauses.add(relation(all.get(first), all.get(second % all.size())));
    }
    Collections.shuffle(clauses, random);
    return new Item(own, clauses);
  }

  /** Returns every extension of some nodes' words, as often as the item's edges can be matched. */
  private List<Map<String, Integer>> solutions(Item item, int next, Map<String, Integer> words) {
    if (next == item.nodes.size()) {
      long ways =
          item.clauses.stream()
              .mapToLong(c -> c.ways.applyAsLong(words))
              .reduce(1, (a, b) -> a * b);
      return Collections.nCopies((int) ways, words);
    }
    String node = item.nodes.get(next);
    boolean isHead = item.clauses.stream().anyMatch(clause -> clause.heads.contains(node));
    List<Map<String, Integer>> found = new ArrayList<>();
    for (int word : IntStream.range(isHead ? 0 : 1, heads.length).toArray()) {
      if (node.endsWith("$")
          || words.entrySet().stream()
              .allMatch(e -> e.getKey().endsWith("$") || e.getValue() != word)) {
        Map<String, Integer> more = new HashMap<>(words);
        more.put(node, word);
        found.addAll(solutions(item, next + 1, more));
      }
    }
    return found;
  }

  private static List<String> sorted(Stream<Map<String, Integer>> matches) {
    return matches.map(words -> new TreeMap<>(words).toString()).sorted().toList();
  }

  @Test
  void findsWhatTryingEveryWordForEveryNodeFinds() {
    int withMatches = 0;
    int filtered = 0;
    for (int trial = 0; trial < 3000; trial++) {
      String sentence = sentence(1 + random.nextInt(7));
      Item pattern =
          item(List.of(), List.of("A", "B", "C$", "D").subList(0, 1 + random.nextInt(4)));
      List<Map<String, Integer>> expected = new ArrayList<>(solutions(pattern, 0, Map.of()));
      int before = expected.size();
      List<String> items = new ArrayList<>(List.of("pattern " + pattern.text()));
      for (int i = random.nextInt(3); i > 0; i--) {
        Item filter = item(pattern.nodes, List.of("X", "Y").subList(0, random.nextInt(3)));
        boolean wanted = random.nextInt(3) == 0;
        expected.removeIf(words -> solutions(filter, 0, words).isEmpty() == wanted);
        items.add((wanted ? "with " : "without ") + filter.text());
      }
      Collections.shuffle(items, random);
      String request = String.join("\n", items);
      List<Match> found = SearchRequest.parse(request).find(Conll.read(sentence).get(0));

      assertThat(sorted(found.stream().map(Match::nodes)))
          .as("%s%n%s", request, sentence)
          .isEqualTo(sorted(expected.stream()));
      withMatches += expected.isEmpty() ? 0 : 1;
      filtered += !expected.isEmpty() && expected.size() < before ? 1 : 0;
    }
    assertThat(withMatches).isGreaterThan(500);
    assertThat(filtered).isGreaterThan(100);
  }
}
