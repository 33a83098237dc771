package org.yicun.internal.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.yicun.data.Word;
import org.yicun.internal.pipeline.Document;
import org.yicun.internal.sentence.Layer;
import org.yicun.internal.sentence.SurfaceToken;
import org.yicun.internal.tree.Arcs;

/** Makes a row of each token, and one of each failure. */
final class TokenRows implements Sink {
  private static final long serialVersionUID = 1L;

  private final StructType schema;
  private final Corpus.Opener opener;

  TokenRows(Corpus corpus, boolean withConfidence) {

    this.opener = corpus.opener();
    StructType columns =
        new StructType()
            .add("document", corpus.idType())
            .add("sentence", DataTypes.IntegerType)
            .add("word", DataTypes.IntegerType)
            .add("form", DataTypes.StringType)
            .add("begin", DataTypes.IntegerType)
            .add("end", DataTypes.IntegerType)
            .add("lemma", DataTypes.StringType)
            .add("upos", DataTypes.StringType)
            .add("xpos", DataTypes.StringType)
            .add("head", DataTypes.IntegerType)
            .add("label", DataTypes.StringType);
    this.schema =
        (withConfidence ? columns.add("confidence", DataTypes.FloatType) : columns)
            .add("error", DataTypes.StringType)
            // It comes last, so that the older columns keep their numbers.
            .add("features", DataTypes.StringType);
  }

  @Override
  public StructType schema() {
    return schema;
  }

  @Override
  public List<Row> parsed(Row input, Document document) {
    String read = Objects.requireNonNullElse(document.cas().getDocumentText(), "");
    Offsets offsets = new Offsets(Objects.requireNonNullElse(opener.text(input), read), read);
    List<Row> rows = new ArrayList<>();
    AtomicInteger count = new AtomicInteger();
    document.forEachSentence(
        (annotated, sentence) -> {
          int number = count.incrementAndGet();
          Arcs arcs = sentence.arcs();
          float[] confidence = sentence.confidences();
          // In a CAS the words of a contraction divide its span, and in a row they share it.
          List<SurfaceToken> places = sentence.has(Layer.TEXT) ? sentence.wordTokens() : null;
          for (int i = 1; i <= sentence.size(); i++) {
            Word word = sentence.words().get(i - 1);
            Object[] values = {
              input.get(0),
              number,
              i,
              word.form(),
              offsets.begin(
                  places == null ? annotated.token(i).getBegin() : places.get(i - 1).begin()),
              offsets.end(places == null ? annotated.token(i).getEnd() : places.get(i - 1).end()),
              word.lemma(),
              word.upos(),
              word.xpos(),
              arcs.head(i) == Arcs.NO_HEAD ? null : arcs.head(i),
              arcs.label(i).equals(Arcs.NO_LABEL) ? null : arcs.label(i),
              confidence == null ? null : confidence[i],
              null,
              null
            };
            values[schema.fieldIndex("error")] = null;
            values[schema.fieldIndex("features")] = word.features();
            rows.add(RowFactory.create(Arrays.copyOf(values, schema.size())));
          }
        });
    return rows;
  }

  @Override
  public List<Row> failed(Row input, String message) {
    Object[] values = new Object[schema.fields().length];
    values[0] = input.get(0);
    values[schema.fieldIndex("error")] = message;
    return List.of(RowFactory.create(values));
  }
}
