package org.yicun.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.data.YicunException;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;

class SearchRequestTest {
  private static final Sentence SENTENCE =
      Conll.read(
              """
              1-2\tAu\t_\t_\t_\t_\t_\t_\t_\t_
              1\tÀ\tà\tADP\tP\t_\t3\tcase\t3:case\tConfidence=0.4
              2\tle\tle\tDET\tD$\tNumber=Sing|Number[psor]=Plur\t3\tdet\t3:det\tCase=Dat
              3\tcafe\u0301\tcafé\tNOUN\tN\tCase=Acc\t4\tobl:arg\t4:obl:à|4.1:obl\tSpaceAfter=No
              4\ta"b|(\t5%\tVERB\tV\t_\t0\troot\t0:root\tGloss=go.PST|Confidence=0.9
              4.1\tx\t_\t_\t_\t_\t_\t_\t4:conj\t_
              """)
          .get(0);

  private static String words(String request, Sentence sentence) {
    return SearchRequest.parse(request).find(sentence).stream()
        .map(match -> match.nodes().get("X").toString())
        .collect(Collectors.joining(" "));
  }

  private static Sentence flat(String form, int size) {
    return Conll.read(Conll.sentence("a/X/0/root" + (" " + form + "/X/1/dep").repeat(size - 1)))
        .get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " finds ",
      quoteCharacter = '`',
      textBlock =
          """
          X [] finds 1 2 3 4
          X [id=2|4, head<>0] finds 2
          X [xpos=D$, feats=/Number=.*/] finds 2
          X [deprel=obl:arg, deps="4:obl:à|4.1:obl", misc="SpaceAfter=No"] finds 3
          X [Number__psor=Plur] finds 2
          X [Case] finds 2 3
          X [__MISC__Case] finds 2
          X [Gloss="go.PST", Case=*]|[SpaceAfter=No] finds 3
          X [textform=Au|"_"] finds 1 2
          X [form="café"] finds 3
          X [form="a\\"b|(", lemma="5%"] % a comment } finds 4
          X [form=re"l"] finds ``
          X [form=re"\\(l\\|m\\)e"] finds 2
          X [form=re"(l|m)e"] finds 2
          X [form=re".*[]|[&(]"] finds 4
          X [form=/.*\\|\\(/] finds 4
          X [form=/à/i] finds 1
          X [form=/(?i)\\w{2}/] finds 2
          X [form<>re".e"|/c.*/] finds 1 4
          X []; X.Confidence < 0.5 finds 1
          X []; X.form = X.lemma finds 2
          X []; X.upos = DET|ADP finds 1 2
          X -[root]-> Y finds 0
          * -[root]-> X finds 4
          Y -[obl]-> X finds ``
          Y -[1=obl]-> X finds 3
          Y -[E:obl:à]-> X finds 3
          Y -[2=à, enhanced=yes]-> X finds 3
          Y -[re"E:.*"]-> X; X [upos=NOUN] finds 3
          e.delta = -2; e: Y -> X finds 1
          e: Y -> X; f: Y -[E:det|E:obl:à]-> X; e.1 = f.1; e.2 <> f.2 finds 3
          H -> X; H -> Y; X.__id__ < Y.__id__ finds 1
          X [upos=DET] } pattern { Y []; X >> Y finds 2
          """)
  void readsGrewsSyntax(String clauses, String expected) {
    assertThat(words("pattern { " + clauses + "\n}", SENTENCE)).isEqualTo(expected);
  }

