package org.yicun.internal.cli;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Flags that make no sense together, or a value out of range. The exit code is 2. */
final class Usage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Usage(@Nullable String message) {
    super(message);
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new Usage(otherwise);
    }
  }

  static int inRange(String flag, int value, int lowest, int highest) {
    require(
        lowest <= value && value <= highest, flag + " must be from " + lowest + " to " + highest);
    return value;
  }

  /** Returns settings that check themselves. */
  static <T> T checked(Supplier<T> settings) {
    try {
      return settings.get();
    } catch (IllegalArgumentException e) {
      throw new Usage(e.getMessage());
    }
  }
}
