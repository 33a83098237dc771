package org.yicun.internal.spark;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.format.Format;
import org.yicun.internal.pipeline.Digests;
import org.yicun.internal.pipeline.Document;
import org.yicun.internal.pipeline.Provenance;
import org.yicun.internal.pipeline.batch.Records;
import org.yicun.internal.spark.Folder.Item;
import org.yicun.internal.spark.Listing.Entry;

/**
 * Writes each document of a folder as CoNLL-U under its own name in another, with the records of
 * {@code run}, and makes no rows.
 *
 * <p>Outputs that are out of date are deleted in a stage of their own, before any is written. Since
 * the parsing stage then replaces nothing, two attempts of a task cannot undo each other's work.
 */
record Mirror(Path input, HadoopStore output, Provenance recipe) implements Sink {
  private static final int LONGEST_NAME = 255;

  /** A document after a look at its output. */
  private record Judged(Item item, boolean done, @Nullable String reason) implements Serializable {}

  private Records records() {
    return new Records(output, recipe);
  }

  private static Records.Input namesOf(Item item) {
    return new Records.Input(item.entry().id(), item.output(), item.entry().modified());
  }

  /** Renames outputs as {@link Records#followNames} does, on the driver. */
  void followNames(List<Item> items, Consumer<String> notes) {
    Set<String> existing =
        Listing.of(output.storage(), output.root()).stream()
            .map(Entry::id)
            .collect(Collectors.toSet());
    records()
        .followNames(
            items.stream().filter(i -> i.entry().problem() == null).map(Mirror::namesOf).toList(),
            Format.CONLLU.toString(),
            existing::contains,
            notes);
  }

  /**
   * Returns the documents that are still to do, with their digests, and deletes their old outputs.
   *
   * @param redo whether to do those too whose outputs are up to date
   */
  List<Item> unfinished(JavaRDD<Item> items, boolean redo, Consumer<String> notes) {
    List<Judged> open = items.map(item -> judge(item, redo)).filter(j -> !j.done()).collect();
    Map<String, String> reasons = new HashMap<>();
    for (Judged judged : open) {
      if (judged.reason() != null) {
        reasons.put(judged.item().entry().id(), judged.reason());
      }
    }
    Records.summarize(reasons).forEach(notes);
    return open.stream().map(Judged::item).toList();
  }

  private Judged judge(Item item, boolean redo) {
    Entry entry = item.entry();
    if (entry.problem() != null) {
      return new Judged(item, false, null);
    }
    try {
      String name = item.output().substring(item.output().lastIndexOf('/') + 1);
      if (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
        throw new YicunException("the name of its output is too long");
      }
      Path file = Storage.child(input, entry.id());
      String digest =
          Storage.attempt(entry.id(), () -> Digests.of(output.storage().open(file, entry.id())));
      Records.Verdict verdict =
          redo ? new Records.Verdict(false, null) : records().judge(namesOf(item), () -> digest);
      if (!verdict.done()) {
        records().remove(item.output());
      }
      return new Judged(new Item(entry, item.output(), digest), verdict.done(), verdict.reason());
    } catch (YicunException e) {
      Entry failed = new Entry(entry.id(), entry.size(), entry.modified(), e.getMessage());
      return new Judged(new Item(failed, "", ""), false, null);
    }
  }

  @Override
  public StructType schema() {
    return new StructType();
  }

  @Override
  public List<Row> parsed(Row row, Document document) {
    String name = row.getString(Folder.OUTPUT);
    if (output.modified(name).isEmpty()) {
      output
          .storage()
          .write(
              output.path(name),
              out -> {
                document.write(Format.CONLLU, out);
                records().add(Corpus.name(row), name, row.getString(Folder.DIGEST));
              });
    }
    return List.of();
  }
}