  @Test
  void aRequestWithoutAPatternMatchesASentenceOnce() {
    assertThat(SearchRequest.parse("without { X [upos=ADJ] }").find(SENTENCE)).hasSize(1);
    assertThat(SearchRequest.parse("without { X [upos=DET] }").find(SENTENCE)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " lacks ",
      quoteCharacter = '`',
      textBlock =
          """
          global { is_projective } lacks 'global' items
          pattern { X [] } commands { del_node X } lacks 'commands' items
          pattern { e: A -> B; f: C -> D; e >< f } lacks position of an edge
          pattern { e: A -> B; f: C -> D; e << f } lacks position of an edge
          pattern { e: A -> B; X []; X << e } lacks position of an edge
          pattern { A -[conj]->> B } lacks paths with a label
          pattern { A -[1=comp, deep=agent]-> B } lacks edge feature deep
          pattern { X []; meta.sent_id = "1" } lacks metadata
          pattern { X []; X.lemma = verbs.lemma } lacks lexicons
          pattern { X [lemma=verbs.lemma] } lacks lexicons
          pattern { X [form="__0__"] } lacks anchor
          pattern { X [ExtPos/upos=ADV] } lacks successive feature names
          """)
  void refusesByNameWhatGrewHasBesides(String request, String name) {
    assertThatThrownBy(() -> SearchRequest.parse(request))
        .isInstanceOf(YicunException.class)
        .hasMessageContainingAll("Grew's", name);
  }

  /** The place of each error is marked with a tilde. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "~",
        "~X [upos=NOUN]",
        "pattern { X [upos=NOUN] ~",
        "pattern { X [upos=NOUN ~}",
        "pattern { X [upos=~] }",
        "pattern { X [lemma=~“be”] }",
        "pattern { X [lemma=~'be'] }",
        "pattern { X [lemma=~\"be] }",
        "pattern { X [lemma=~re\"(\"] }",
        "pattern { X [lemma=~/a/g] }",
        "pattern { X [lemma=~/[[:alpha:]]/] }",
        "pattern { X [lemma=~re\"a\\\\\"] }",
        "pattern { X [~Number[psor]=Sing] }",
        "pattern { X [] ~Y [] }",
        "pattern { X -[obj~> Y }",
        "pattern { X ~<-[obj]- Y }",
        "pattern { X []; X << ~Y }",
        "pattern { X [] }\nwithout { X -> Y }\nwithout { ~Y.upos = X.upos }",
        "pattern { e: X -> Y; ~e [] }",
        "pattern { e: X -> Y } without { ~e: Y -> Z }"
      })
  void anErrorShowsItsPlace(String marked) {
    List<String> before = List.of(marked.substring(0, marked.indexOf('~')).split("\n", -1));
    int column = before.get(before.size() - 1).length();

    assertThatThrownBy(() -> SearchRequest.parse(marked.replace("~", "")))
        .hasMessageStartingWith("the request, line %d, column %d: ", before.size(), column + 1)
        .hasMessageEndingWith("\n  " + " ".repeat(column) + "^");
  }

  @Test
  void aDamagedRequestEndsInMatchesOrAClearError() {
    String whole =
        "pattern { e: V -[^E:a|re\"\\(b\\)*\"]-> O; O [!c, d<>/[e-f]{1,2}/i]|[g=\"h\"]; V << O;"
            + " delta(V,O) >= -2; e.label = O.deprel } without { * -[1=i, 2=*]-> V; V ->> W$ }";
    Random random = new Random(1);
    int read = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder damaged = new StringBuilder(whole).deleteCharAt(random.nextInt(whole.length()));
      damaged.insert(
          random.nextInt(damaged.length()), whole.charAt(random.nextInt(whole.length())));
      try {
        SearchRequest.parse(damaged.toString()).find(SENTENCE);
        read++;
      } catch (YicunException e) {
        assertThat(e).hasMessageContaining("the request");
      }
    }
    assertThat(read).isBetween(100, 2900);
  }

  @ParameterizedTest
  @Timeout(20)
  @CsvSource(
      delimiterString = " ends with ",
      textBlock =
          """
          pattern { A []; B []; C []; D []; E []; F [] } ends with 200,000 matches
          pattern { A []; B []; C []; D []; E []; F []; F < F } ends with 50,000,000 steps
          pattern { A [form=/(.*a){20}b/] } ends with backtracks over the limit
          pattern { A [form=re"((){99999}){99999}b"] } ends with backtracks over the limit
          """)
  void aRequestThatRunsAwayEndsWithAMessage(String request, String message) {
    assertThatThrownBy(() -> SearchRequest.parse(request).find(flat("a".repeat(40), 30)))
        .hasMessageContainingAll("test.conllu:1", message);
  }

  @Test
  void aRequestThatIsTooLargeIsRefused() {
    for (String clauses :
        List.of(
            "X -> Y;".repeat(200),
            "X [];".repeat(50_000),
            "X [form=/" + "a".repeat(10_001) + "/]")) {
      assertThatThrownBy(() -> SearchRequest.parse("pattern { " + clauses + " }"))
          .hasMessageContaining("over the limit");
    }
  }

  @Test
  void aLongSentenceAndManyFiltersStayWithinTheLimits() {
    String filters = " without { X -[obj]-> Z }".repeat(1000);

    assertThat(
            SearchRequest.parse("pattern { X []; Y []; H -> Y; X < Y }").find(flat("b", 100_000)))
        .hasSize(99_998);
    assertThat(words("pattern { X [upos=NOUN] }" + filters, SENTENCE)).isEqualTo("3");
    assertThatThrownBy(() -> words("pattern { X [form=/(a|b)*/] }", flat("ab".repeat(100_000), 2)))
        .hasMessageContaining("over the limit");
  }

  @Test
  void aWordWithoutAHeadOrOnACycleIsSearchedAsItIs() {
    Sentence broken = Conll.read(Conll.sentence("a/X/2/dep b/X/1/dep c/X d/X/1/dep")).get(0);

    assertThat(words("pattern { X ->> Y; Y [form=c|d] }", broken)).isEqualTo("1 2");
    assertThat(words("pattern { X [!head] }", broken)).isEqualTo("3");
  }

  @Test
  void pairsAreCountedAndSortedAsAMapWouldHaveThem() {
    Random random = new Random(1);
    PairCounts counts = new PairCounts();
    Map<List<Integer>, Long> expected = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      List<Integer> pair = List.of(random.nextInt(100), random.nextInt(100));
      counts.add(pair.get(0), pair.get(1));
      expected.merge(pair, 1L, Long::sum);
    }
    List<Map.Entry<List<Integer>, Long>> rows = new ArrayList<>();
    counts
        .sorted(IntStream.range(0, 100).map(number -> 99 - number).toArray())
        .forEach((first, second, count) -> rows.add(Map.entry(List.of(first, second), count)));

    assertThat(rows)
        .isEqualTo(
            expected.entrySet().stream()
                .sorted(
                    Comparator.comparingLong(
                        row ->
                            -(row.getValue() * 10_000
                                + row.getKey().get(0) * 100L
                                + row.getKey().get(1))))
                .toList());
  }
}
