package org.yicun.internal.tagset;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.io.Failures;

/** The tags of one layer, with the lenient lookup that other people's taggers need. */
public final class Tagset {
  private static final int TAGS_SHOWN = 8;

  private final List<String> tags;
  private final Map<String, String> spellings = new HashMap<>();

  /** Creates a tagset from tags in order of falling frequency. */
  public Tagset(List<String> tags) {
    this.tags = List.copyOf(tags);
    tags.forEach(tag -> spellings.put(tag, tag));
    tags.forEach(tag -> spellings.putIfAbsent(tag.toUpperCase(Locale.ROOT), tag));
    // Many taggers, and CoNLL-2000, have the brackets themselves for these tags.
    Map.of("(", "-LRB-", ")", "-RRB-")
        .forEach(
            (bracket, tag) ->
                spellings.computeIfAbsent(bracket, unused -> tags.contains(tag) ? tag : null));
    for (String tag : tags) {
      // A hierarchical tag is also known by its upper levels, from the second on.
      int first = tag.indexOf('-');
      for (int cut = tag.lastIndexOf('-'); first > 0 && cut > first; ) {
        spellings.putIfAbsent(tag.substring(0, cut), tag);
        cut = tag.lastIndexOf('-', cut - 1);
      }
    }
  }

  /** Returns the tags, the most frequent first. */
  public List<String> tags() {
    return tags;
  }

  /** Tells whether the model lacks this layer. */
  public boolean isEmpty() {
    return tags.isEmpty();
  }

  /** Tells whether all tags have the same, great length, with a fixed meaning for each place. */
  public boolean isPositional() {
    return !tags.isEmpty()
        && tags.stream().allMatch(tag -> tag.length() >= 9 && tag.length() == tags.get(0).length());
  }

  /** Returns the tag that a value stands for, or null. A joined tag counts as its first part. */
  public @Nullable String find(@Nullable String value) {
    if (value == null || tags.isEmpty()) {
      return null;
    }
    String tag = spellings.get(value);
    if (tag == null) {
      int joint = value.indexOf('+', 1) > 0 ? value.indexOf('+', 1) : value.indexOf('|', 1);
      tag = joint > 0 ? find(value.substring(0, joint)) : null;
    }
    return tag != null ? tag : spellings.get(value.toUpperCase(Locale.ROOT));
  }

  /** Lists the first few of some tags, for a message. */
  static String sample(Collection<String> tags) {
    String shown =
        tags.stream().limit(TAGS_SHOWN).map(Failures::quote).collect(Collectors.joining(" "));
    return tags.size() > TAGS_SHOWN ? shown + " ..." : shown;
  }
}
