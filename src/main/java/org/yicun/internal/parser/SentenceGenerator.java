package org.yicun.internal.parser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.yicun.data.Word;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;
import org.yicun.internal.sentence.Sentence;

/**
 * Makes up sentences like those of a treebank, for a model to rehearse on while it learns from
 * other text. It is a head-outward Markov grammar: a word's dependents are drawn one by one, each
 * given the word's relation and tags, the side, and the relation of the dependent before. The
 * sentences are nonsense, but have the treebank's words and constructions. It holds counts, and no
 * sentence.
 */
public final class SentenceGenerator {
  private static final int FEWEST_OCCURRENCES = 2;
  private static final int SHORTEST = 3;
  private static final int LONGEST = 40;
  private static final int MOST_TRIES = 1000;

  /** The kind of word that ends a side, and the relation before a side's first dependent. */
  private static final int NOTHING = 0;

  /** Some outcomes, with the running total of their counts. */
  private record Choice(int[] outcomes, int[] totals) {
    static Choice of(Map<Integer, Integer> counts) {
      int[] outcomes = counts.keySet().stream().mapToInt(i -> i).sorted().toArray();
      int[] totals = Arrays.stream(outcomes).map(i -> counts.getOrDefault(i, 0)).toArray();
      Arrays.parallelPrefix(totals, Integer::sum);
      return new Choice(outcomes, totals);
    }

    int draw(SplittableRandom random) {
      int place = Arrays.binarySearch(totals, 1 + random.nextInt(totals[totals.length - 1]));
      return outcomes[place < 0 ? ~place : place];
    }
  }

  /** What a choice is given: a kind of word, and a side with a relation or else {@link #FORM}. */
  private record Given(int kind, int context) {}

  private static final int FORM = 0;

  private final List<String> forms;

  /** The relation of each kind of word. A kind is a relation with tags and features. */
  private final int[] relations;

  private final Map<Given, Choice> choices;

  private SentenceGenerator(List<String> forms, int[] relations, Map<Given, Choice> choices) {
    this.forms = forms;
    this.relations = relations;
    this.choices = choices;
  }

  private static int context(boolean isRight, int relationBefore) {
    return 1 + 2 * relationBefore + (isRight ? 1 : 0);
  }

  /** Counts the words and the dependents of some trees. */
  public static SentenceGenerator learn(List<Sentence> trees) {
    Map<String, Integer> forms = new LinkedHashMap<>();
    Map<String, Integer> labels = new HashMap<>(Map.of("", NOTHING));
    Map<String, Integer> kinds = new HashMap<>(Map.of("", NOTHING));
    Map<Integer, Integer> relations = new HashMap<>();
    Map<Given, Map<Integer, Integer>> counts = new HashMap<>();
    BiConsumer<Given, Integer> count =
        (given, outcome) ->
            counts.computeIfAbsent(given, key -> new HashMap<>()).merge(outcome, 1, Integer::sum);
    for (Sentence tree : trees) {
      int[] own = new int[tree.size() + 1];
      for (int number = 1; number <= tree.size(); number++) {
        Word word = tree.words().get(number - 1);
        String label = tree.arcs().label(number);
        own[number] =
            number(
                kinds,
                label + " " + word.upos() + " " + Objects.toString(word.xpos(), word.features()));
        relations.put(own[number], number(labels, label));
        boolean isCapitalised =
            number == 1 && !"PROPN".equals(word.upos()) && word.form().length() > 1;
        count.accept(
            new Given(own[number], FORM),
            number(forms, isCapitalised ? word.form().toLowerCase(Locale.ROOT) : word.form()));
      }
      for (int head = 0; head <= tree.size() && tree.size() <= 2 * LONGEST; head++) {
        for (int step : new int[] {-1, 1}) {
          int before = NOTHING;
          for (int word = head + step; word >= 1 && word <= tree.size(); word += step) {
            if (tree.arcs().head(word) == head) {
              count.accept(new Given(own[head], context(step > 0, before)), own[word]);
              before = relations.getOrDefault(own[word], NOTHING);
            }
          }
          count.accept(new Given(own[head], context(step > 0, before)), NOTHING);
        }
      }
    }
    return pruned(
        List.copyOf(forms.keySet()),
        IntStream.range(0, kinds.size())
            .map(kind -> relations.getOrDefault(kind, NOTHING))
            .toArray(),
        counts);
  }

  private static int number(Map<String, Integer> numbers, String name) {
    return numbers.computeIfAbsent(name, key -> numbers.size());
  }

