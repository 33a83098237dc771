package org.yicun.internal.learn.network;

/** How a network stores and multiplies its weights. A model file holds the ordinal. */
enum Arithmetic {
  /** Floats that are added four at a time, as format 1 has them. */
  UNFUSED,
  /** Floats with fused multiply-add, as format 2 has them. */
  FUSED,
  /** {@link IntegerMatrix} and {@link PackedTable}. */
  INTEGER;

  /** Returns the kernels that score with so many multiplications. */
  Kernels kernels(long multiplications) {
    return switch (this) {
      case UNFUSED -> KernelChoice.FORMAT_1.forWork(multiplications);
      case FUSED -> KernelChoice.SCORING.forWork(multiplications);
      case INTEGER -> KernelChoice.SCORING.plain();
    };
  }
}
