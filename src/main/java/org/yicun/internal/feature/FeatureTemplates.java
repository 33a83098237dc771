package org.yicun.internal.feature;

import java.util.Arrays;
import java.util.List;

/**
 * Compiled feature templates. The caller fills in one value for each of {@link #atoms}, and gets
 * one key for each template.
 */
public final class FeatureTemplates {
  /** The most atoms in one template. */
  public static final int MAX_ATOMS = 6;

  private static final int MOST_TEMPLATES = 4096;

  private final List<String> templates;
  private final List<String> atoms;
  private final long[] seeds;

  /** Six atoms for each template; a shorter one is padded with a place that holds 0. */
  private final int[] places;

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
    this.seeds = templates.stream().mapToLong(Hashing::of).toArray();
    this.places = new int[templates.size() * MAX_ATOMS];
    Arrays.fill(places, atoms.size());
    for (int t = 0; t < templates.size(); t++) {
      List<String> parts = atomsOf(templates.get(t));
      if (parts.size() > MAX_ATOMS) {
        throw new IllegalArgumentException("too many atoms in " + templates.get(t));
      }
      for (int i = 0; i < parts.size(); i++) {
        places[t * MAX_ATOMS + i] = atoms.indexOf(parts.get(i));
      }
    }
  }

  /** Splits a template into its atoms. */
  public static List<String> atomsOf(String template) {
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
    return seeds.length;
  }

  /** Returns an array for the atoms' values. Its last place belongs to no atom and stays 0. */
  public long[] newValues() {
    return new long[atoms.size() + 1];
  }

  /** Writes each template's key from the offset on, and returns the offset after the last. */
  public int keys(long[] values, int[] keys, int offset) {
    for (int t = 0, p = 0; t < seeds.length; t++, p += MAX_ATOMS) {
      keys[offset + t] =
          Hashing.key(
              seeds[t]
                  + values[places[p]] * 0xA0761D6478BD642FL
                  + values[places[p + 1]] * 0xE7037ED1A0B428DBL
                  + values[places[p + 2]] * 0x8EBC6AF09C88C6E3L
                  + values[places[p + 3]] * 0x589965CC75374CC3L
                  + values[places[p + 4]] * 0x1D8E4E27C47D124FL
                  + values[places[p + 5]] * 0xC2B2AE3D27D4EB4FL);
    }
    return offset + seeds.length;
  }
}
