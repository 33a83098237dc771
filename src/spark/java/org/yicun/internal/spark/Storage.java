package org.yicun.internal.spark;

import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;

/** Hadoop's file systems as the driver has them set up, for use on any machine. */
final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SerializableConfiguration configuration;

  /** Writes the content of a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** A call of the file system. */
  @FunctionalInterface
  interface Operation<T> {
    T run() throws IOException;
  }

  Storage(SparkSession spark) {
    this.configuration = new SerializableConfiguration(spark.sparkContext().hadoopConfiguration());
  }

  /** Returns the absolute form of a path or URI that a user gave. */
  Path resolve(String location) {
    try {
      Path path = new Path(location);
      return of(path).makeQualified(path);
    } catch (IOException | IllegalArgumentException e) {
      throw new YicunException(location + ": not a usable path: " + e.getMessage(), e);
    }
  }

  /** Returns a path's file system, without the checksum file that Hadoop puts beside local ones. */
  FileSystem of(Path path) throws IOException {
    FileSystem system = path.getFileSystem(configuration.value());
    return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
  }

  /** Returns a path within a folder. A colon in the name does not start a scheme. */
  static Path child(Path folder, String relative) {
    return new Path(folder, new Path(null, null, "./" + relative));
  }

  /** Returns a path as one of this machine, or null if it is on another file system. */
  static java.nio.file.@Nullable Path local(Path path) {
    URI uri = path.toUri();
    return "file".equals(uri.getScheme()) ? java.nio.file.Path.of(uri.getPath()) : null;
  }

  /**
   * Runs an operation of the file system.
   *
   * @param problem how a message starts, such as "a.txt: cannot read"
   * @throws YicunException if the operation fails for good, as on a file that is absent or
   *     forbidden
   * @throws StorageFailure if it fails otherwise
   */
  static <T> T attempt(String problem, Operation<T> operation) {
    try {
      return operation.run();
    } catch (YicunException | StorageFailure e) {
      throw e;
    } catch (IOException | RuntimeException | FSError e) {
      throw StorageFailure.of(problem, e);
    }
  }

  /** Opens a file. Its errors are unchecked, so no reader takes one for damage to the content. */
  InputStream open(Path file, String name) {
    String problem = name + ": cannot read";
    return new FilterInputStream(attempt(problem, () -> of(file).open(file))) {
      @Override
      public int read() {
        return attempt(problem, in::read);
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        return attempt(problem, () -> in.read(bytes, offset, length));
      }

      @Override
      public long skip(long count) {
        return attempt(problem, () -> in.skip(count));
      }

      @Override
      public int available() {
        return attempt(problem, in::available);
      }

      @Override
      public void close() {
        attempt(problem, () -> closed(in));
      }
    };
  }

  private static InputStream closed(InputStream stream) throws IOException {
    stream.close();
    return stream;
  }

  /** Returns a file's status, if there is such a file or folder. */
  Optional<FileStatus> status(Path file) {
    return attempt(
        file + ": cannot read",
        () -> {
          try {
            return Optional.of(of(file).getFileStatus(file));
          } catch (FileNotFoundException e) {
            return Optional.empty();
          }
        });
  }

  /** Deletes a file, if there is one. */
  void delete(Path file) {
    attempt(
        file + ": cannot delete",
        () -> {
          boolean isFile = status(file).filter(FileStatus::isFile).isPresent();
          if (isFile && !of(file).delete(file, false) && status(file).isPresent()) {
            throw new IOException("the file system refused");
          }
          return file;
        });
  }

  /**
   * Moves a file into place. One that is there already, from another attempt of the task, stays.
   */
  void move(Path from, Path to) {
    attempt(
        to + ": cannot write",
        () -> {
          // Renaming to a folder would move the file into it.
          boolean moved = status(to).isEmpty() && rename(from, to);
          if (!moved
              && !status(to).orElseThrow(() -> new IOException("renaming failed")).isFile()) {
            throw new YicunException(to + ": cannot write: it is a folder");
          }
          return to;
        });
  }

  /** A store such as S3A copies and deletes, and fails if another attempt got there meanwhile. */
  private boolean rename(Path from, Path to) throws IOException {
    try {
      return of(to).rename(from, to);
    } catch (IOException e) {
      Optional<Long> length = status(from).map(FileStatus::getLen);
      if (length.isPresent() && length.equals(status(to).map(FileStatus::getLen))) {
        return false;
      }
      throw e;
    }
  }

  /** Writes a file that appears whole or not at all, as {@link #move} does. */
  void write(Path file, Content content) {
    Path temporary = child(file.getParent(), ".yicun-" + UUID.randomUUID() + ".tmp");
    try {
      attempt(
          file + ": cannot write",
          () -> {
            try (OutputStream out = of(file).create(temporary, false)) {
              content.writeTo(out);
            }
            return temporary;
          });
      move(temporary, file);
    } finally {
      delete(temporary);
    }
  }
}
