package org.yicun.internal.cli;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.yicun.internal.modelfile.ModelKind;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.parser.transition.TransitionSystems;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Turns the values of flags into objects, with errors that list the choices. */
final class Converters {
  private Converters() {}

  static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(
          "'"
              + name
              + "' is no known encoding; try UTF-8, GB18030, Big5, Shift_JIS or windows-1252");
    }
  }

  static ModelKind kind(String name) {
    List<ModelKind> parsers =
        Arrays.stream(ModelKind.values()).filter(ModelKind::isSyntactic).toList();
    return ModelKind.named(name)
        .filter(parsers::contains)
        .orElseThrow(() -> unknown(name, parsers));
  }

  static TransitionSystem system(String name) {
    return TransitionSystems.named(name)
        .orElseThrow(() -> unknown(name, List.of("arc-eager", "arc-standard")));
  }

  /** Returns a converter to the constants of an enum, which are typed in lower case. */
  static <E extends Enum<E>> ITypeConverter<E> oneOf(Class<E> type) {
    List<E> values = List.of(type.getEnumConstants());
    List<String> names = values.stream().map(e -> e.name().toLowerCase(Locale.ROOT)).toList();
    return name -> {
      int index = names.indexOf(name.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw unknown(name, names);
      }
      return values.get(index);
    };
  }

  private static TypeConversionException unknown(String name, List<?> choices) {
    return new TypeConversionException("expected one of " + choices + " but was '" + name + "'");
  }
}
