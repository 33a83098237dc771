package org.yicun.internal.tagset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.data.Word;
import org.yicun.internal.analysis.Models;
import org.yicun.internal.cli.Run;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.ParserModel;
import org.yicun.testing.Conll;

class TagMapTest {
  private static final String TREE_TAGGER =
      "# TreeTagger's tags\nPP\tPRP\nVVZ = VBZ\nSENT=.\n\n#\tSYM\n";

  @TempDir private Path folder;

  private Run parse(String map, String sentence) throws IOException {
    Path file = Files.writeString(folder.resolve("tags.map"), map);
    return Run.withInput(
        Conll.sentence(sentence), "parse", "-p", "arc-eager", "-l", "en", "--tag-map", file);
  }

  @Test
  void mappedAndUnlistedTagsParseLikeTheModelsOwn() throws IOException {
    String mapped = parse(TREE_TAGGER, "She/PP sings/VVZ songs/NNS ./SENT").succeeds();
    assertThat(mapped).contains("sings\tsing\tVVZ");
    assertThat(Conll.arcs(mapped))
        .isEqualTo(Conll.arcs(parse("", "She/PRP sings/VBZ songs/NNS ./.").succeeds()));
  }

  @Test
  void eachTargetGoesToItsLayerAndHidesTheTagThatItReplaces() throws IOException {
    Tagsets english = ((ParserModel) new Models("en").load(ModelKind.ARC_EAGER)).tagsets();
    TagMap map =
        TagMap.load(Files.writeString(folder.resolve("m"), "NN VBD VERB\nx,NOUN").toString());
    assertThat(map.apply(Word.of("ran", null, "NN"), english))
        .isEqualTo(Word.of("ran", "VERB", "VBD"));
    assertThat(map.apply(Word.of("cat", "ADJ", "x"), english))
        .isEqualTo(Word.of("cat", "NOUN", null));
  }

  @Test
  void mistakesNameTheLine() throws IOException {
    parse("a NOUN\nb\n", "x/a").failsWith("tags.map:2:", "expected your tag");
    parse("a NOUN\nb VERB\na VERB\n", "x/a").failsWith("tags.map:3:", "line 1");
    parse("a NOUN\nb VERBE\n", "x/a").failsWith("tags.map:2:", "'VERBE'", "'NOUN'");
    parse("a NOUN\n", "x/a y/q z/q").failsWith("wrong tagset", "'q'");
  }
}
