package org.yicun.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;

/**
 * A file that appears whole or not at all. Bytes go to a temporary file beside the target, which
 * {@link #commit} moves into place; closing without a commit leaves the target as it was. A file
 * that is replaced keeps its permissions.
 */
public final class AtomicFile implements AutoCloseable {
  private static final int TRIAL_BYTES = 1 << 20;
  private static final Path FULL_DEVICE = Path.of("/dev/full");

  private final Path name;
  private final Path target;
  private final @Nullable TemporaryFile temporary;
  private final OutputStream stream;

  private AtomicFile(
      Path name, Path target, @Nullable TemporaryFile temporary, OutputStream stream) {
    this.name = name;
    this.target = target;
    this.temporary = temporary;
    this.stream = stream;
  }

  /** Opens the file, so that an unwritable place shows before any long work starts. */
  public static AtomicFile create(Path path) {
    try {
      if (Files.isDirectory(path)) {
        throw new YicunException(path + ": cannot write: it is a folder");
      }
      if (isSpecial(path)) {
        // A device or a named pipe must be written to, not replaced.
        return new AtomicFile(path, path, null, Files.newOutputStream(path));
      }
      Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      TemporaryFile temporary = TemporaryFile.beside(target);
      return new AtomicFile(path, target, temporary, temporary.stream());
    } catch (IOException e) {
      throw Failures.writing(path, e);
    }
  }

  /** Writes a whole file. */
  public static void write(Path path, byte[] content) {
    try (AtomicFile file = create(path)) {
      file.stream.write(content);
      file.commit();
    } catch (IOException e) {
      throw Failures.writing(path, e);
    }
  }

  /**
   * Fails unless the file could be written now, and leaves it as it is. An empty file fits on a
   * full disk, so this tries a megabyte.
   *
   * @return the bytes that are free beside the file, or {@link Long#MAX_VALUE} if that is unknown
   */
  public static long checkWritable(Path path) {
    try {
      if (isSpecial(path) && !isFullDevice(path)) {
        // Its reader would see whatever was tried, and a named pipe would see its end.
        path.getFileSystem().provider().checkAccess(path, AccessMode.WRITE);
        return Long.MAX_VALUE;
      }
      try (AtomicFile file = create(path)) {
        file.removeLeftoversBeside();
        long free = file.temporary == null ? 0 : file.temporary.path().toFile().getUsableSpace();
        // Random bytes, since a file system may compress others to nothing.
        byte[] trial = new byte[TRIAL_BYTES];
        ThreadLocalRandom.current().nextBytes(trial);
        file.stream.write(trial);
        return free > 0 ? free : Long.MAX_VALUE;
      }
    } catch (IOException e) {
      throw Failures.writing(path, e);
    }
  }

  /** Deletes the temporary files that are open, for a command that is being ended. */
  public static void deleteUnfinished() {
    TemporaryFile.deleteOpen();
  }

  /** Deletes the temporary files that a killed process has left in a folder. */
  public static void removeLeftovers(Path folder) {
    TemporaryFile.deleteAbandoned(folder);
  }

  /** Does the same in this file's folder. */
  public void removeLeftoversBeside() {
    if (temporary != null) {
      removeLeftovers(Objects.requireNonNull(target.getParent()));
    }
  }

  /** Tells whether a path is a device or a named pipe. It fails if no file can have its name. */
  private static boolean isSpecial(Path path) throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class).isOther();
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  private static boolean isFullDevice(Path path) throws IOException {
    return Files.exists(FULL_DEVICE) && Files.isSameFile(path, FULL_DEVICE);
  }

  /** Returns the unbuffered stream to write to. Only this class closes it. */
  public OutputStream stream() {
    return stream;
  }

  /** Moves what was written into place. */
  public void commit() {
    try {
      if (temporary == null) {
        stream.close();
      } else {
        temporary.moveTo(target);
      }
    } catch (IOException e) {
      throw Failures.writing(name, e);
    }
  }

  @Override
  public void close() {
    try {
      (temporary == null ? stream : temporary).close();
    } catch (IOException e) {
      throw Failures.writing(name, e);
    }
  }
}
