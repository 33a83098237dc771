package org.yicun.internal.modelfile;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A trained model. It is immutable, and any number of threads may use it at once. */
public interface Model {

  /** Returns the kind, which decides how the file is read. */
  ModelKind kind();

  /** Returns the kinds of step that its file supplies, with the parsers first. */
  default Set<ModelKind> kinds() {
    return Set.of(kind());
  }

  /** Returns the model for one of those kinds, which is of that kind's class. */
  default Optional<Model> part(ModelKind wanted) {
    return wanted == kind() ? Optional.of(this) : Optional.empty();
  }

  /** Returns the language and the training settings. */
  Manifest manifest();

  /** Returns every label that the model can put out, sorted. */
  List<String> labels();

  /**
   * Returns the checksum of the outside vectors that the model needs, or empty if it needs none.
   */
  default String encoderChecksum() {
    return "";
  }

  /**
   * Returns a model of the same class that reads the given vectors, which must have its {@link
   * #encoderChecksum}. A model that needs none returns itself.
   */
  default Model with(OutsideVectors vectors) {
    return this;
  }

  /** Writes the content of the model's file. */
  void write(ModelOutput out);

  /** Returns the whole file. */
  default byte[] toBytes() {
    return ModelFile.encode(kind().toString(), this::write);
  }
}
