package org.yicun.internal.io;

import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;

/**
 * Resolves what users write for a file: a path, a {@code file:} or {@code jar:} URL, or a {@code
 * classpath:} name.
 */
public final class Locations {
  private static final String CLASSPATH = "classpath:";
  private static final String FILE = "file:";
  private static final String JAR = "jar:";
  private static final String LANGUAGE = "${language}";
  private static final String VARIANT = "${variant}";

  private Locations() {}

  /** Returns the URL of something that exists. It is never on the network. */
  public static URL resolve(String location) {
    if (location.startsWith(CLASSPATH)) {
      URL resource = findResource(location.substring(CLASSPATH.length()));
      if (resource == null) {
        throw new YicunException(location + ": no such resource on the class path");
      }
      return resource;
    }
    if (location.matches("(?i)(jar:)?(https?|ftp)://.*")) {
      throw new YicunException(location + ": only files and class path resources can be loaded");
    }
    return location.startsWith(JAR) ? inJar(location) : resolve(toPath(location));
  }

  private static URL inJar(String location) {
    int mark = location.indexOf("!/");
    if (mark < 0) {
      throw new YicunException(location + ": expected jar:file:ARCHIVE!/ENTRY");
    }
    String entry = location.substring(mark).replace(" ", "%20");
    try {
      URL url = URI.create(JAR + resolve(toPath(location)) + entry).toURL();
      open(url).close();
      return url;
    } catch (FileNotFoundException e) {
      throw new YicunException(location + ": no such entry in the archive", e);
    } catch (IOException e) {
      throw Failures.reading(location, e);
    } catch (IllegalArgumentException e) {
      throw new YicunException(location + ": not a valid URL", e);
    }
  }

  /** Tells whether a location depends on the document's language. */
  public static boolean needsLanguage(String location) {
    return location.contains(LANGUAGE);
  }

  /**
   * Returns the location that a component's parameter stands for, as DKPro Core does. It fills in
   * <code>${language}</code> and <code>${variant}</code>. A relative path is looked for in the
   * working folder, then in some other folders, then on the class path.
   */
  public static String locate(
      String parameter, String language, @Nullable String variant, List<String> folders) {
    String location = parameter.replace(VARIANT, Objects.requireNonNullElse(variant, "default"));
    String exact = search(location.replace(LANGUAGE, language), folders);
    if (!needsLanguage(location) || find(exact).isPresent()) {
      return exact;
    }
    // The files of "pt" also serve "pt-BR" and "PT".
    String code = language.toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
    return search(location.replace(LANGUAGE, code), folders);
  }

  /** Returns the URL of a location, if there is something to read. */
  public static Optional<URL> find(String location) {
    try {
      URL url = resolve(location);
      boolean folder =
          url.getProtocol().equals("file") && Files.isDirectory(toPath(url.toString()));
      return folder ? Optional.empty() : Optional.of(url);
    } catch (YicunException e) {
      return Optional.empty();
    }
  }

  private static String search(String location, List<String> folders) {
    if (location.startsWith(CLASSPATH) || location.startsWith(JAR) || location.contains("://")) {
      return location;
    }
    Path path;
    try {
      path = toPath(location);
    } catch (YicunException noPath) {
      return location;
    }
    if (path.isAbsolute() || Files.exists(path)) {
      return location;
    }
    return folders.stream()
        .map(folder -> Path.of(folder).resolve(path))
        .filter(Files::isRegularFile)
        .map(Path::toString)
        .findFirst()
        .orElseGet(() -> findResource(location) == null ? location : CLASSPATH + location);
  }

  /** Returns the URL of a file that exists. */
  public static URL resolve(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (attributes.isDirectory()) {
        throw new YicunException(file + ": cannot read: it is a folder");
      }
      URL url = file.toAbsolutePath().toUri().toURL();
      return attributes.isOther() ? PipeReplay.of(file, url) : url;
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  /** Opens a URL. Java's own cache would go on serving an archive that has been replaced. */
  public static InputStream open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setUseCaches(false);
    return connection.getInputStream();
  }

  /** Opens a file or a pipe. */
  public static InputStream open(Path file) {
    try {
      return new FilterInputStream(Files.newInputStream(file)) {
        /** Java's own stream answers by seeking, which fails on a pipe. */
        @Override
        public int available() {
          return 0;
        }
      };
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  /** Returns the files among some locations; null is no location. */
  public static List<Path> files(@Nullable String... locations) {
    return Arrays.stream(locations)
        .filter(Objects::nonNull)
        .filter(location -> !location.startsWith(CLASSPATH))
        .map(Locations::toPath)
        .toList();
  }

  /** Returns a resource on the class path, or null. */
  public static @Nullable URL findResource(String path) {
    String name = path.replaceFirst("^/+", "");
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    URL resource = context == null ? null : context.getResource(name);
    return resource != null ? resource : Locations.class.getResource("/" + name);
  }

  /** Returns every resource of a name, some perhaps twice. */
  public static List<URL> findResources(String name) {
    return Stream.of(
            Thread.currentThread().getContextClassLoader(), Locations.class.getClassLoader())
        .filter(Objects::nonNull)
        .flatMap(loader -> loader.resources(name))
        .toList();
  }

  /** Returns the file that a location names, or the archive that holds it. */
  private static Path toPath(String location) {
    try {
      boolean inJar = location.startsWith(JAR) && location.contains("!/");
      return pathOrUri(inJar ? location.substring(JAR.length(), location.indexOf("!/")) : location);
    } catch (InvalidPathException e) {
      throw new YicunException(location + ": not a valid path: " + e.getReason(), e);
    }
  }

  private static Path pathOrUri(String location) {
    if (!location.startsWith(FILE)) {
      return Path.of(location);
    }
    try {
      return Path.of(URI.create(location));
    } catch (IllegalArgumentException notStrictlyUri) {
      // Such as file:models/my.yicun, or a name with spaces.
      return Path.of(location.substring(FILE.length()));
    }
  }
}
