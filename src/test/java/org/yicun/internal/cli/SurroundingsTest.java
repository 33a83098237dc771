package org.yicun.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yicun.testing.Conll;

/** Pipes, disks and locales. */
class SurroundingsTest {
  private static final Path MODEL =
      Path.of("src/test/resources/frozen/v1/arc-eager.yicun").toAbsolutePath();
  private static final Path INPUT =
      Path.of("src/test/resources/frozen/input.conllu").toAbsolutePath();

  @TempDir private Path folder;

  /** Prepares a script in which {@code yicun} is a Java of its own, in the C locale. */
  private ProcessBuilder shell(String script) throws IOException {
    String yicun =
        "yicun() { \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"; }\n";
    Files.writeString(folder.resolve("script"), yicun + script);
    ProcessBuilder builder = new ProcessBuilder("sh", "script").directory(folder.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "CLASSPATH", System.getProperty("java.class.path"),
                "MODEL", MODEL.toString(),
                "INPUT", INPUT.toString(),
                "LC_ALL", "C"));
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return builder;
  }

  private static String text(InputStream stream) throws IOException {
    return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "parse --model \"$MODEL\" \"$INPUT\""})
  @EnabledOnOs(OS.LINUX)
  void closedPipeIsQuietInAnotherLanguage(String command) throws IOException, InterruptedException {
    Process process =
        shell("read -r go; export LC_ALL=C.UTF-8 LANGUAGE=de; yicun " + command).start();
    process.getInputStream().close();
    process.getOutputStream().close();
    assertThat(text(process.getErrorStream())).isEmpty();
    assertThat(process.waitFor()).isZero();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void chineseNamesWorkInTheCLocale() throws IOException {
    String script =
        """
        mkdir 语料 && cd 语料 && echo '猫/NOUN' > '输入 1%+.txt'
        yicun parse --model "$MODEL" '输入 1%+.txt' -o 输出 && cat 输出
        yicun parse --model "$MODEL" 没有; echo $?
        cd .. && rm -r 语料
        """;
    assertThat(text(shell(script).redirectErrorStream(true).start().getInputStream()))
        .isEqualTo(
            Conll.sentence("猫/NOUN/0/root")
                + "yicun: 没有: cannot read: no such file or folder\n1\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fullDiskIsFoundBeforeTheTreebankIsRead() throws IOException {
    Path broken = Files.writeString(folder.resolve("train"), "not a treebank");
    Run.of("train", "arc-eager", "--train", broken, "--model", "/dev/full")
        .failsWith("/dev/full: cannot write");
    // A limit on the size of files lets an empty one through, as a full disk does.
    Process limited =
        shell("ulimit -f 100; yicun train arc-eager --train train --model model").start();
    assertThat(text(limited.getErrorStream())).startsWith("yicun: model: cannot write");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("train", "script");
  }

  @Test
  void impossibleModelFileIsFoundBeforeTheTreebankIsRead() throws IOException {
    Path broken = Files.writeString(folder.resolve("train"), "not a treebank");
    for (Path model :
        List.of(
            folder.resolve("no/model"),
            broken.resolve("model"),
            folder.resolve("m".repeat(300)),
            folder)) {
      Run.of("train", "arc-eager", "--train", broken, "--model", model)
          .failsWith(model + ": cannot write");
    }
  }
}
