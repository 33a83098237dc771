package org.yicun.internal.learn.network;

import java.util.ArrayList;
import java.util.List;
import org.yicun.internal.modelfile.ModelInput;
import org.yicun.internal.modelfile.ModelOutput;

/**
 * A table of embeddings at a few bits for each weight. The rows come in the order of their
 * features' frequency, and the rare ones, which are the most and the least exact, get the fewest
 * bits. Only the first rows are unpacked; the others stay as small in memory as in the file.
 */
final class PackedTable extends Parameter {
  /** The rows up to an end, with the bits of each of their weights. */
  private record Tier(int end, int bits) {}

  /** The rows that are stored most exactly. */
  static final int FINEST_ROWS = 2048;

  private static final List<Tier> TIERS =
      List.of(new Tier(FINEST_ROWS, 6), new Tier(16_384, 3), new Tier(Integer.MAX_VALUE, 2));

  /** For each number of bits, the best step for normal values in standard deviations (Max 1960). */
  private static final float[] STEPS = {0, 1.596f, 0.996f, 0.586f, 0.335f, 0.188f, 0.104f};

  /** A row's first byte is the exponent of its step, in eighths, from this one on. */
  private static final int LEAST_EXPONENT = -24;

  private static final float[] UNITS = new float[1 << Byte.SIZE];

  static {
    for (int code = 0; code < UNITS.length; code++) {
      UNITS[code] = (float) StrictMath.pow(2, LEAST_EXPONENT + code / 8.0);
    }
  }

  private final List<Tier> tiers;
  private final byte[][] bytes;
  private final float[][] unpacked;

  private PackedTable(int rows, int columns, List<Tier> tiers, byte[][] bytes) {
    super(Kind.TABLE, rows, columns, false);
    this.tiers = tiers;
    this.bytes = bytes;
    this.unpacked = new float[tiers.get(0).end][Kernels.padded(columns)];
    for (int row = 0; row < unpacked.length; row++) {
      unpack(row, unpacked[row]);
    }
  }

  private static int rowBytes(int columns, int bits) {
    return 1 + (columns * bits + 7) / Byte.SIZE;
  }

  /** Quantises a table of floats. */
  static PackedTable of(Parameter source) {
    List<Tier> tiers = new ArrayList<>();
    byte[][] bytes = new byte[TIERS.size()][];
    int start = 0;
    for (Tier tier : TIERS) {
      int end = Math.min(tier.end, source.rows());
      int length = rowBytes(source.columns(), tier.bits);
      byte[] own = new byte[(end - start) * length];
      for (int row = start; row < end; row++) {
        pack(source.values()[row], source.columns(), tier.bits, own, (row - start) * length);
      }
      bytes[tiers.size()] = own;
      tiers.add(new Tier(end, tier.bits));
      start = end;
    }
    return new PackedTable(source.rows(), source.columns(), List.copyOf(tiers), bytes);
  }

  /** The levels lie half a step off zero. The stored step keeps the row's length along itself. */
  private static void pack(float[] row, int columns, int bits, byte[] bytes, int start) {
    double squares = 0;
    for (int j = 0; j < columns; j++) {
      squares += row[j] * row[j];
    }
    double step = STEPS[bits] * Math.sqrt(squares / columns);
    int half = 1 << (bits - 1);
    double overlap = 0;
    for (int j = 0; j < columns && squares > 0; j++) {
      int level = (int) Math.max(-half, Math.min(half - 1, Math.floor(row[j] / step)));
      overlap += (level + 0.5) * row[j];
      int shifted = (level + half) << (j * bits % Byte.SIZE);
      for (int at = start + 1 + j * bits / Byte.SIZE; shifted != 0; shifted >>>= Byte.SIZE) {
        bytes[at] = (byte) (bytes[at] | shifted);
        at++;
      }
    }
    if (squares > 0) {
      double exponent = StrictMath.log(squares / overlap) / StrictMath.log(2) - LEAST_EXPONENT;
      bytes[start] = (byte) Math.max(0, Math.min(UNITS.length - 1, Math.round(8 * exponent)));
    }
  }

  static PackedTable read(ModelInput in, int rows, int columns) {
    List<Tier> tiers = new ArrayList<>();
    byte[][] bytes = new byte[in.readCount(STEPS.length)][];
    int start = 0;
    for (int t = 0; t < bytes.length; t++) {
      Tier tier = new Tier(in.readCount(rows), in.readCount(STEPS.length - 1));
      bytes[t] = in.readBytes();
      long length = (long) (tier.end - start) * rowBytes(columns, tier.bits);
      in.require(tier.bits > 0 && bytes[t].length == length, "a table does not fit its network");
      tiers.add(tier);
      start = tier.end;
    }
    in.require(!tiers.isEmpty() && start == rows, "a table does not fit its features");
    return new PackedTable(rows, columns, List.copyOf(tiers), bytes);
  }

  @Override
  void write(ModelOutput out) {
    out.writeCount(tiers.size());
    for (int t = 0; t < bytes.length; t++) {
      out.writeCount(tiers.get(t).end);
      out.writeCount(tiers.get(t).bits);
      out.writeBytes(bytes[t]);
    }
  }

  @Override
  void addRow(Kernels kernels, int row, float[] sum) {
    if (row < unpacked.length) {
      kernels.addScaled(sum, unpacked[row], 1, columns());
    } else {
      unpack(row, sum);
    }
  }

  private void unpack(int row, float[] sum) {
    int tier = 0;
    int first = 0;
    while (row >= tiers.get(tier).end) {
      first = tiers.get(tier++).end;
    }
    byte[] own = bytes[tier];
    int bits = tiers.get(tier).bits;
    int at = (row - first) * rowBytes(columns(), bits);
    float unit = UNITS[own[at++] & 0xFF];
    float middle = ((1 << bits) - 1) / 2f;
    for (int j = 0, buffer = 0, held = 0; j < columns(); j++, buffer >>>= bits, held -= bits) {
      if (held < bits) {
        buffer |= (own[at++] & 0xFF) << held;
        held += Byte.SIZE;
      }
      sum[j] += ((buffer & ((1 << bits) - 1)) - middle) * unit;
    }
  }
}
