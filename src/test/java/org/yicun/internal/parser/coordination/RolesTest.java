package org.yicun.internal.parser.coordination;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yicun.data.Arc;
import org.yicun.data.Word;
import org.yicun.internal.cli.Run;
import org.yicun.internal.sentence.Sentence;
import org.yicun.internal.tree.Arcs;
import org.yicun.testing.Conll;
import org.yicun.testing.Trees;

class RolesTest {
  private static final String FLAT =
      "采用/v/0/HED 了/u/1/MT 各种/r/4/ATT 颜色/n/1/VOB 、/wp/7/WP 各种/r/7/ATT 大小/n/4/COO 的/u/4/DE 纸/n/1/VOB";
  private static final String NESTED =
      "猫/n/0/HED 、/wp/3/WP 狗/n/1/COO 和/c/5/LAD 米/n/1/COO 、/wp/7/WP 面/n/5/COO";
  private static final String TWO =
      "爸爸/n/4/SBV 和/c/3/LAD 妈妈/n/1/COO 买/v/0/HED 茶/n/4/VOB 酒/n/5/COO 了/u/4/MT 吧/u/4/MT";

  private static Role[] roles(Sentence sentence) {
    return Roles.of(sentence.words(), Scheme.HIT.coordination(sentence.arcs()), Scheme.HIT);
  }

  private static Sentence read(String words) {
    return Conll.read(Conll.sentence(words)).get(0);
  }

  @ParameterizedTest
  @CsvSource({FLAT + ",OOLHRIBFO", NESTED + ",HRBRXRB", TWO + ",HRBCHBFO"})
  void arcsBecomeRolesAndComeBack(String words, String expected) {
    Sentence sentence = read(words);
    assertThat(
            Arrays.stream(roles(sentence))
                .map(role -> role.name().substring(0, 1))
                .collect(Collectors.joining()))
        .isEqualTo(expected);
    assertThat(Roles.toArcs(roles(sentence), "COO").toList())
        .isEqualTo(Scheme.HIT.coordination(sentence.arcs()).toList());
  }

  @Property(tries = 1000, seed = "1")
  void rolesOfAnyTreeAreAllowedAndGiveOnlyItsArcs(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 14) int size) {
    Random random = new Random(seed);
    int[] heads =
        random.nextBoolean() ? Trees.random(size, random) : Trees.randomProjective(size, random);
    Arcs arcs = Scheme.UNIVERSAL.coordination(Trees.someArcs(heads, 0.6, "conj", random));
    Role[] roles = Roles.of(Collections.nCopies(size, Word.of("w", "X")), arcs, Scheme.UNIVERSAL);
    for (int i = 0; i <= size; i++) {
      assertThat(
              Role.mayFollow(
                  i == 0 ? Role.COUNT : roles[i - 1].ordinal(),
                  i == size ? Role.COUNT : roles[i].ordinal()))
          .isTrue();
    }
    assertThat(arcs.toList()).containsAll(Roles.toArcs(roles, "conj").toList());
  }

  @Property(tries = 500, seed = "2")
  void inEveryAllowedSequenceEachHeadHasConjunctAndEachConjunctHead(@ForAll long seed) {
    Random random = new Random(seed);
    List<Role> roles = new ArrayList<>();
    for (int state = Role.COUNT; roles.isEmpty() || state != Role.COUNT; ) {
      int next = random.nextInt(Role.COUNT + 1);
      if (Role.mayFollow(state, next)) {
        state = next;
        Stream.of(Role.values()).filter(role -> role.ordinal() == next).forEach(roles::add);
      }
    }
    List<Arc> arcs = Roles.toArcs(roles.toArray(Role[]::new), "conj").toList();
    int[] heads =
        IntStream.rangeClosed(1, roles.size())
            .filter(w -> roles.get(w - 1) == Role.H || roles.get(w - 1) == Role.X)
            .toArray();
    assertThat(arcs.stream().mapToInt(Arc::head).distinct().sorted().toArray()).isEqualTo(heads);
  }

  @Test
  void ownArcsDoNotLeakIntoNounClasses() {
    NounClasses classes = new NounClasses(Scheme.HIT);
    Sentence first = read("木头/n/2/ATT 桌子/n/3/SBV 坏/v/0/HED");
    Sentence second = read("买/v/0/HED 桌子/n/1/VOB");
    Stream.of(first, second)
        .forEach(sentence -> classes.count(sentence.words(), sentence.arcs(), 1));
    assertThat(classes.ofHeldOut(first.words(), first.arcs())).hasToString("[M, Q, U]");
    assertThat(classes.of(first.words())).hasToString("[A, Q, U]");
  }

  @Test
  void scoresAreSplitByKind() {
    CoordinationScores scores = new CoordinationScores();
    scores.add(read(TWO), Arcs.of(8, List.of(new Arc(1, 3, "COO"), new Arc(4, 6, "COO"))));
    assertThat(scores.report())
        .containsPattern("ALL +2 +2 +1 +50.00")
        .containsPattern("Same_n +2 +1 +1 ")
        .containsPattern("Diff_n_v +0 +1 +0 ")
        .containsPattern("\nLabel +1 +1 +1 ")
        .containsPattern("UnLabel +1 +1 +0 ");
  }

  @Test
  void learnsThePapersSchemeFromTheCommandLine(@TempDir Path folder) throws IOException {
    String treebank =
        Stream.of(FLAT, NESTED, TWO).map(Conll::sentence).collect(Collectors.joining());
    Path train = Files.writeString(folder.resolve("train"), treebank.repeat(10));
    Path model = folder.resolve("model");
    assertThat(
            Run.of(
                    "train",
                    "coordination",
                    "--paper",
                    "--train",
                    train,
                    "--dev",
                    train,
                    "--model",
                    model)
                .err())
        .contains("roles hold 60 of the 60 COO arcs", "F 100.00");
    assertThat(Conll.arcs(Run.withInput(treebank, "parse", "--model", model).succeeds()).get(1))
        .containsExactly(new Arc(1, 3, "COO"), new Arc(1, 5, "COO"), new Arc(5, 7, "COO"));
    Run.of("parse", "--language", "zh", "--coordination-model", model).failsWith("COO");
    Run.of("parse", "--parser", "arc-eager", "--model", model).failsWith("wrong kind");
    Files.writeString(train, Conll.sentence("来/v/0/HED"));
    Files.delete(model);
    Run.of("train", "coordination", "--train", train, "--model", model).failsWith("conj or COO");
  }
}