  /** Drops what was seen once, and the forms that are then left over. */
  private static SentenceGenerator pruned(
      List<String> forms, int[] relations, Map<Given, Map<Integer, Integer>> counts) {
    counts.values().forEach(own -> own.values().removeIf(count -> count < FEWEST_OCCURRENCES));
    counts.values().removeIf(Map::isEmpty);
    int[] kept =
        counts.entrySet().stream()
            .filter(entry -> entry.getKey().context == FORM)
            .flatMap(entry -> entry.getValue().keySet().stream())
            .mapToInt(i -> i)
            .distinct()
            .sorted()
            .toArray();
    Map<Given, Choice> choices = new HashMap<>();
    counts.forEach(
        (given, own) -> {
          Choice choice = Choice.of(own);
          if (given.context == FORM) {
            Arrays.setAll(choice.outcomes, i -> Arrays.binarySearch(kept, choice.outcomes[i]));
          }
          choices.put(given, choice);
        });
    return new SentenceGenerator(
        Arrays.stream(kept).mapToObj(forms::get).toList(), relations, choices);
  }

  /** Returns sentences of about so many words in all, or fewer if the treebank was tiny. */
  public List<List<Word>> generate(int words, SplittableRandom random) {
    List<List<Word>> sentences = new ArrayList<>();
    for (int made = 0, failures = 0; made < words && failures < MOST_TRIES; ) {
      List<String> sentence = new ArrayList<>();
      boolean isWhole =
          addPhrase(draw(NOTHING, context(true, NOTHING), random), 0, sentence, random);
      failures = isWhole && sentence.size() >= SHORTEST ? 0 : failures + 1;
      if (failures == 0) {
        String first = sentence.get(0);
        sentence.set(
            0,
            first.isEmpty() ? first : Character.toTitleCase(first.charAt(0)) + first.substring(1));
        sentences.add(sentence.stream().map(form -> Word.of(form, null, null)).toList());
        made += sentence.size();
      }
    }
    return sentences;
  }

  private int draw(int kind, int context, SplittableRandom random) {
    Choice choice = choices.get(new Given(kind, context));
    return choice == null ? NOTHING : choice.draw(random);
  }

  /** Appends a word with all below it, and tells whether that worked within the limit of words. */
  private boolean addPhrase(int kind, int depth, List<String> sentence, SplittableRandom random) {
    Choice words = choices.get(new Given(kind, FORM));
    if (words == null || sentence.size() + depth >= LONGEST) {
      return false;
    }
    List<Integer> left = dependents(kind, false, random);
    Collections.reverse(left);
    return left.stream().allMatch(own -> addPhrase(own, depth + 1, sentence, random))
        && sentence.add(forms.get(words.draw(random)))
        && dependents(kind, true, random).stream()
            .allMatch(own -> addPhrase(own, depth + 1, sentence, random));
  }

  private List<Integer> dependents(int kind, boolean isRight, SplittableRandom random) {
    List<Integer> dependents = new ArrayList<>();
    for (int next = draw(kind, context(isRight, NOTHING), random);
        next != NOTHING && dependents.size() < LONGEST;
        next = draw(kind, context(isRight, relations[next]), random)) {
      dependents.add(next);
    }
    return dependents;
  }

  /** Reads a generator. */
  public static SentenceGenerator read(ModelInput in) {
    List<String> forms = in.readStrings();
    int[] relations = new int[in.readSize()];
    Arrays.setAll(relations, kind -> in.readCount(relations.length));
    Map<Given, Choice> choices = new HashMap<>();
    for (int left = in.readSize(); left > 0; left--) {
      Given given = new Given(in.readBits(), in.readBits());
      int[] outcomes = new int[in.readSize()];
      int[] totals = new int[outcomes.length];
      in.require(outcomes.length > 0, "its grammar has an empty choice");
      int end = given.context == FORM ? forms.size() : relations.length;
      for (int i = 0, outcome = 0, total = 0; i < outcomes.length; i++) {
        outcome += in.readCount(end - 1 - outcome);
        total += 1 + in.readCount(Integer.MAX_VALUE - 1 - total);
        outcomes[i] = outcome;
        totals[i] = total;
      }
      choices.put(given, new Choice(outcomes, totals));
    }
    return new SentenceGenerator(forms, relations, choices);
  }

  /** Writes the generator. */
  public void write(ModelOutput out) {
    out.writeStrings(forms);
    out.writeCount(relations.length);
    Arrays.stream(relations).forEach(out::writeCount);
    out.writeCount(choices.size());
    Map<Given, Choice> sorted =
        new TreeMap<>(Comparator.comparingInt(Given::kind).thenComparingInt(Given::context));
    sorted.putAll(choices);
    sorted.forEach(
        (given, choice) -> {
          out.writeCount(given.kind);
          out.writeCount(given.context);
          out.writeCount(choice.outcomes.length);
          for (int i = 0; i < choice.outcomes.length; i++) {
            out.writeCount(choice.outcomes[i] - (i == 0 ? 0 : choice.outcomes[i - 1]));
            out.writeCount(choice.totals[i] - (i == 0 ? 0 : choice.totals[i - 1]) - 1);
          }
        });
  }
}
