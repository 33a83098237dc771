package org.yicun.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.yicun.internal.modelfile.ModelKind;

class PipelineProgressTest {
  private static long minutesLeftAfterFirstStep(long minutes) {
    List<String> lines = new ArrayList<>();
    AtomicLong clock = new AtomicLong();
    PipelineProgress progress =
        new PipelineProgress(
            lines::add, Set.of(ModelKind.SEGMENTER, ModelKind.HIGH_ORDER), 1000, clock::get);
    progress.begin(ModelKind.SEGMENTER);
    clock.set(minutes * 60_000_000_000L);
    progress.begin(ModelKind.HIGH_ORDER);
    assertThat(lines.get(1)).startsWith("step 2 of 2: the tagger and the parser (about ");
    return Long.parseLong(lines.get(1).replaceAll(".*about (\\d+) min.*", "$1"));
  }

  @Test
  void estimateFollowsTheMeasuredPace() {
    long left = minutesLeftAfterFirstStep(10);
    assertThat(minutesLeftAfterFirstStep(30)).isBetween(3 * left - 2, 3 * left + 2);
  }
}
