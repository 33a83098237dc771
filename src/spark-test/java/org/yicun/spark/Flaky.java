package org.yicun.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.util.Progressable;

/**
 * The local disk as {@code elsewhere:}, which only the session's Hadoop settings can open. It fails
 * once at each event that a test plans.
 */
public final class Flaky extends RawLocalFileSystem {
  /** The events that are yet to fail, such as {@code open a.txt} or {@code write FOLDER}. */
  public static final Set<String> PLANNED = ConcurrentHashMap.newKeySet();

  /** The names that files were moved to. */
  public static final List<String> MOVED = new CopyOnWriteArrayList<>();

  private static void failOnce(String event, Path path) throws IOException {
    if (PLANNED.remove(event + " " + path.getName())) {
      throw new IOException("Connection reset");
    }
  }

  @Override
  public URI getUri() {
    return URI.create("elsewhere:///");
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    failOnce("open", file);
    FSDataInputStream bytes = super.open(file, bufferSize);
    return new FSDataInputStream(
        new FSInputStream() {
          @Override
          public int read() throws IOException {
            if (bytes.getPos() > 10) {
              failOnce("read", file);
            }
            return bytes.read();
          }

          @Override
          public void seek(long position) throws IOException {
            bytes.seek(position);
          }

          @Override
          public long getPos() throws IOException {
            return bytes.getPos();
          }

          @Override
          public boolean seekToNewSource(long position) {
            return false;
          }

          @Override
          public void close() throws IOException {
            bytes.close();
          }
        });
  }

  @Override
  public FSDataOutputStream create(
      Path file, boolean overwrite, int size, short copies, long block, Progressable progress)
      throws IOException {
    OutputStream bytes = super.create(file, overwrite, size, copies, block, progress);
    return new FSDataOutputStream(bytes, null) {
      @Override
      public void close() throws IOException {
        super.close();
        failOnce("write", file.getParent());
      }
    };
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    failOnce("rename", to);
    if (PLANNED.remove("race " + to.getName())) {
      // Another attempt has got there first, and S3A reports that so.
      Files.copy(pathToFile(from).toPath(), pathToFile(to).toPath());
      throw new FileAlreadyExistsException(to.toString());
    }
    MOVED.add(to.getName());
    return super.rename(from, to);
  }
}
