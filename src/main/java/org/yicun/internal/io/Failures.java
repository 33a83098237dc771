package org.yicun.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.yicun.data.YicunException;

/** Builds error messages, with the file and line. */
public final class Failures {
  /** Ends a message about an input that may have been taken for the wrong format. */
  public static final String IF_TEXT = "; if this is running text, add --input-format text";

  private static final int LONGEST_QUOTE = 40;

  /** Work on a file. */
  @FunctionalInterface
  public interface Work<T> {
    /** Does the work, and returns its result. */
    T get() throws IOException;
  }

  private Failures() {}

  /** Returns the result of some work, or fails as {@link #reading} says. */
  public static <T> T read(Object file, Work<T> work) {
    try {
      return work.get();
    } catch (IOException e) {
      throw reading(file, e);
    }
  }

  /** Returns the result of some work, or fails as {@link #writing} says. */
  public static <T> T write(Object file, Work<T> work) {
    try {
      return work.get();
    } catch (IOException e) {
      throw writing(file, e);
    }
  }

  /** Returns an error that points at a line of a file. */
  public static YicunException at(String file, long line, String cause) {
    return new YicunException(file + ":" + line + ": " + cause);
  }

  /** Returns the error for a file that could not be read. */
  public static YicunException reading(Object file, IOException cause) {
    return new YicunException(file + ": cannot read: " + reason(cause), cause);
  }

  /** Returns the error for a file that could not be written. */
  public static YicunException writing(Object file, IOException cause) {
    return new YicunException(file + ": cannot write: " + reason(cause), cause);
  }

  /** Closes a stream that a failure has made useless, and returns the failure. */
  public static YicunException afterClosing(Closeable stream, YicunException failure) {
    try {
      stream.close();
    } catch (IOException another) {
      failure.addSuppressed(another);
    }
    return failure;
  }

  /** Quotes a piece of the input, cut to a length that fits a message. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
    String shown = cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + (cut ? "...'" : "'");
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return Objects.requireNonNullElse(cause.getMessage(), "the file ends too early");
  }
}
