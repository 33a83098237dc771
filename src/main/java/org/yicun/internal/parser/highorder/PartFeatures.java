package org.yicun.internal.parser.highorder;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.yicun.internal.feature.Attribute;
import org.yicun.internal.feature.EncodedWords;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * The features of every kind of part. They share one weight matrix, with an output for each label,
 * one for the root's, and a last one that counts whatever the label.
 */
final class PartFeatures {
  /** The groups of templates, in the order in which a model stores them. */
  enum Group {
    /** f_uni on the head alone. */
    HEAD(true),
    /** f_uni on the dependent alone. */
    DEPENDENT(true),
    /** f_bi, with the label. */
    PAIR(true),
    /** f_bi, without it. */
    ARC(false),
    /** f_bi, once for each distinct tag between the two words. */
    BETWEEN(false),
    SIBLING(false),
    GRANDCHILD(false),
    LABELLED_GRANDCHILD(true);

    private final boolean labelled;

    Group(boolean labelled) {
      this.labelled = labelled;
    }

    boolean isLabelled() {
      return labelled;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private static final int MOST_TAGS_BETWEEN = 16;

  /** The share of the features that training hides in each sentence, of 256. */
  private static final int DROPOUT = 64;

  private final Parts parts;
  private final int arcLabels;
  private final PartTemplates[] groups;
  private final int mostKeys;

  PartFeatures(Parts parts, int arcLabels, Function<Group, List<String>> templates) {
    this.parts = parts;
    this.arcLabels = arcLabels;
    this.groups = new PartTemplates[Group.values().length];
    for (Group group : Group.values()) {
      groups[group.ordinal()] = new PartTemplates(group.id(), templates.apply(group));
    }
    int most = Arrays.stream(groups).mapToInt(g -> g.templates().size()).max().orElse(0);
    int between = groups[Group.BETWEEN.ordinal()].templates().size() * MOST_TAGS_BETWEEN;
    this.mostKeys = Math.max(most, between);
  }

  static PartFeatures read(ModelInput in, int arcLabels) {
    Parts parts = Parts.values()[in.readCount(Parts.values().length - 1)];
    return new PartFeatures(parts, arcLabels, group -> in.readStrings());
  }

  void write(ModelOutput out) {
    out.writeCount(parts.ordinal());
    Arrays.stream(groups).forEach(group -> out.writeStrings(group.templates().templates()));
  }

  /** Returns the same templates for another number of labels. */
  PartFeatures withLabels(int count) {
    return new PartFeatures(parts, count, group -> groups[group.ordinal()].templates().templates());
  }

  Parts parts() {
    return parts;
  }

  /** Returns the number of the root's label, which follows those of the arcs. */
  int rootLabel() {
    return arcLabels;
  }

  /** Returns the output that counts whatever the label. */
  int anyLabel() {
    return arcLabels + 1;
  }

  int outputs() {
    return arcLabels + 2;
  }

  Set<Attribute> attributes() {
    Set<Attribute> used = EnumSet.copyOf(PartTemplates.ATTRIBUTES);
    Arrays.stream(groups)
        .forEach(group -> used.addAll(Attribute.usedBy(group.templates().atoms())));
    return used;
  }

  /** Returns the groups that a kind of part is scored by. */
  static List<Group> groupsOf(Part.Kind kind) {
    return switch (kind) {
      case SINGLE -> List.of(Group.HEAD, Group.DEPENDENT, Group.PAIR, Group.ARC, Group.BETWEEN);
      case SIBLING -> List.of(Group.SIBLING);
      case GRANDCHILD -> List.of(Group.GRANDCHILD, Group.LABELLED_GRANDCHILD);
    };
  }

  /** The features of one sentence, with scratch space for one thread. */
  final class Extractor {
    private final EncodedWords words;
    private final int dropoutSalt;
    private final long[][] values = new long[groups.length][];
    private final int[] keys;

    /** For each word, the nearest word before it with the same tag, or 0. */
    private final int[] previousWithTag;

    /** Prepares a sentence. An odd salt chooses features to hide in training, and 0 hides none. */
    Extractor(EncodedWords words, int dropoutSalt) {
      this.words = words;
      this.dropoutSalt = dropoutSalt;
      Arrays.setAll(values, g -> groups[g].templates().newValues());
      this.keys = new int[mostKeys];
      this.previousWithTag = new int[words.size() + 1];
      for (int word = 1; word <= words.size(); word++) {
        int previous = word - 1;
        long tag = words.get(word, Attribute.TAG);
        while (previous > 0 && words.get(previous, Attribute.TAG) != tag) {
          previous--;
        }
        previousWithTag[word] = previous;
      }
    }

    /** Returns the number of words. */
    int size() {
      return words.size();
    }

    /** Returns the array that {@link #extract} fills. */
    int[] keys() {
      return keys;
    }

    /** Finds a group's keys for a part, and returns their number. */
    int extract(Group group, int head, int dependent, int third) {
      PartTemplates templates = groups[group.ordinal()];
      long[] scratch = values[group.ordinal()];
      int count = 0;
      if (group == Group.BETWEEN) {
        int left = Math.min(head, dependent);
        int tags = 0;
        for (int word = left + 1; word < Math.max(head, dependent); word++) {
          if (previousWithTag[word] <= left && tags++ < MOST_TAGS_BETWEEN) {
            count = templates.keys(words, head, dependent, word, scratch, keys, count);
          }
        }
      } else {
        count = templates.keys(words, head, dependent, third, scratch, keys, 0);
      }
      if (dropoutSalt == 0) {
        return count;
      }
      int kept = 0;
      for (int i = 0; i < count; i++) {
        keys[kept] = keys[i];
        kept += (DROPOUT - 1 - ((keys[i] * dropoutSalt) >>> 24)) >>> 31;
      }
      return kept;
    }
  }
}
