package org.yicun.internal.text.tagger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yicun.data.Word;
import org.yicun.internal.learn.Silver;
import org.yicun.internal.sentence.Sentence;

class LemmaModelTest {
  private static final LemmaModel TRAINED = train(treebank(), List.of());

  private static LemmaModel train(List<List<Word>> gold, List<List<Word>> silver) {
    Silver text = Silver.of(silver.stream().map(words -> Sentence.of("", 0, words)).toList());
    return LemmaModel.train(gold, () -> new SilverLemmas(text, word -> word), 1);
  }

  /** Reads words such as {@code dogs/NOUN/Plur/dog}. */
  private static List<Word> sentence(String words) {
    return Stream.of(words.split(" "))
        .map(word -> (word + "/?").split("/(?!/)", -1))
        .map(cells -> new Word(cells[0], cells[1], null, cells[3], cells[2]))
        .toList();
  }

  private static List<List<Word>> treebank() {
    List<List<Word>> sentences = new ArrayList<>();
    for (String stem : "walk jump kick melt bark hunt lift pull rest wink".split(" ")) {
      String name = Character.toUpperCase(stem.charAt(0)) + stem.substring(1) + "o";
      Stream.of(
              "%2$ss/NOUN/Plur/%1$so %1$sed/VERB/Past/%1$s %2$s/PROPN/Sing/%2$s",
              "%2$s/PROPN/Sing/%2$s 's/AUX/Pres/have ge%1$st/VERB/Part/%1$sen",
              "%2$s/PROPN/Sing/%2$s 's/AUX/Pres/be %1$sy/ADJ/Pos/%1$sy",
              "%1$ss/NOUN/Plur/%1$s went/VERB/Past/go %1$sus/NOUN/Sing/%1$sus")
          .forEach(pattern -> sentences.add(sentence(pattern.formatted(stem, name))));
    }
    return sentences;
  }

  private static String lemmas(String words) {
    List<Word> sentence = sentence(words);
    List<String> lemmas = new ArrayList<>();
    sentence.forEach(
        word -> lemmas.add(TRAINED.lemma(sentence, lemmas.size(), LemmaModel.ScriptScores.NONE)));
    return String.join(" ", lemmas);
  }

  @Test
  void scriptTurnsItsFormIntoItsLemma() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      List<String> pair =
          Stream.generate(
                  () ->
                      random
                          .ints(1 + random.nextInt(7), 0, 4)
                          .mapToObj(List.of("a", "b", "ü", "𐐨")::get)
                          .collect(Collectors.joining()))
              .limit(2)
              .toList();
      assertThat(EditScript.between(pair.get(0), pair.get(1)).apply(pair.get(0)))
          .isEqualTo(pair.get(1));
    }
  }

  @Test
  void unknownWordsAreEditedAsTheirTagsAsk() {
    assertThat(lemmas("frogs/NOUN/Plur croaked/VERB/Past gemacht/VERB/Part cactus/NOUN/Sing"))
        .isEqualTo("frog croak machen cactus");
  }

  @Test
  void silverTextSettlesIrregularLemmasThatItGivesOften() {
    List<List<Word>> silver =
        new ArrayList<>(Collections.nCopies(3, sentence("slid/VERB/Past/slide")));
    silver.add(sentence("wept/VERB/Past/wipe"));
    LemmaModel taught = train(treebank(), silver);
    assertThat(taught.lemma(sentence("Slid/VERB/Past"), 0, LemmaModel.ScriptScores.NONE))
        .isEqualTo("slide");
    assertThat(taught.lemma(sentence("wept/VERB/Past"), 0, LemmaModel.ScriptScores.NONE))
        .isNotEqualTo("wipe");
  }

  @Test
  void networksScoresChooseAmongTheScripts() {
    LemmaModel.ScriptScores keeps = (word, script) -> script.equals(EditScript.IDENTITY) ? 0 : -20;
    assertThat(TRAINED.lemma(sentence("frogs/NOUN/Plur"), 0, keeps)).isEqualTo("frogs");
  }

  @Test
  void compoundsInflectAsTheirHeadsAndAreMarkedAsInTheTreebank() {
    List<List<Word>> treebank = new ArrayList<>();
    List<String> heads =
        List.of("mice/mouse", "geese/goose", "teeth/tooth", "feet/foot", "oxen/ox");
    heads.forEach(head -> treebank.add(sentence(head.replace("/", "/NOUN/Plur/"))));
    for (String modifier : List.of("field", "snow", "wood", "sea")) {
      for (String head : heads.subList(0, 3)) {
        treebank.add(sentence(modifier + head.replace("/", "/NOUN/Plur/" + modifier + "#")));
      }
    }
    assertThat(
            train(treebank, List.of())
                .lemma(sentence("snowfeet/NOUN/Plur"), 0, LemmaModel.ScriptScores.NONE))
        .isEqualTo("snow#foot");
  }

  @Test
  void caseFollowsThePartOfSpeech() {
    assertThat(lemmas("Frogs/NOUN/Plur Went/VERB/Past Kermit/PROPN/Sing"))
        .isEqualTo("frog go Kermit");
  }

  @Test
  void contextChoosesAmongTheLexiconsLemmas() {
    assertThat(lemmas("'s/AUX/Pres gemacht/VERB/Part")).startsWith("have ");
    assertThat(lemmas("'s/AUX/Pres green/ADJ/Pos")).startsWith("be ");
  }

  @Test
  void addressesNumbersAndOtherScriptsStayAsTheyAre() {
    for (String form :
        List.of("http://a.org/Cats", "Bo@x.us", "www.x.es", "1,250", "猫", "s", "s".repeat(99))) {
      assertThat(
              TRAINED.lemma(
                  List.of(new Word(form, "NOUN", null, null, "Plur")),
                  0,
                  LemmaModel.ScriptScores.NONE))
          .isEqualTo(form);
    }
  }

  @Test
  void lemmasOfAnUninflectedLanguageAreTheForms() {
    List<Word> words = sentence("猫/NOUN/_/猫 ".repeat(99) + "他们/PRON/_/他");
    assertThat(train(List.of(words), List.of()).lemma(words, 99, LemmaModel.ScriptScores.NONE))
        .isEqualTo("他们");
  }
}
