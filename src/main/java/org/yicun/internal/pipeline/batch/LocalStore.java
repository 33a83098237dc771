package org.yicun.internal.pipeline.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.io.Failures;

/** An output folder on this machine. */
record LocalStore(Path root) implements Records.Store {
  @Override
  public OptionalLong modified(String name) {
    Path file = root.resolve(name);
    return Failures.read(
        file,
        () ->
            Files.isRegularFile(file)
                ? OptionalLong.of(Files.getLastModifiedTime(file).toMillis())
                : OptionalLong.empty());
  }

  @Override
  public Optional<String> read(String name) {
    Path file = root.resolve(name);
    return Failures.read(
        file,
        () ->
            Files.exists(file)
                ? Optional.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                : Optional.empty());
  }

  @Override
  public void write(String name, String text) {
    Path file = root.resolve(name);
    Failures.write(file, () -> Files.createDirectories(Objects.requireNonNull(file.getParent())));
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void rename(String from, String to) {
    Failures.write(root.resolve(to), () -> Files.move(root.resolve(from), root.resolve(to)));
  }

  /** A link stays, since an output is written through it. */
  @Override
  public void delete(String name) {
    Path file = root.resolve(name);
    try {
      if (Files.isRegularFile(file)) {
        Files.delete(file.toRealPath());
      }
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
  }
}
