package org.yicun.internal.pipeline.batch;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yicun.internal.pipeline.Digests;
import org.yicun.internal.pipeline.Provenance;
import org.yicun.internal.pipeline.Provenance.Aspect;

/**
 * The records of what each file of an output folder was made from, by which {@code run} and the
 * Spark job resume.
 *
 * <p>A kill at any moment leaves no output beside another's record: a new output follows its
 * record, and while an old one is replaced, its record matches no input. An output without a record
 * is from a release that kept none, and counts as done if it is at least as new as its input.
 */
public record Records(Store store, Provenance recipe) {
  /** The hidden subfolder that holds the records. */
  public static final String FOLDER = ".yicun-records";

  private static final int NAME_LENGTH = 32;

  /** Stands for the input's digest while an output is replaced. */
  private static final String REPLACING = "replacing";

  /** The files of an output folder, by their paths within it. */
  public interface Store {
    /** Returns when a file was last changed, in milliseconds, or nothing if it is no file. */
    OptionalLong modified(String name);

    /** Returns a file's text, if it exists. */
    Optional<String> read(String name);

    /** Writes a file that appears whole or not at all. */
    void write(String name, String text);

    /** Renames a file within its folder. */
    void rename(String from, String to);

    /** Deletes a file, if it exists. */
    void delete(String name);
  }

  /**
   * A document.
   *
   * @param id its path within the input folder
   * @param output its output's path within the output folder
   * @param modified when it was last changed, in milliseconds
   */
  public record Input(String id, String output, long modified) {}

  /**
   * What to do about a document.
   *
   * @param done whether its output is up to date
   * @param reason why the output that it has is not, or null
   */
  public record Verdict(boolean done, @Nullable String reason) {}

  /** A digest fits any file system, and no search for {@code *.conllu} finds it. */
  static String recordOf(String output) {
    String digest = Digests.of(output);
    return FOLDER + "/" + digest.substring(0, 2) + "/" + digest.substring(2, NAME_LENGTH);
  }

  private Provenance provenance(String id, String digest) {
    return recipe.with(Aspect.INPUT, id).with(Aspect.CONTENT, digest);
  }

  /** Judges a document's output, and gives it a record if it is done and has none. */
  public Verdict judge(Input input, Supplier<String> digest) {
    OptionalLong written = store.modified(input.output());
    if (written.isEmpty()) {
      return new Verdict(false, null);
    }
    Optional<String> record = store.read(recordOf(input.output()));
    if (record.isPresent()) {
      Provenance known = Provenance.parse(record.get());
      if (known.has(Aspect.CONTENT, REPLACING)) {
        return new Verdict(false, "a run ended while it replaced the output");
      }
      Optional<String> difference = provenance(input.id(), digest.get()).differenceFrom(known);
      return new Verdict(difference.isEmpty(), difference.orElse(null));
    }
    if (written.getAsLong() < input.modified()) {
      return new Verdict(false, "the input is newer than the output");
    }
    add(input.id(), input.output(), digest.get());
    return new Verdict(true, null);
  }

  /** Deletes an output, and then its record. */
  public void remove(String output) {
    store.delete(output);
    store.delete(recordOf(output));
  }

  /** Records an output that is about to be moved into place, from an input with some digest. */
  public void add(String id, String output, String digest) {
    store.write(recordOf(output), provenance(id, digest).toString());
  }

  /**
   * Records an output as a function moves it into place, over any old one. The store must be one
   * that replaces a file when it writes.
   */
  void commit(String id, String output, String digest, Runnable move) {
    boolean replaces = store.modified(output).isPresent();
    add(id, output, replaces ? REPLACING : digest);
    move.run();
    if (replaces) {
      add(id, output, digest);
    }
  }

  /**
   * Renames the outputs whose inputs have gained or lost a namesake, as {@code b.txt} does when
   * {@code b.md} is added, so that no text is in two outputs.
   *
   * @param movable tells whether a name is a file of the output folder, and no input
   * @param notes is told of each change
   */
  public void followNames(
      List<Input> inputs, String extension, Predicate<String> movable, Consumer<String> notes) {
    Set<String> claimed = inputs.stream().map(Input::output).collect(Collectors.toSet());
    Map<String, List<Input>> byOtherName =
        inputs.stream()
            .collect(
                Collectors.groupingBy(
                    input -> OutputNames.other(input.id(), input.output(), extension),
                    TreeMap::new,
                    Collectors.toList()));
    Set<String> filled = new HashSet<>();
    byOtherName.forEach(
        (name, heirs) -> {
          if (filled.contains(name) || !movable.test(name)) {
            return;
          }
          Optional<String> record = store.read(recordOf(name));
          boolean shortened = name.length() < heirs.get(0).output().length();
          if (record.isPresent()) {
            Provenance known = Provenance.parse(record.get());
            heirs.stream()
                .filter(heir -> known.has(Aspect.INPUT, heir.id()) && !heir.output().equals(name))
                .forEach(heir -> filled.add(move(name, heir, record.get(), notes)));
          } else if (shortened && !claimed.contains(name)) {
            long written = store.modified(name).orElse(0);
            List<Input> older = heirs.stream().filter(h -> h.modified() <= written).toList();
            filled.add(move(name, older.size() == 1 ? older.get(0) : null, null, notes));
          }
        });
  }

  /** Gives an output its heir's name, or hides it if it has no heir or that has an output. */
  private String move(
      String name, @Nullable Input heir, @Nullable String record, Consumer<String> notes) {
    String to = name.replaceFirst("[^/]*$", ".$0.old");
    if (heir != null && store.modified(heir.output()).isEmpty()) {
      to = heir.output();
      store.delete(recordOf(to));
      if (record != null) {
        store.write(recordOf(to), record);
      }
    } else {
      store.delete(to);
    }
    store.rename(name, to);
    store.delete(recordOf(name));
    notes.accept(
        "renamed " + name + " to " + to + ", since an input of the same name came or went");
    return to;
  }

  /** Sums up why some documents are done again, from each one's reason by its ID. */
  public static List<String> summarize(Map<String, String> reasons) {
    Map<String, List<String>> ids =
        reasons.keySet().stream()
            .sorted()
            .collect(
                Collectors.groupingBy(
                    id -> Objects.requireNonNull(reasons.get(id)),
                    TreeMap::new,
                    Collectors.toList()));
    return ids.entrySet().stream()
        .map(
            group -> {
              int more = group.getValue().size() - 1;
              return "redoing %s%s: %s"
                  .formatted(
                      group.getValue().get(0),
                      more == 0 ? "" : " and " + more + " more",
                      group.getKey());
            })
        .toList();
  }
}
