package org.yicun.internal.language;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Properties;
import java.util.Set;

/**
 * The scripts that a language is written in.
 *
 * @param own the scripts that any text in it has, or none if they are not known
 * @param borrowed the scripts that a text may have any amount of, beside its own
 * @param share the least share of the own scripts among the letters that are not borrowed
 */
public record Scripts(Set<UnicodeScript> own, Set<UnicodeScript> borrowed, double share) {
  /** So few letters in a borrowed script may be a name. */
  private static final int FEWEST_BORROWED = 12;

  /** Even a manual that is mostly commands has this share of its own letters. */
  private static final double LEAST_OWN = 0.02;

  /** Reads the settings {@code scripts}, {@code borrowedScripts} and {@code scriptShare}. */
  static Scripts of(Properties settings) {
    return new Scripts(
        named(Language.names(settings, "scripts")),
        named(Language.names(settings, "borrowedScripts")),
        Double.parseDouble(settings.getProperty("scriptShare", "0.5")));
  }

  private static Set<UnicodeScript> named(List<String> names) {
    return Set.copyOf(names.stream().map(UnicodeScript::forName).toList());
  }

  /** Tells whether letters in these scripts could be a text in the language. */
  boolean allow(List<UnicodeScript> letters) {
    long inOwn = letters.stream().filter(own::contains).count();
    long counted = letters.stream().filter(script -> !borrowed.contains(script)).count();
    boolean onlyBorrowed = letters.size() >= FEWEST_BORROWED && inOwn < LEAST_OWN * letters.size();
    return own.isEmpty() || (inOwn >= share * counted && !onlyBorrowed);
  }
}
