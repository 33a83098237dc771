package org.yicun.uima;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.yicun.internal.language.Language;

class PerLanguageTest {
  @Test
  void annotatorDoesNotHoldMoreLanguagesThanTheHeapHasRoomFor() {
    List<String> loads = new ArrayList<>();
    PerLanguage<Boolean> cache = new PerLanguage<>(null, null, loads::add);
    long tooMany = (Runtime.getRuntime().maxMemory() >> 20) / Language.of("x0").megabytes();
    for (int i = 0; i <= tooMany; i++) {
      cache.apply("x" + i);
    }
    loads.clear();
    cache.apply("x" + tooMany);
    cache.apply("x0");
    assertThat(loads).containsExactly("x0");
  }
}
