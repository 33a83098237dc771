package org.yicun.internal.tagset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yicun.data.Word;
import org.yicun.internal.sentence.Sentence;
import org.yicun.testing.Conll;

class TagNoiseTest {
  @Test
  void trainingSeesForeignTagsAsTheReadingDeliversThem() {
    List<Sentence> source =
        Conll.read(
            Conll.sentence(
                "and/CCONJ/4/cc if/SCONJ/4/mark is/AUX/4/aux go/VERB/0/root in/ADP/4/x"));
    Tagsets tagsets = Tagsets.learn(source);
    List<Word> clean = tagsets.trainingReading().apply(source.get(0).words());
    TagNoise noise = new TagNoise(tagsets, List.of(clean));
    SplittableRandom random = new SplittableRandom(1);
    List<List<Word>> drawn = Stream.generate(() -> noise.apply(clean, random)).limit(500).toList();
    for (String tags : List.of("CONJ ADP VERB VERB ADP", "CCONJ SCONJ VERB VERB ADP")) {
      List<Word> input =
          Stream.of(0, 1, 2, 3, 4)
              .map(i -> Word.of(clean.get(i).form(), tags.split(" ")[i]))
              .toList();
      assertThat(drawn).contains(tagsets.reading(List.of(input)).apply(input));
    }
    assertThat(drawn).filteredOn(clean::equals).hasSizeGreaterThan(300);
  }
}
