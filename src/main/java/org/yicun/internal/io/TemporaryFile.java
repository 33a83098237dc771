package org.yicun.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A hidden file that is to take another's place. Its writer holds a lock on it, which the system
 * frees however that process ends, so one without a lock is abandoned.
 *
 * @param lock holds the lock; unlike a {@code FileChannel}, no interrupt closes it
 */
record TemporaryFile(Path path, AsynchronousFileChannel lock, OutputStream stream)
    implements Closeable {
  /** This process's own, by their names. Closing a file again would free its lock. */
  private static final Map<Path, Path> OPEN = new ConcurrentHashMap<>();

  /** The byte that is locked. On Windows, a lock on the content would keep the stream out. */
  private static final long LOCKED_BYTE = Long.MAX_VALUE - 1;

  private static final FileAttribute<?> PRIVATE =
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

  /** Creates an empty file in a target's folder. It is private if the target may be. */
  static TemporaryFile beside(Path target) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path path = target.resolveSibling(".yicun-" + unique + ".tmp");
    OPEN.put(path.getFileName(), path);
    AsynchronousFileChannel lock = null;
    TemporaryFile file = null;
    try {
      lock =
          AsynchronousFileChannel.open(
              path,
              Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
              null,
              hasPermissions(target) ? new FileAttribute<?>[] {PRIVATE} : new FileAttribute<?>[0]);
      if (!holds(lock) || !Files.exists(path)) {
        // Another process took it for abandoned, in the moment before it was locked.
        return beside(target);
      }
      file = new TemporaryFile(path, lock, Files.newOutputStream(path, StandardOpenOption.WRITE));
      return file;
    } finally {
      if (file == null) {
        delete(path);
        if (lock != null) {
          lock.close();
        }
      }
    }
  }

  private static boolean hasPermissions(Path file) {
    return Files.exists(file)
        && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
  }

  private static boolean holds(AsynchronousFileChannel channel) {
    try {
      return channel.tryLock(LOCKED_BYTE, 1, false) != null;
    } catch (IOException noLocks) {
      // Then no other process gets one either, and none deletes the file.
      return true;
    }
  }

  /** Takes a target's place in one step, and keeps the lock until then. */
  void moveTo(Path target) throws IOException {
    boolean replaces = Files.exists(target);
    if (replaces) {
      // The old file goes only when the new one is on the disk.
      lock.force(false);
      if (hasPermissions(target)) {
        copyPermissions(Files.readAttributes(target, PosixFileAttributes.class));
      }
    }
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    try {
      stream.close();
    } catch (IOException e) {
      // A network drive may tell only now that it is full.
      if (!replaces) {
        Files.deleteIfExists(target);
      }
      throw e;
    }
  }

  private void copyPermissions(PosixFileAttributes old) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    PosixFileAttributes own = view.readAttributes();
    String mode = PosixFilePermissions.toString(old.permissions());
    if (!own.group().equals(old.group()) && !succeeds(() -> view.setGroup(old.group()))) {
      // The new group gets no more than everyone had.
      mode = mode.substring(0, 3) + mode.substring(6).repeat(2);
    }
    Set<PosixFilePermission> permissions = PosixFilePermissions.fromString(mode);
    // Some file systems have no modes, and only root gives a file away.
    succeeds(() -> view.setPermissions(permissions));
    if (!own.owner().equals(old.owner())) {
      succeeds(() -> view.setOwner(old.owner()));
    }
  }

  private interface Change {
    void make() throws IOException;
  }

  private static boolean succeeds(Change change) {
    try {
      change.make();
      return true;
    } catch (IOException | DirectoryIteratorException | OverlappingFileLockException e) {
      return false;
    }
  }

  /** Deletes the file, unless it has been moved. */
  @Override
  public void close() throws IOException {
    try (lock) {
      stream.close();
    } finally {
      delete(path);
    }
  }

  private static void delete(Path path) {
    if (succeeds(() -> Files.deleteIfExists(path))) {
      OPEN.remove(path.getFileName());
    }
  }

  /** Deletes those that this process has open. */
  static void deleteOpen() {
    OPEN.values().forEach(TemporaryFile::delete);
  }

  /** Deletes those in a folder that no process is writing, as far as that is allowed. */
  static void deleteAbandoned(Path folder) {
    succeeds(
        () -> {
          try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".yicun-*.tmp")) {
            files.forEach(file -> succeeds(() -> deleteIfAbandoned(file)));
          }
        });
  }

  private static void deleteIfAbandoned(Path file) throws IOException {
    if (!OPEN.containsKey(file.getFileName())
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      try (var channel = AsynchronousFileChannel.open(file, StandardOpenOption.READ)) {
        if (channel.tryLock(LOCKED_BYTE, 1, true) != null) {
          Files.delete(file);
        }
      }
    }
  }
}
