package org.yicun.internal.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.yicun.internal.pipeline.Document;

/** Makes the output of each document, on an executor. */
interface Sink extends Serializable {
  /** Returns the columns of the rows that it makes. */
  StructType schema();

  /** Returns the rows of a parsed document. If this throws, the document has failed. */
  List<Row> parsed(Row input, Document document);

  /** Returns the rows that stand for a failed document. */
  default List<Row> failed(Row input, String message) {
    return List.of();
  }
}
