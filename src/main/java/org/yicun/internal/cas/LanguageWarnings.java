package org.yicun.internal.cas;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.yicun.internal.language.LanguageCheck;

/**
 * Carries the annotators' warnings of a wrong language to a batch run, for its summary. UIMA gives
 * them no way back but the CAS, which is the user's, so they go by the thread.
 */
public final class LanguageWarnings {
  private static final ThreadLocal<Consumer<String>> RECEIVER = new ThreadLocal<>();

  private LanguageWarnings() {}

  /** Does some work, during which such warnings go to a receiver and not to the log. */
  public static <T> T collecting(Consumer<String> receiver, Supplier<T> work) {
    RECEIVER.set(receiver);
    try {
      return work.get();
    } finally {
      RECEIVER.remove();
    }
  }

  /** Hands over a warning if it is about the language and is wanted, and tells whether it was. */
  public static boolean offer(String warning) {
    Consumer<String> receiver = RECEIVER.get();
    boolean wanted = receiver != null && LanguageCheck.isWarning(warning);
    if (wanted) {
      receiver.accept(warning);
    }
    return wanted;
  }
}
