package org.yicun.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yicun.data.YicunException;
import org.yicun.internal.language.Language;

class LanguageCacheTest {
  private final List<String> loads = new ArrayList<>();

  private LanguageCache<String> cache(LanguageCache.Budget budget) {
    return new LanguageCache<>(
        code -> {
          loads.add(code);
          if (code.equals("qq")) {
            throw new YicunException("no such language");
          }
          return code;
        },
        budget);
  }

  private static LanguageCache.Budget roomFor(int languages) {
    return new LanguageCache.Budget((long) languages * Language.of("xa").megabytes());
  }

  @Test
  void languageThatWasUsedLongestAgoMakesRoom() {
    Stream.of("xa", "xb", "xa", "xc", "xa", "xb").forEach(cache(roomFor(2))::apply);
    assertThat(loads).containsExactly("xa", "xb", "xc", "xb");
  }

  @Test
  void cachesShareTheirRoomAndCountALanguageOnce() {
    LanguageCache.Budget budget = roomFor(2);
    LanguageCache<String> taggers = cache(budget);
    LanguageCache<String> parsers = cache(budget);
    Stream.of("xa", "xb", "xa", "xb").map(taggers).forEach(parsers::apply);
    assertThat(loads).hasSize(4);
    taggers.apply("xc");
    loads.clear();
    Stream.of("xb", "xa").forEach(parsers::apply);
    assertThat(loads).containsExactly("xa");
  }

  @Test
  void languageStaysEvenIfItIsOverTheBudget() {
    Stream.of("xa", "xa").forEach(cache(roomFor(0))::apply);
    assertThat(loads).hasSize(1);
  }

  @Test
  void failedLoadIsTriedAgainAndTakesNoRoom() {
    LanguageCache<String> cache = cache(roomFor(2));
    cache.apply("xa");
    assertThatThrownBy(() -> cache.apply("qq")).hasMessage("no such language");
    assertThatThrownBy(() -> cache.apply("qq")).hasMessage("no such language");
    Stream.of("xb", "xa").forEach(cache::apply);
    assertThat(loads).containsExactly("xa", "qq", "qq", "xb");
  }
}
