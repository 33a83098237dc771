package org.yicun.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.yicun.internal.format.SentenceFiles;
import org.yicun.internal.sentence.Sentence;

/** Times one count over a large CoNLL-U file, in Yicun and in Udapi, and compares their tables. */
final class SearchSpeed {
  private static final String REQUEST = "pattern { V [upos=VERB]; V -[obj]-> O }";

  private final Workbench bench;

  SearchSpeed(Workbench bench) {
    this.bench = bench;
  }

  /** Repeats a treebank up to ten million words, or as many as {@code YICUN_BENCH_WORDS} says. */
  void run() {
    long wanted = Long.parseLong(System.getenv().getOrDefault("YICUN_BENCH_WORDS", "10000000"));
    Path treebank = bench.data("en_ewt", "train.conllu");
    long size = SentenceFiles.read(List.of(treebank)).stream().mapToLong(Sentence::size).sum();
    long copies = (wanted + size - 1) / size;
    Path corpus = bench.scratch("search.conllu");
    Path ours = bench.scratch("search-yicun.tsv");
    Path theirs = bench.scratch("search-udapi.tsv");
    try {
      try (OutputStream out = Files.newOutputStream(corpus)) {
        for (long copy = 0; copy < copies; copy++) {
          Files.copy(treebank, out);
        }
      }
      double[] seconds =
          Workbench.medians(
              () ->
                  bench.yicun(
                      "256m",
                      "search",
                      REQUEST,
                      corpus,
                      "--count=V.lemma,O.lemma",
                      "--threads=1",
                      "-o",
                      ours),
              () -> bench.python("udapi_count.py", corpus, theirs));
      Files.delete(corpus);
      List<String> rows =
          Files.readAllLines(ours).stream()
              .skip(1)
              .map(row -> row.substring(0, row.lastIndexOf('\t')))
              .sorted()
              .toList();
      if (rows.isEmpty() || !rows.equals(Files.readAllLines(theirs).stream().sorted().toList())) {
        throw new IllegalStateException(ours + " and " + theirs + " differ");
      }
      Workbench.print("%,d words, and the same %,d rows from both", copies * size, rows.size());
      Workbench.print("Yicun %,10.0f words a second", copies * size / seconds[0]);
      Workbench.print("Udapi %,10.0f words a second", copies * size / seconds[1]);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
