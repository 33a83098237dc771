package org.yicun.internal.learn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yicun.internal.learn.Progress;
import org.yicun.internal.learn.TrainingOptions;
import org.yicun.internal.learn.network.PositionScorer.Scores;

class NetworkTrainerTest {
  private static final TrainingOptions OPTIONS = new TrainingOptions.Builder().threads(1).build();
  private static final Examples GOLD = Examples.of(ToyTask.examples(40, 1, false));
  private static final Examples SILVER = Examples.of(ToyTask.examples(400, 2, false));
  private static final List<Example> DEV = ToyTask.examples(30, 3, false);

  @Test
  void learnsFromSilverWhatTheGoldIsTooSmallFor() {
    Examples gold = Examples.of(ToyTask.examples(2, 1, false));
    NetworkTrainer<Scores> trainer = ToyTask.trainer(4, OPTIONS, Progress.SILENT);
    assertThat(ToyTask.accuracy(trainer.train(gold, Examples.NONE, null), DEV)).isLessThan(0.6);
    assertThat(ToyTask.accuracy(trainer.train(gold, SILVER, null), DEV)).isGreaterThan(0.97);
  }

  @Test
  void learnsFromOutsideVectorsOfAnyScale() {
    Network<Scores> network =
        ToyTask.trainer(3, OPTIONS.toBuilder().vectors(new ToyVectors()).build(), Progress.SILENT)
            .train(Examples.of(ToyTask.examples(300, 1, true)), Examples.NONE, null);
    assertThat(network.encoderChecksum()).isEqualTo("toy");
    assertThat(ToyTask.accuracy(network, ToyTask.examples(30, 3, true))).isGreaterThan(0.97);
  }

  @Test
  void anyNumberOfThreadsGivesTheSameWeights() {
    List<byte[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 2, 5}) {
      NetworkTrainer<Scores> trainer =
          ToyTask.trainer(2, OPTIONS.toBuilder().threads(threads).build(), Progress.SILENT);
      results.add(ToyTask.bytes(trainer.train(GOLD, SILVER, null)));
    }
    assertThat(results).allSatisfy(bytes -> assertThat(bytes).isEqualTo(results.get(0)));
  }

  @Test
  void keepsTheEpochThatScoresBest() {
    List<byte[]> seen = new ArrayList<>();
    Network<Scores> kept =
        ToyTask.trainer(3, OPTIONS, Progress.SILENT)
            .train(
                GOLD,
                Examples.NONE,
                network -> {
                  seen.add(ToyTask.bytes(network));
                  return seen.size() == 2 ? 1 : 0;
                });
    assertThat(ToyTask.bytes(kept)).isEqualTo(seen.get(1)).isNotEqualTo(seen.get(2));
  }

  private static byte[] train(
      TrainingOptions options, Examples gold, int killAt, List<String> notes) {
    Progress progress =
        new Progress() {
          private int steps;

          @Override
          public void note(String line) {
            notes.add(line);
          }

          @Override
          public void step() {
            if (++steps == killAt) {
              throw new CancellationException();
            }
          }
        };
    NetworkTrainer<Scores> trainer = ToyTask.trainer(3, options, progress);
    return ToyTask.bytes(
        new TrainingRun<>(
                trainer,
                trainer.untrained(gold, Map.of()),
                gold,
                Examples.NONE,
                network -> ToyTask.accuracy(network, DEV),
                Duration.ZERO)
            .run());
  }

  @Test
  void killedRunResumesToTheSameWeights(@TempDir Path folder) {
    List<String> whole = new ArrayList<>();
    byte[] expected = train(OPTIONS, GOLD, 0, whole);
    TrainingOptions options = OPTIONS.toBuilder().checkpoints(folder.resolve("state")).build();
    assertThatThrownBy(() -> train(options, GOLD, 6, new ArrayList<>()))
        .isInstanceOf(CancellationException.class);
    List<String> notes = new ArrayList<>();
    assertThat(train(options.toBuilder().threads(2).build(), GOLD, 0, notes)).isEqualTo(expected);
    assertThat(notes.get(0)).startsWith("resuming from");
    assertThat(notes.subList(1, notes.size())).isEqualTo(whole.subList(1, 3));
  }

  @Test
  void frozenCheckpointIsResumed(@TempDir Path folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/frozen/v2/checkpoints"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    List<String> notes = new ArrayList<>();
    train(OPTIONS.toBuilder().checkpoints(folder).build(), GOLD, 0, notes);
    assertThat(notes.get(0)).startsWith("resuming from");
  }

  @Test
  void checkpointOfOtherDataIsNotResumed(@TempDir Path folder) {
    TrainingOptions options = OPTIONS.toBuilder().checkpoints(folder).build();
    train(options, Examples.of(ToyTask.examples(40, 9, false)), 0, new ArrayList<>());
    List<String> notes = new ArrayList<>();
    assertThat(train(options, GOLD, 0, notes))
        .isEqualTo(train(OPTIONS, GOLD, 0, new ArrayList<>()));
    assertThat(notes.get(0)).endsWith("starting afresh");
  }

  @Test
  void epochsHaveTheGoldTwiceAndTheSilverOnceButTheLastIsMostlyGold() {
    Schedule schedule = new Schedule(GOLD, SILVER, 2, 80);
    int[][] counts = new int[2][schedule.size()];
    for (int epoch = 1; epoch <= 2; epoch++) {
      for (int[] step : schedule.steps(epoch, new SplittableRandom(epoch))) {
        for (int example : step) {
          counts[epoch - 1][example]++;
        }
      }
      assertThat(Arrays.copyOf(counts[epoch - 1], GOLD.size())).containsOnly(2);
    }
    assertThat(Arrays.copyOfRange(counts[0], GOLD.size(), schedule.size())).containsOnly(1);
    assertThat(Arrays.stream(counts[1]).skip(GOLD.size()).sum()).isBetween(10, 30);
    assertThat(schedule.done(1, 1)).isEqualTo(schedule.done(2, 0));
    assertThat(schedule.done(2, 1)).isEqualTo(1);
  }
}
