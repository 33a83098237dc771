package org.yicun.internal.feature;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Compiled feature templates. The caller fills in one value for each of {@link #atoms}, and gets
 * one key for each template.
 */
public final class FeatureTemplates {
  /** The most atoms in one template. */
  private static final int MOST_ATOMS = 6;

  private static final int MOST_TEMPLATES = 4096;

  /** So many atoms of a template are packed into one number, at 16 bits each. */
  private static final int PACKED = 4;

  private final List<String> templates;
  private final List<String> atoms;
  private final long[] atomSeeds;
  private final int[] templateSeeds;

  /** Where the hashes of each template's first four atoms are; padding points at a 0. */
  private final long[] places;

  /** Pairs of a template and the place of its fifth or sixth atom. */
  private final int[] overflow;

  /**
   * Compiles templates, in which a plus joins atoms.
   *
   * @throws IllegalArgumentException if there are too many templates or atoms
   */
  public FeatureTemplates(List<String> templates) {
    if (templates.size() > MOST_TEMPLATES) {
      throw new IllegalArgumentException("too many feature templates");
    }
    this.templates = List.copyOf(templates);
    this.atoms = templates.stream().flatMap(t -> atomsOf(t).stream()).distinct().toList();
    this.atomSeeds = atoms.stream().mapToLong(Hashing::of).toArray();
    this.templateSeeds = templates.stream().mapToInt(t -> (int) Hashing.of(t)).toArray();
    this.places = new long[templates.size()];
    IntStream.Builder rest = IntStream.builder();
    for (int t = 0; t < templates.size(); t++) {
      List<String> parts = atomsOf(templates.get(t));
      if (parts.size() > MOST_ATOMS) {
        throw new IllegalArgumentException("too many atoms in " + templates.get(t));
      }
      for (int i = 0; i < Math.max(PACKED, parts.size()); i++) {
        int place = atoms.size() + (i < parts.size() ? atoms.indexOf(parts.get(i)) : atoms.size());
        if (i < PACKED) {
          places[t] |= (long) place << (Short.SIZE * i);
        } else {
          rest.add(t).add(place);
        }
      }
    }
    this.overflow = rest.build().toArray();
  }

  /** Splits a template into its atoms. */
  static List<String> atomsOf(String template) {
    return List.of(template.split("\\+", -1));
  }

  /** Returns the templates, as a model stores them. */
  public List<String> templates() {
    return templates;
  }

  /** Returns the distinct atoms, in the order in which their values are expected. */
  public List<String> atoms() {
    return atoms;
  }

  /** Returns the number of templates. */
  public int size() {
    return templateSeeds.length;
  }

  /** Returns an array for the atoms' values, which go first; the rest is scratch space. */
  public long[] newValues() {
    return new long[Integer.highestOneBit(2 * atoms.size() + 1) * 2];
  }

  /**
   * Writes each template's key from the offset on, and returns the offset after the last. Each atom
   * is hashed once, and a key is the sum of its atoms' hashes.
   */
  public int keys(long[] values, int[] keys, int offset) {
    for (int a = 0; a < atomSeeds.length; a++) {
      values[atomSeeds.length + a] = Hashing.mix(values[a] + atomSeeds[a]);
    }
    // The length is a power of two, and masking with it spares the bounds checks.
    int mask = values.length - 1;
    for (int t = 0; t < places.length; t++) {
      long packed = places[t];
      long sum =
          values[(int) packed & mask]
              + values[(int) (packed >>> 16) & mask]
              + values[(int) (packed >>> 32) & mask]
              + values[(int) (packed >>> 48) & mask];
      keys[offset + t] = templateSeeds[t] + (int) sum;
    }
    for (int i = 0; i < overflow.length; i += 2) {
      keys[offset + overflow[i]] += (int) values[overflow[i + 1]];
    }
    return offset + places.length;
  }
}
