package org.yicun.build;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Puts the language folders, {@code models/CODE}, into the jars. Maven runs this file from its
 * source, twice. Models hardly shrink, so they are stored without compression, and each jar gets
 * them straight from their folders.
 */
public final class LanguageJars {
  private static final FileTime FIXED_TIME = FileTime.from(Instant.parse("2026-01-01T00:00:00Z"));

  /** The annotators that every language has a model for. */
  private static final List<String> FOR_EVERY_LANGUAGE =
      List.of("Segmenter", "PosTagger", "Lemmatizer", "HighOrderParser", "ArcEagerParser");

  private final Path project;
  private final String jarPrefix;

  /** The files that go into the library's jar, by their places on the class path. */
  private final Map<String, Path> data = new TreeMap<>();

  /** The files that go into each language's own jar. */
  private final Map<String, Map<String, Path>> models = new TreeMap<>();

  private LanguageJars(Path project, String jarPrefix) throws IOException {
    this.project = project;
    this.jarPrefix = jarPrefix;
    for (Path folder : list(project.resolve("models"))) {
      String code = folder.getFileName().toString();
      // These need no bundled model, and so also serve a language for which users train their own.
      for (String extension : List.of(".properties", ".tsv")) {
        Path file = folder.resolve("enhanced" + extension);
        if (Files.isRegularFile(file)) {
          data.put("org/yicun/languages/enhanced-" + code + extension, file);
        }
      }
      if (Files.isRegularFile(folder.resolve("words.txt"))) {
        data.put(
            "org/yicun/internal/text/segmenter/words-" + code + ".txt",
            folder.resolve("words.txt"));
      }
      if (Files.isRegularFile(folder.resolve("language.properties"))
          && code.matches("[a-z]{2,3}")) {
        models.put(code, new TreeMap<>());
        list(folder).forEach(file -> place(code, file));
      } else if (list(folder).stream().anyMatch(file -> file.toString().endsWith(".yicun"))) {
        throw new IOException(
            folder + ": a language needs a code as its name, and language.properties");
      }
    }
  }

  /** Any other file, such as the data for training, goes into no jar. */
  private void place(String code, Path file) {
    String name = file.getFileName().toString();
    Matcher model =
        Pattern.compile("(high-order|arc-eager|shift-reduce|[a-z]+)(-.+)?\\.yicun").matcher(name);
    if (model.matches()) {
      models.get(code).put(model.replaceFirst("org/yicun/models/$1-" + code + "$2.yicun"), file);
    } else if (name.equals("README.md")) {
      models.get(code).put("org/yicun/models/README-" + code + ".md", file);
    } else if (name.equals("language.properties")) {
      data.put("org/yicun/languages/" + code + ".properties", file);
    } else if (name.endsWith(".map") && data.put("org/yicun/tagmaps/" + name, file) != null) {
      throw new IllegalStateException(file + ": another language has a tag map of this name");
    }
  }

  /**
   * Takes the stage ({@code prepare} or {@code package}), the project's folder, the path of the
   * library's jar without {@code .jar}, whether to skip the jars that hold only models, and the
   * stage's target: the folder of classes or the runnable jar.
   */
  public static void main(String[] arguments) throws IOException {
    LanguageJars jars = new LanguageJars(Path.of(arguments[1]), arguments[2]);
    boolean withModelJars = !Boolean.parseBoolean(arguments[3]);
    if (arguments[0].equals("prepare")) {
      jars.prepare(Path.of(arguments[4]), withModelJars);
    } else {
      jars.pack(Path.of(arguments[4]), withModelJars);
    }
  }

  /** Adds the small files and the index to the classes. The tests need the jar of all models. */
  private void prepare(Path classes, boolean withModelJars) throws IOException {
    for (String folder : List.of("languages", "tagmaps", "models")) {
      for (Path stale : list(classes.resolve("org/yicun/" + folder))) {
        if (Files.isRegularFile(stale)) {
          Files.delete(stale);
        }
      }
    }
    copy(data, classes);
    Files.writeString(
        classes.resolve("org/yicun/languages/index"), String.join("\n", models.keySet()) + "\n");
    String languages =
        models.keySet().stream()
            .collect(
                Collectors.joining(
                    "</language><language>",
                    "<languagesSupported><language>",
                    "</language></languagesSupported>"));
    for (String annotator : FOR_EVERY_LANGUAGE) {
      String xml = Files.readString(project.resolve("descriptors/" + annotator + ".xml"));
      Files.writeString(
          classes.resolve("org/yicun/uima/" + annotator + ".xml"),
          xml.replace("<languagesSupported/>", languages));
    }
    if (withModelJars) {
      write("models", allModels());
    }
  }

  /**
   * Completes the runnable jar, and writes each language's jar and the Ant file that attaches them.
   */
  private void pack(Path runnable, boolean withModelJars) throws IOException {
    add(allModels(), runnable);
    // Outside a target, a task would run before Ant has passed on Maven's project.
    StringBuilder ant = new StringBuilder("<project default=\"attach\"><target name=\"attach\">\n");
    if (withModelJars) {
      ant.append(attachment("models"));
      for (String code : models.keySet()) {
        write("models-" + code, models.get(code));
        ant.append(attachment("models-" + code));
      }
    }
    Files.writeString(
        Path.of(jarPrefix).resolveSibling("attach-models.xml"), ant + "</target></project>\n");
  }

  private static String attachment(String classifier) {
    return "<attachartifact file=\"${library}-%s.jar\" classifier=\"%1$s\" type=\"jar\"/>\n"
        .formatted(classifier);
  }

  private Map<String, Path> allModels() {
    Map<String, Path> all = new TreeMap<>();
    models.values().forEach(all::putAll);
    return all;
  }

  private void write(String classifier, Map<String, Path> files) throws IOException {
    Path jar = Path.of(jarPrefix + "-" + classifier + ".jar");
    Map<String, Path> entries = new TreeMap<>(files);
    entries.put("META-INF/NOTICE", project.resolve("NOTICE"));
    Files.deleteIfExists(jar);
    add(entries, jar);
  }

  /** The entries that a jar has already are copied as they are, and not compressed again. */
  private static void add(Map<String, Path> files, Path jar) throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(jar, Map.of("create", true, "compressionMethod", "STORED"))) {
      Path root = zip.getPath("/");
      Set<Path> added = new HashSet<>();
      for (String name : files.keySet()) {
        for (Path entry = root.resolve(name); !Files.exists(entry); entry = entry.getParent()) {
          added.add(entry);
        }
      }
      copy(files, root);
      for (Path entry : added) {
        Files.getFileAttributeView(entry, BasicFileAttributeView.class)
            .setTimes(FIXED_TIME, FIXED_TIME, FIXED_TIME);
      }
    }
  }

  private static void copy(Map<String, Path> files, Path root) throws IOException {
    for (Map.Entry<String, Path> file : files.entrySet()) {
      Path target = root.resolve(file.getKey());
      Files.createDirectories(target.getParent());
      Files.write(target, Files.readAllBytes(file.getValue()));
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.sorted().toList();
    }
  }
}
