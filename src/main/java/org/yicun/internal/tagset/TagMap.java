package org.yicun.internal.tagset;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.Word;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.LineReader;
import org.yicun.internal.io.Locations;

/**
 * Translates another tagger's tags into a model's. In the file, a line holds a tag and then one or
 * two of the model's, separated by white space or {@code =}. A tag that is not listed stays. A line
 * for {@code word/TAG} holds for that word alone.
 *
 * @param title the comment on the first line, which names the tagset
 */
public record TagMap(String name, String title, Map<String, Targets> entries) {
  /** Changes nothing. */
  public static final TagMap NONE = new TagMap("", "", Map.of());

  private static final int MOST_LINES = 100_000;
  private static final Pattern JOINED = Pattern.compile("(.+)[=,;](.+)");

  private record Targets(List<String> tags, long line) {}

  /**
   * Reads a map from a path, a {@code file:} URI or a {@code classpath:} resource; null is none.
   */
  public static TagMap load(@Nullable String location) {
    if (location == null) {
      return NONE;
    }
    Map<String, Targets> entries = new LinkedHashMap<>();
    String title = "";
    try (LineReader lines =
        LineReader.open(location, Locations.open(Locations.resolve(location)), null)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (lines.lineNumber() > MOST_LINES) {
          throw lines.error("the tag map is over the limit of " + MOST_LINES + " lines");
        }
        // The Penn Treebank has the tag #, which a tab or = may follow.
        if (!line.isBlank() && !line.matches("\\s*#(?![\\t=]).*")) {
          add(fields(line.strip()), lines, entries);
        } else if (lines.lineNumber() == 1) {
          title = line.replace("#", "").strip();
        }
      }
    } catch (IOException e) {
      throw Failures.reading(location, e);
    }
    return new TagMap(location, title, entries);
  }

  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>(List.of(line.split("\\s+")));
    Matcher joined = JOINED.matcher(fields.get(0));
    if (fields.size() > 2 && fields.get(1).equals("=")) {
      fields.remove(1);
    } else if (joined.matches() && (fields.size() == 1 || fields.get(0).contains("="))) {
      fields.set(0, joined.group(2));
      fields.add(0, joined.group(1));
    }
    return fields;
  }

  private static void add(List<String> fields, LineReader lines, Map<String, Targets> entries) {
    if (fields.size() < 2 || fields.size() > 3) {
      throw lines.error("expected your tag and then the model's, such as 'VVZ VBZ'");
    }
    Targets targets = new Targets(fields.subList(1, fields.size()), lines.lineNumber());
    Targets earlier = entries.putIfAbsent(fields.get(0), targets);
    if (earlier != null && !earlier.tags().equals(targets.tags())) {
      throw lines.error(
          Failures.quote(fields.get(0)) + " is mapped differently on line " + earlier.line());
    }
  }

  /** Fails unless a model knows a target on every line. */
  public void check(Tagsets model) {
    for (Targets targets : entries.values()) {
      if (!isKnown(targets, model)) {
        throw Failures.at(
            name,
            targets.line(),
            "the model does not know the tag "
                + Failures.quote(targets.tags().get(0))
                + "; it knows "
                + model.describe());
      }
    }
  }

  /** Returns the word with each tag that the model knows in the field of its layer. */
  Word apply(Word word, Tagsets model) {
    if (entries.isEmpty()) {
      return word;
    }
    List<String> mapped = new ArrayList<>();
    List<String> unlisted = new ArrayList<>();
    for (String tag : Stream.of(word.xpos(), word.upos()).filter(Objects::nonNull).toList()) {
      Targets targets = targets(word.form(), tag);
      if (targets == null) {
        unlisted.add(tag);
      } else {
        mapped.addAll(targets.tags());
      }
    }
    // Another tagset may spell some tags like the model's, so they count only where none is listed.
    List<String> tags = mapped.isEmpty() ? unlisted : mapped;
    String coarse = find(model.coarse(), tags);
    String fine = find(model.fine(), tags);
    return coarse == null && fine == null
        ? word
        : new Word(word.form(), coarse, fine, word.lemma(), word.features());
  }

  /** Tells whether a word's tag is listed, with a target that a model knows. */
  boolean translates(String form, @Nullable String tag, Tagsets model) {
    Targets targets = tag == null ? null : targets(form, tag);
    return targets != null && isKnown(targets, model);
  }

  private @Nullable Targets targets(String form, String tag) {
    return entries.getOrDefault(form + "/" + tag, entries.get(tag));
  }

  private static boolean isKnown(Targets targets, Tagsets model) {
    return find(model.coarse(), targets.tags()) != null
        || find(model.fine(), targets.tags()) != null;
  }

  private static @Nullable String find(Tagset layer, List<String> tags) {
    return tags.stream().map(layer::find).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
