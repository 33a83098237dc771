package org.yicun.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What becomes of a file that is replaced, and of the temporary file beside it. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class AtomicFileTest {
  @TempDir private Path folder;

  private List<Path> temporaries() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".tmp")).toList();
    }
  }

  private static String modeOf(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-rw-", "r--r-----", "rwxr-x---"})
  void replacedFileKeepsItsModeAndIsPrivateUntilThen(String mode) throws IOException {
    Path target = Files.writeString(folder.resolve("a"), "old");
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString(mode));
    try (AtomicFile file = AtomicFile.create(target)) {
      file.stream().write('n');
      assertThat(modeOf(temporaries().get(0))).isEqualTo("rw-------");
      assertThat(target).hasContent("old");
      file.commit();
    }
    assertThat(target).hasContent("n");
    assertThat(modeOf(target)).isEqualTo(mode);
    assertThat(temporaries()).isEmpty();
  }

  @Test
  void newFileHasTheUsualMode() throws IOException {
    AtomicFile.write(folder.resolve("a"), new byte[1]);
    assertThat(modeOf(folder.resolve("a")))
        .isEqualTo(modeOf(Files.createFile(folder.resolve("b"))));
  }

  @Test
  void temporaryFileIsRemovedOnlyAfterItsWriterIsKilled() throws Exception {
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Writer.class.getName(),
                folder.resolve("a").toString())
            .start();
    try (AtomicFile own = AtomicFile.create(folder.resolve("b"))) {
      assertThat(writer.getInputStream().read()).isNotNegative();
      own.removeLeftoversBeside();
      assertThat(temporaries()).hasSize(2);
      writer.destroyForcibly().waitFor();
      AtomicFile.checkWritable(folder.resolve("c"));
      assertThat(temporaries()).hasSize(1);
      own.commit();
    } finally {
      writer.destroyForcibly();
    }
    assertThat(temporaries()).isEmpty();
  }

  /** Opens a file, says so, and waits. */
  static final class Writer {
    private Writer() {}

    public static void main(String[] arguments) throws IOException {
      try (AtomicFile file = AtomicFile.create(Path.of(arguments[0]))) {
        System.out.println();
        file.stream().write(System.in.read());
      }
    }
  }
}
