package org.yicun.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.language.Detector;

class DetectorTrainerTest {
  private final Random random = new Random(1);

  private List<String> words(int count, String syllables) {
    String[] parts = syllables.split(" ", -1);
    return Stream.generate(
            () ->
                String.join(
                    "",
                    random
                        .ints(1 + random.nextInt(4), 0, parts.length)
                        .mapToObj(i -> parts[i])
                        .toList()))
        .limit(count)
        .toList();
  }

  @Test
  void weightsAddUpToTheProbabilityThatBackingOffGives() {
    LetterModel model =
        new LetterModel(words(500, "ka lo mi tra ne us"), new int[] {20, 30, 40, 40}, 1e-5);
    Map<String, Double> weights = model.weights();
    for (String word : words(100, "ka lo tra z q mi")) {
      String letters = " " + word + " ";
      double sum = model.wordWeight() + (word.length() + 1) * model.letterWeight();
      for (int end = 2; end <= letters.length(); end++) {
        for (int begin = Math.max(0, end - Detector.ORDER); begin < end; begin++) {
          sum += weights.getOrDefault(letters.substring(begin, end), 0.0);
        }
      }
      assertThat(sum).isCloseTo(model.score(word), within(1e-9));
    }
  }

  @Test
  void learnsTwoLanguagesWithTheSameLetters(@TempDir Path folder) throws IOException {
    Files.write(
        Files.createDirectory(folder.resolve("own")).resolve("xa.txt"), words(2000, "ka lo mi tu"));
    Files.write(
        Files.createDirectory(folder.resolve("other")).resolve("xb.txt"),
        words(2000, "ko la mu ti"));
    byte[] file = DetectorTrainer.train(folder);
    Detector detector = new Detector(file);
    assertThat(detector.read("kalomitulo mimikatutu").best()).isEqualTo("xa");
    assertThat(detector.read("kolamutila mumukotiti").best()).isEqualTo("xb");
    assertThat(detector.read("καλημέρα κόσμε").best()).isEqualTo(Detector.UNKNOWN);
    assertThat(DetectorTrainer.train(folder)).isEqualTo(file);
  }
}
