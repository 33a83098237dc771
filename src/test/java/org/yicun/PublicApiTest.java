package org.yicun;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
  /** Each file lists one release, and is never edited. A missing line is a broken promise. */
  @Test
  void everythingThatAReleaseHadIsStillThere() throws Exception {
    Set<String> now = PublicApi.list();
    boolean hasSpark = TextParser.class.getResource("spark/ParseJob.class") != null;
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/api"))) {
      List<Path> releases = files.toList();
      assertThat(releases).isNotEmpty();
      for (Path release : releases) {
        assertThat(Files.readAllLines(release))
            .as("what is gone since %s", release.getFileName())
            .isNotEmpty()
            .filteredOn(line -> hasSpark || !line.matches("(org.yicun.|command )spark.*"))
            .filteredOn(line -> !now.contains(line))
            .isEmpty();
      }
    }
  }

  @Test
  void everyFlagIsInATest() throws Exception {
    StringBuilder tests = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      for (Path file : files.filter(f -> f.toString().endsWith("Test.java")).toList()) {
        tests.append(Files.readString(file));
      }
    }
    Set<String> tested =
        Pattern.compile("--[a-z0-9-]+")
            .matcher(tests)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    assertThat(PublicApi.list().stream().filter(line -> line.matches("command .*: --.*")))
        .isNotEmpty()
        .filteredOn(line -> !tested.contains(line.substring(line.lastIndexOf(' ') + 1)))
        .isEmpty();
  }
}
