package org.yicun.internal.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.yicun.internal.format.Format;
import org.yicun.internal.format.SentenceIds;
import org.yicun.internal.pipeline.Document;

/** Makes a row of each document's CoNLL-U, for text files that hold many documents. */
final class ConlluRows implements Sink {
  private static final long serialVersionUID = 1L;
  private static final String SENTENCE_ID = "\n# sent_id = ";

  @Override
  public StructType schema() {
    return new StructType().add("value", DataTypes.StringType);
  }

  @Override
  public List<Row> parsed(Row input, Document document) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      document.write(Format.CONLLU, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (bytes.size() == 0) {
      return List.of();
    }
    String prefix = SentenceIds.prefix(Corpus.name(input));
    String text = bytes.toString(StandardCharsets.UTF_8).replace(SENTENCE_ID, SENTENCE_ID + prefix);
    // Spark ends each row with a line end of its own.
    return List.of(RowFactory.create(text.substring(0, text.length() - 1)));
  }
}
