package org.yicun.internal.cas;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.TypeSystem;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Locations;

/** A map from labels to UIMA types, read from a file in DKPro Core's mapping format. */
public record TypeMapping(String location, Properties entries) {
  /** Maps every label to the plain type. */
  public static final TypeMapping NONE = new TypeMapping("", new Properties());

  private static final int MOST_REDIRECTS = 8;

  /** The bundled map of Universal Dependencies v2 relations. */
  public static final TypeMapping UNIVERSAL =
      load("classpath:org/yicun/internal/cas/ud2-dependency.map");

  /** The bundled map of Universal Dependencies v2 parts of speech. */
  public static final TypeMapping UPOS = load("classpath:org/yicun/internal/cas/ud2-pos.map");

  /** DKPro Core's map of the Penn Treebank's categories. */
  public static final TypeMapping PENN =
      load("classpath:org/dkpro/core/api/syntax/tagset/en-ptb-constituency.map");

  /** Reads a map from a location that {@link Locations} resolves. */
  public static TypeMapping load(String location) {
    String current = location;
    for (int redirects = 0; redirects < MOST_REDIRECTS; redirects++) {
      Properties entries = new Properties();
      try (Reader reader =
          new InputStreamReader(
              Locations.open(Locations.resolve(current)), StandardCharsets.UTF_8)) {
        entries.load(reader);
      } catch (IOException e) {
        throw Failures.reading(current, e);
      }
      String redirect = entries.getProperty("__META_REDIRECT__");
      if (redirect == null) {
        return new TypeMapping(current, entries);
      }
      current = redirect;
    }
    throw new YicunException(location + ": the mapping redirects in a circle");
  }

  /** Returns the tag to look up. DKPro's maps are from fine tags, and the bundled one is not. */
  String keyOf(String coarse, @Nullable String fine) {
    return fine != null && !equals(UPOS) && entries.containsKey(fine) ? fine : coarse;
  }

  /** Returns a label's type: by the label, else by the label without its subtype, else by "*". */
  public Type typeOf(String label, Type plain, TypeSystem typeSystem) {
    Optional<String> name =
        Stream.of(label, label.replaceFirst(":.*", ""), "*")
            .map(entries::getProperty)
            .filter(Objects::nonNull)
            .findFirst()
            .map(value -> entries.getProperty("__META_TYPE_BASE__", "").strip() + value.strip());
    if (name.isEmpty()) {
      return plain;
    }
    Type type = typeSystem.getType(name.get());
    if (type == null || !typeSystem.subsumes(plain, type)) {
      throw new YicunException(
          location
              + ": '"
              + label
              + "' is mapped to "
              + name.get()
              + ", which is no "
              + plain.getShortName()
              + " type");
    }
    return type;
  }
}
