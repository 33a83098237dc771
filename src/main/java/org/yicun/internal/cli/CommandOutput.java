package org.yicun.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Pipes;

/** The UTF-8 result of a command: standard output, or a file that appears whole or not at all. */
final class CommandOutput implements AutoCloseable {
  /** The reader of standard output has left, as {@code head} does. That is no error. */
  static final class ClosedPipeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final int GZIP_BUFFER = 1 << 16;

  private final String name;
  private final @Nullable AtomicFile file;
  private final OutputStream stream;

  /** Opens a file, or standard output for null or {@code -}. */
  CommandOutput(@Nullable Path path, Console console) {
    this.file = path == null || path.toString().equals("-") ? null : AtomicFile.create(path);
    this.name = file == null ? "<stdout>" : String.valueOf(path);
    this.stream = file == null ? console.out() : compressedIfNamedSo(file);
    if (file != null) {
      file.removeLeftoversBeside();
    }
  }

  private OutputStream compressedIfNamedSo(AtomicFile target) {
    try {
      return name.endsWith(".gz")
          ? new GZIPOutputStream(target.stream(), GZIP_BUFFER)
          : target.stream();
    } catch (IOException e) {
      throw Failures.afterClosing(target::close, Failures.writing(name, e));
    }
  }

  void write(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  void write(byte[] bytes) {
    try {
      stream.write(bytes);
    } catch (IOException e) {
      if (Pipes.isClosed(e)) {
        throw new ClosedPipeException();
      }
      throw Failures.writing(name, e);
    }
  }

  /** Returns a stream that writes here, and fails as {@link #write} does. */
  OutputStream asStream() {
    return new OutputStream() {
      @Override
      public void write(int value) {
        CommandOutput.this.write(new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int start, int length) {
        CommandOutput.this.write(Arrays.copyOfRange(bytes, start, start + length));
      }
    };
  }

  /** Marks the output as complete. */
  void commit() {
    if (file != null) {
      try {
        if (stream instanceof GZIPOutputStream compressed) {
          compressed.finish();
        }
      } catch (IOException e) {
        throw Failures.writing(name, e);
      }
      file.commit();
    }
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
