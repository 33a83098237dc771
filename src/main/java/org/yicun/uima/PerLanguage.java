package org.yicun.uima;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.analysis.LanguageCache;
import org.yicun.internal.cas.CasLanguages;
import org.yicun.internal.io.Locations;

/**
 * What an annotator loads for each document's language, unless its parameters settle the choice.
 */
final class PerLanguage<T> implements Function<@Nullable String, T> {
  private final @Nullable String language;
  private final boolean isOneFile;
  private final Function<String, T> loader;
  private final LanguageCache<T> byDocument;
  private @Nullable T settled;

  /** Takes the parameters for the language and the location, either of which may be unset. */
  PerLanguage(@Nullable String language, @Nullable String location, Function<String, T> loader) {
    this.isOneFile = location != null && !Locations.needsLanguage(location);
    this.language = language == null && isOneFile ? "" : language;
    this.loader = loader;
    this.byDocument = new LanguageCache<>(loader);
  }

  /** Loads at once what no document can change, so that a mistake shows at the start. */
  void loadIfSettled() {
    if (language != null) {
      settled = apply(language);
    }
  }

  @Override
  public T apply(@Nullable String documentLanguage) {
    if (settled != null) {
      return settled;
    }
    String wanted = Objects.requireNonNullElse(language == null ? documentLanguage : language, "");
    if (!isOneFile && !CasLanguages.isSet(wanted)) {
      throw new YicunException(
          "the language is not set; set it in the CAS (--language), run LanguageIdentifier first,"
              + " or set the parameter 'language' or 'modelLocation'");
    }
    return language == null ? byDocument.apply(wanted) : loader.apply(wanted);
  }

  /** Lets go of what was loaded. */
  void release() {
    settled = null;
    byDocument.clear();
  }
}
