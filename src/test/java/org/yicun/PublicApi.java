package org.yicun;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.factory.JCasFactory;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists what a release promises: public members, annotator parameters, and flags. */
public final class PublicApi {
  private PublicApi() {}

  /** Prints the list of the Yicun that is on the class path, to be stored when it is released. */
  public static void main(String[] arguments) throws Exception {
    list().forEach(System.out::println);
  }

  static SortedSet<String> list() throws Exception {
    // Reading a constant initializes its class, and a JCas class needs its type system first.
    JCasFactory.createJCas();
    SortedSet<String> lines = new TreeSet<>();
    for (Class<?> type : classes()) {
      Command command = type.getDeclaredAnnotation(Command.class);
      if (command != null) {
        lines.add("command " + command.name());
        flags(type).forEach(flag -> lines.add("command " + command.name() + ": " + flag));
      } else if (!type.getName().contains(".internal.") && Modifier.isPublic(type.getModifiers())) {
        members(type).forEach(member -> lines.add(type.getName() + ": " + member));
      }
    }
    return lines;
  }

  private static List<Class<?>> classes() throws Exception {
    Path source =
        Path.of(TextParser.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<Class<?>> classes = new ArrayList<>();
    try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
      Path root = jar == null ? source : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root.resolve("org/yicun"))) {
        for (Path file : files.toList()) {
          String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
          if (name.endsWith(".class") && !name.matches(".*\\.(internal\\.(?!cli\\.)|tools\\.).*")) {
            classes.add(
                Class.forName(
                    name.replaceFirst("\\.class$", ""), false, TextParser.class.getClassLoader()));
          }
        }
      }
    }
    return classes;
  }

  /** A member may move to a superclass, so the inherited ones count as a class's own. */
  private static List<String> members(Class<?> type) throws ReflectiveOperationException {
    List<String> members = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
    Stream.of(type.getConstructors())
        .forEach(c -> members.add(c.toGenericString().replace("public " + type.getName(), "new")));
    Stream.of(type.getGenericInterfaces()).forEach(i -> members.add("is " + i.getTypeName()));
    for (Class<?> above = type.getSuperclass(); above != null; above = above.getSuperclass()) {
      members.add("is " + above.getName());
    }
    for (Method method : type.getMethods()) {
      if (isOurs(method)) {
        String signature =
            method.toGenericString().replace(method.getDeclaringClass().getName() + ".", "");
        members.add(signature.replaceAll("\\b(public|final|abstract|default) ", ""));
      }
    }
    for (Field field : type.getFields()) {
      if (isOurs(field)) {
        boolean isText = Modifier.isStatic(field.getModifiers()) && field.getType() == String.class;
        members.add(
            field.getGenericType().getTypeName()
                + " "
                + field.getName()
                + (isText ? " = " + field.get(null) : ""));
      }
    }
    for (Field field : fields(type)) {
      ConfigurationParameter parameter = field.getAnnotation(ConfigurationParameter.class);
      if (parameter != null) {
        members.add(
            "parameter %s %s mandatory=%s default=%s"
                .formatted(
                    field.getType().getSimpleName(),
                    parameter.name(),
                    parameter.mandatory(),
                    String.join(",", parameter.defaultValue())
                        .replace(ConfigurationParameter.NO_DEFAULT_VALUE, "")));
      }
    }
    return members;
  }

  private static boolean isOurs(Member member) {
    return member.getDeclaringClass().getName().startsWith("org.yicun") && !member.isSynthetic();
  }

  private static List<Field> fields(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(owner -> Stream.of(owner.getDeclaredFields()))
        .toList();
  }

  private static List<String> flags(Class<?> type) {
    List<String> flags = new ArrayList<>();
    for (Field field : fields(type)) {
      Option option = field.getAnnotation(Option.class);
      if (option != null) {
        flags.addAll(List.of(option.names()));
        if (option.negatable()) {
          flags.add(option.names()[0].replace("--", "--no-"));
        }
      } else if (field.isAnnotationPresent(Mixin.class)
          || field.isAnnotationPresent(ArgGroup.class)) {
        flags.addAll(flags(field.getType()));
      }
    }
    return flags;
  }
}
