package org.yicun.internal.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.util.UUID;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;

/** Hadoop's file systems as the driver has them set up, for use on any machine. */
final class Storage implements Serializable {
  private static final long serialVersionUID = 1L;

  private final SerializableConfiguration configuration;

  /** Writes the content of a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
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

  /** Writes a file that appears whole or not at all. One that an earlier attempt wrote stays. */
  void write(Path file, Content content) {
    Path temporary = child(file.getParent(), ".yicun-" + UUID.randomUUID() + ".tmp");
    try {
      FileSystem system = of(file);
      try {
        try (OutputStream out = system.create(temporary, false)) {
          content.writeTo(out);
        }
        // Renaming to a folder would move the file into it.
        boolean moved = !system.exists(file) && system.rename(temporary, file);
        if (!moved && !system.getFileStatus(file).isFile()) {
          throw new IOException("it is a folder");
        }
      } finally {
        system.delete(temporary, false);
      }
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
  }
}
