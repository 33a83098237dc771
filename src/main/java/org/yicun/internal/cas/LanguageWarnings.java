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

  /** Returns what hands over the warnings about the language, if wanted, and logs all others. */
  public static Consumer<String> orElse(Consumer<String> log) {
    return warning -> {
      Consumer<String> receiver = RECEIVER.get();
      (receiver != null && LanguageCheck.isWarning(warning) ? receiver : log).accept(warning);
    };
  }
}
