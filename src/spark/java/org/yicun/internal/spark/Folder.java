package org.yicun.internal.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.yicun.data.YicunException;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.InputFormat;
import org.yicun.internal.format.InputOptions;
import org.yicun.internal.format.Source;
import org.yicun.internal.format.extract.TextColumns;
import org.yicun.internal.io.Failures;
import org.yicun.internal.pipeline.DocumentLimits;
import org.yicun.internal.pipeline.Types;
import org.yicun.internal.pipeline.batch.FileSelection;
import org.yicun.internal.pipeline.batch.OutputNames;
import org.yicun.internal.spark.Listing.Entry;

/** A folder tree in which each file is a document. */
final class Folder {
  private static final StructType COLUMNS =
      new StructType()
          .add("id", DataTypes.StringType)
          .add("size", DataTypes.LongType)
          .add("problem", DataTypes.StringType)
          .add("output", DataTypes.StringType)
          .add("digest", DataTypes.StringType);
  private static final int SIZE = 1;
  private static final int PROBLEM = 2;
  static final int OUTPUT = 3;
  static final int DIGEST = 4;

  /**
   * A document.
   *
   * @param output its output's path within a mirror, or empty if it cannot be read
   * @param digest the digest of its content, or empty if that has not been read
   */
  record Item(Entry entry, String output, String digest) implements Serializable {
    private Row toRow() {
      return RowFactory.create(entry.id(), entry.size(), entry.problem(), output, digest);
    }
  }

  private final Storage storage;
  private final Path root;
  private final List<Entry> documents = new ArrayList<>();
  private final List<Entry> typeSystems = new ArrayList<>();

  Folder(Storage storage, Path root, FileSelection selection) {
    this.storage = storage;
    this.root = root;
    for (Entry entry : Listing.of(storage, root)) {
      if (!selection.takes(entry.id())) {
        continue;
      }
      String name = entry.id().substring(entry.id().lastIndexOf('/') + 1);
      boolean types = entry.problem() == null && name.equalsIgnoreCase(Types.FILE_NAME);
      (types ? typeSystems : documents).add(entry);
    }
  }

  /** Reads the type systems that lie among the documents, each content once. */
  Map<String, byte[]> typeSystems() {
    Map<String, byte[]> contents = new HashMap<>();
    Set<ByteBuffer> seen = new HashSet<>();
    for (Entry entry : typeSystems) {
      Path file = Storage.child(root, entry.id());
      try (InputStream stream = storage.of(file).open(file)) {
        byte[] xml = stream.readAllBytes();
        if (seen.add(ByteBuffer.wrap(xml))) {
          contents.put(entry.id(), xml);
        }
      } catch (IOException e) {
        throw Failures.reading(file, e);
      }
    }
    return contents;
  }

  /** Returns every document, with the name that its output has in a mirror. */
  List<Item> items() {
    List<String> readable =
        documents.stream().filter(entry -> entry.problem() == null).map(Entry::id).toList();
    Iterator<String> outputs = OutputNames.of(readable, Format.CONLLU.toString()).iterator();
    List<Item> items = new ArrayList<>();
    for (Entry entry : documents) {
      items.add(new Item(entry, entry.problem() == null ? outputs.next() : "", ""));
    }
    return items;
  }

  /** Deals documents out from the largest down, so that the partitions are about equal. */
  static JavaRDD<Item> spread(SparkSession spark, List<Item> items, @Nullable Integer partitions) {
    List<Item> sorted = new ArrayList<>(items);
    sorted.sort(Comparator.comparingLong(item -> -item.entry().size()));
    long bytes = items.stream().mapToLong(item -> item.entry().size()).sum();
    int wanted = partitions == null ? Corpus.partitions(spark, bytes) : partitions;
    int count = Math.max(1, Math.min(wanted, items.size()));
    List<List<Item>> shares = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      shares.add(new ArrayList<>());
    }
    for (int i = 0; i < sorted.size(); i++) {
      shares.get(i % count).add(sorted.get(i));
    }
    return JavaSparkContext.fromSparkContext(spark.sparkContext())
        .parallelize(shares, count)
        .flatMap(List::iterator);
  }

  /** Returns some of the documents as a corpus. */
  Corpus corpus(
      SparkSession spark, List<Item> items, InputOptions options, @Nullable Integer partitions) {
    Charset encoding = options.encoding();
    return new Corpus(
        spark.createDataFrame(spread(spark, items, partitions).map(Item::toRow), COLUMNS),
        new FileOpener(
            storage,
            root,
            options.format(),
            encoding == null ? null : encoding.name(),
            options.replacesBadBytes(),
            options.columns()));
  }

  private record FileOpener(
      Storage storage,
      Path root,
      @Nullable InputFormat format,
      @Nullable String encoding,
      boolean replacesBadBytes,
      TextColumns columns)
      implements Corpus.Opener {

    @Override
    public Source open(Row row) {
      if (!row.isNullAt(PROBLEM)) {
        throw new YicunException(row.getString(PROBLEM));
      }
      String id = Corpus.name(row);
      return new InputOptions(
              format,
              encoding == null ? null : Charset.forName(encoding),
              replacesBadBytes,
              columns,
              LoggerFactory.getLogger(Folder.class)::warn)
          .source(id, storage.open(Storage.child(root, id), id));
    }

    @Override
    public long footprint(Row row) {
      return DocumentLimits.estimate(Corpus.name(row), row.getLong(SIZE));
    }

    @Override
    public @Nullable String text(Row row) {
      return null;
    }
  }
}
