package org.yicun.internal.model;

import java.util.List;
import org.yicun.internal.store.Manifest;
import org.yicun.internal.store.ModelFile;
import org.yicun.internal.store.ModelOutput;
import org.yicun.internal.tag.Tagsets;

/** A trained model. It is immutable, and any number of threads may use it at once. */
public interface Model {

  /** Returns the kind, which decides how the file is read. */
  ModelKind kind();

  /** Returns the language and the training settings. */
  Manifest manifest();

  /** Returns the tags that the model expects of its input. */
  Tagsets tagsets();

  /** Returns every label that the model can put out, sorted. */
  List<String> labels();

  /** Writes the content of the model's file. */
  void write(ModelOutput out);

  /** Returns the whole file. */
  default byte[] toBytes() {
    return ModelFile.encode(kind().toString(), this::write);
  }
}
