package org.yicun.internal.pipeline.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.yicun.data.YicunException;
import org.yicun.internal.format.Format;
import org.yicun.internal.io.AtomicFile;
import org.yicun.internal.io.Failures;
import org.yicun.internal.io.Folders;
import org.yicun.internal.pipeline.Digests;
import org.yicun.internal.pipeline.Provenance;
import org.yicun.internal.pipeline.Types;

/** Which file of the input folder becomes which of the output folder, and which are still to do. */
public final class Plan {
  /** Marks an output folder inside the input folder, whose files are then no inputs. */
  public static final String MARK = ".yicun-output";

  /**
   * One document.
   *
   * @param names its names within the two folders
   * @param size its size in bytes
   */
  record Job(Path input, Path output, Records.Input names, long size) {}

  private final Path output;
  private final Format format;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Path> typeSystems = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final Set<Object> inputKeys = new HashSet<>();
  private final Set<Path> targets = new HashSet<>();
  private final Map<String, String> reasons = new HashMap<>();
  private int done;

  /** Lists the input, and prepares the output folder. */
  public Plan(Path input, FileSelection selection, Path output, Format format) {
    this.output = output;
    this.format = format;
    List<Path> files = new ArrayList<>();
    for (Path file :
        list(input, selection, failure -> failures.add(String.valueOf(failure.getMessage())))) {
      (Types.isTypeSystem(file) ? typeSystems : files).add(file);
    }
    prepareOutput(input);
    List<String> ids =
        files.stream()
            .map(f -> input.relativize(f).toString().replace(File.separatorChar, '/'))
            .toList();
    List<String> names = OutputNames.of(ids, format.toString());
    Stream.concat(files.stream(), typeSystems.stream()).map(Plan::key).forEach(inputKeys::add);
    for (int i = 0; i < files.size(); i++) {
      add(files.get(i), ids.get(i), names.get(i));
    }
  }

  /** Returns the files of an input folder, without earlier outputs and Hadoop's own files. */
  public static List<Path> list(
      Path input, FileSelection selection, Consumer<YicunException> unreadable) {
    Predicate<Path> wanted = path -> !InputNames.isBookkeeping(String.valueOf(path.getFileName()));
    return Folders.list(
        input,
        wanted.and(
            folder ->
                !selection.excludes(input.relativize(folder))
                    && !Files.exists(folder.resolve(MARK))),
        wanted.and(file -> selection.takes(input.relativize(file))),
        unreadable);
  }

  /**
   * Takes the documents whose outputs are up to date off the plan.
   *
   * @param recipe what all outputs of this run are made from
   * @param redo whether to do those documents all the same
   * @param notes is told why outputs are renamed or done again
   * @return the records, for the run to add to
   */
  public Records resume(Provenance recipe, boolean redo, Consumer<String> notes) {
    Records records = new Records(new LocalStore(output), recipe);
    records.followNames(
        jobs.stream().map(Job::names).toList(),
        format.toString(),
        name -> Files.isRegularFile(output.resolve(name)) && !isInput(output.resolve(name)),
        notes);
    if (!redo) {
      jobs.removeIf(job -> isSettled(job, records));
      Records.summarize(reasons).forEach(notes);
    }
    return records;
  }

  private boolean isSettled(Job job, Records records) {
    try {
      Records.Verdict verdict = records.judge(job.names(), () -> Digests.of(job.input()));
      if (verdict.reason() != null) {
        reasons.put(job.names().id(), verdict.reason());
      }
      done += verdict.done() ? 1 : 0;
      return verdict.done();
    } catch (YicunException e) {
      failures.add(String.valueOf(e.getMessage()));
      return true;
    }
  }

  /** Tells whether a document has an output that is out of date. */
  boolean isStale(Job job) {
    return reasons.containsKey(job.names().id());
  }

  private void prepareOutput(Path input) {
    try {
      Files.createDirectories(output);
      if (Files.isSameFile(input, output)) {
        throw new YicunException(output + ": the output folder must not be the input folder");
      }
      if (output.toRealPath().startsWith(input.toRealPath())
          && !Files.exists(output.resolve(MARK))) {
        if (!Folders.list(output, folder -> true, failure -> {}).isEmpty()) {
          throw new YicunException(
              output + ": the output folder holds files of the input folder; name a new one");
        }
        Files.createFile(output.resolve(MARK));
      }
    } catch (FileAlreadyExistsException e) {
      throw new YicunException(e.getFile() + ": cannot write: it is a file, not a folder", e);
    } catch (IOException e) {
      throw Failures.writing(output, e);
    }
    AtomicFile.checkWritable(output.resolve(MARK));
  }

  private void add(Path input, String id, String name) {
    Path target = output.resolve(name);
    try {
      if (!targets.add(target)) {
        // Names that are invalid in the locale's encoding can decode to the same text.
        failures.add(input + ": another input has the same output, " + target + "; rename one");
      } else if (isInput(target)) {
        failures.add(input + ": its output, " + target + ", would overwrite an input");
      } else {
        long modified = Files.getLastModifiedTime(input).toMillis();
        jobs.add(new Job(input, target, new Records.Input(id, name, modified), Files.size(input)));
      }
    } catch (IOException e) {
      failures.add(String.valueOf(Failures.reading(input, e).getMessage()));
    }
  }

  /** Tells whether a path leads to one of the inputs, by whatever links. */
  boolean isInput(Path file) {
    return Files.exists(file) && inputKeys.contains(key(file));
  }

  private static Object key(Path file) {
    try {
      Object key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      return key == null ? file.toRealPath() : key;
    } catch (IOException gone) {
      return file;
    }
  }

  Path recordOf(Job job) {
    return output.resolve(Records.recordOf(job.names().output()));
  }

  Path output() {
    return output;
  }

  Format format() {
    return format;
  }

  List<Job> jobs() {
    return jobs;
  }

  /** Returns the messages about the files that cannot be done at all. */
  List<String> failures() {
    return failures;
  }

  /** Returns the type systems that lie among the inputs. */
  public List<Path> typeSystems() {
    return typeSystems;
  }

  /** Returns the number of documents that an earlier run has done. */
  public int done() {
    return done;
  }

  /** Returns the number of files that cannot be done at all. */
  public int refused() {
    return failures.size();
  }

  /** Returns the number of documents to do. */
  public int size() {
    return jobs.size();
  }

  /** Returns the size of the documents to do, in bytes. */
  public long bytes() {
    return jobs.stream().mapToLong(Job::size).sum();
  }
}
