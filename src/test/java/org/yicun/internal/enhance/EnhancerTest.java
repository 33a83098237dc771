package org.yicun.internal.enhance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.yicun.data.Word;
import org.yicun.internal.language.Language;
import org.yicun.internal.sentence.EnhancedGraph.Edge;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;

class EnhancerTest {
  /** The form of a label in CoNLL-U's specification. */
  private static final String LABEL =
      "[a-z]+(:[a-z]+)?(:[\\p{Ll}\\p{Lm}\\p{Lo}\\p{M}]+(_[\\p{Ll}\\p{Lm}\\p{Lo}\\p{M}]+)*)?(:[a-z]+)?";

  private static List<Edge> enhance(String language, List<Word> words, Arcs arcs) {
    Sentence sentence = Sentence.of("", 0, words).withArcs(arcs).withLanguage(language);
    return EnhancingStep.INSTANCE.enhance(sentence).enhanced().edges();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/enhanced.txt", delimiter = ';', quoteCharacter = '`')
  void theGraphDiffersFromTheTreeAsSpecified(String language, String tree, String expected) {
    String[] items = tree.split(" ");
    List<Word> words = new ArrayList<>();
    Arcs arcs = Arcs.none(items.length);
    for (String item : items) {
      String[] parts = item.split("/");
      words.add(new Word(parts[0], parts[1], null, null, parts.length > 4 ? parts[4] : null));
      arcs.set(words.size(), Integer.parseInt(parts[2]), parts[3]);
    }

    assertThat(enhance(language, words, arcs))
        .filteredOn(
            edge ->
                edge.head().word() != arcs.head(edge.dependent().word())
                    || !edge.label().equals(arcs.label(edge.dependent().word())))
        .map(
            edge ->
                "%s(%s,%s)"
                    .formatted(
                        edge.label(),
                        words.get(edge.head().word() - 1).form(),
                        words.get(edge.dependent().word() - 1).form()))
        .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" "));
  }

  @Test
  void theGraphOfAnyTreeIsConnectedAndWellSpelled() {
    Random random = new Random(1);
    String[] labels =
        "conj conj cc nsubj nsubj:pass obj obl:arg xcomp acl:relcl acl advcl:relcl case mark fixed det advmod"
            .split(" ");
    String[] forms = {
      "who", "который", "que", "İçin", "&", "3", "l'", "a b", "_", "の", "É\u0301|:"
    };
    String[] tags = {"VERB", "NOUN", "PRON", "ADP", null};
    String[] features = {null, "PronType=Rel", "Case=Acc,Gen", "Case=Dat|Voice=Pass"};
    for (int round = 0; round < 3000; round++) {
      int size = 1 + random.nextInt(12);
      List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
      Collections.shuffle(order, random);
      List<Word> words = new ArrayList<>();
      Arcs arcs = Arcs.none(size);
      for (int i = 0; i < size; i++) {
        words.add(
            new Word(any(forms, random), any(tags, random), null, null, any(features, random)));
        arcs.set(
            order.get(i),
            i == 0 ? 0 : order.get(random.nextInt(i)),
            i == 0 ? "root" : any(labels, random));
      }

      List<Edge> edges = enhance(any(new String[] {"en", "ru", "es", ""}, random), words, arcs);

      Set<Integer> reached = new HashSet<>(Set.of(0));
      for (int pass = 0; pass < size; pass++) {
        edges.stream()
            .filter(edge -> reached.contains(edge.head().word()))
            .forEach(edge -> reached.add(edge.dependent().word()));
      }
      assertThat(reached).as("%s", edges).hasSize(size + 1);
      assertThat(edges)
          .doesNotHaveDuplicates()
          .noneMatch(edge -> edge.head().equals(edge.dependent()))
          .allMatch(edge -> edge.label().matches(LABEL))
          .allMatch(edge -> edge.label().equals("root") == (edge.head().word() == 0));
    }
  }

  private static String any(String[] choices, Random random) {
    return choices[random.nextInt(choices.length)];
  }

  @Test
  @Timeout(30)
  void aHugeSentenceGetsAGraphOfLinearSize() {
    int size = 30_000;
    for (String label : List.of("conj", "xcomp", "acl:relcl", "case", "fixed")) {
      for (boolean isChain : new boolean[] {false, true}) {
        Arcs arcs = Arcs.none(size);
        arcs.set(1, 0, "root");
        for (int word = 2; word <= size; word += 2) {
          arcs.set(word, isChain ? Math.max(1, word - 2) : 1, label);
          arcs.set(Math.min(size, word + 1), isChain && word < size ? word : 1, "obl");
        }

        assertThat(enhance("en", Collections.nCopies(size, Word.of("go", "VERB")), arcs).size())
            .isBetween(size, 50 * size);
      }
    }
  }

  @Test
  void everyLanguagesFileIsOnTheClassPathAndHasOnlyKnownKeys() throws IOException {
    List<String> keys =
        Arrays.stream(Conventions.class.getRecordComponents()).map(c -> c.getName()).toList();
    try (Stream<Path> folders = Files.list(Path.of("models"))) {
      assertThat(folders.filter(folder -> Files.exists(folder.resolve("enhanced.properties"))))
          .isNotEmpty()
          .allSatisfy(
              folder -> {
                Properties file = Language.settings("enhanced-" + folder.getFileName());
                assertThat(file.stringPropertyNames()).isNotEmpty().isSubsetOf(keys);
              });
    }
  }
}
