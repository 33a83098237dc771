package org.yicun.uima;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.uima.cas.CAS;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Locations;

/**
 * What an annotator loads for each document's language, unless its parameters settle the choice.
 */
final class PerLanguage<T> implements Function<@Nullable String, T> {
  private final @Nullable String language;
  private final boolean isOneFile;
  private final Function<String, T> loader;
  private final Map<String, T> loaded = new HashMap<>();

  /** Takes the parameters for the language and the location, either of which may be unset. */
  PerLanguage(@Nullable String language, @Nullable String location, Function<String, T> loader) {
    this.isOneFile = location != null && !Locations.needsLanguage(location);
    this.language = language == null && isOneFile ? "" : language;
    this.loader = loader;
  }

  /** Loads at once what no document can change, so that a mistake shows at the start. */
  void loadIfSettled() {
    if (language != null) {
      loaded.put(language, apply(language));
    }
  }

  @Override
  public T apply(@Nullable String documentLanguage) {
    String wanted = language == null ? Objects.requireNonNullElse(documentLanguage, "") : language;
    if (!isOneFile && (wanted.isEmpty() || wanted.equals(CAS.DEFAULT_LANGUAGE_NAME))) {
      throw new YicunException(
          "the language is not set; set it in the CAS (--language), or set the parameter"
              + " 'language' or 'modelLocation'");
    }
    return loaded.computeIfAbsent(wanted, loader);
  }

  /** Lets go of what was loaded. */
  void release() {
    loaded.clear();
  }
}
