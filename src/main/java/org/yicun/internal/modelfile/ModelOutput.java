package org.yicun.internal.modelfile;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** Collects the values of a model, for {@link ModelInput} to read back in the same order. */
public final class ModelOutput {
  private byte[] bytes = new byte[1 << 12];
  private int size;

  /** Writes the low eight bits. */
  public void writeByte(int value) {
    if (size == bytes.length) {
      ModelFile.checkLength(size + 1L);
      bytes = Arrays.copyOf(bytes, size * 2);
    }
    bytes[size++] = (byte) value;
  }

  /** Writes a number as unsigned, seven bits to a byte. */
  public void writeCount(int value) {
    int rest = value;
    while ((rest & ~0x7F) != 0) {
      writeByte(rest | 0x80);
      rest >>>= 7;
    }
    writeByte(rest);
  }

  /** Writes a signed number, in one byte if it is near zero. */
  public void writeSigned(int value) {
    writeCount((value << 1) ^ (value >> 31));
  }

  /** Writes a float exactly. */
  public void writeFloat(float value) {
    writeKey(Float.floatToIntBits(value));
  }

  /** Writes 32 bits in four bytes, which suits a hash. */
  public void writeKey(int bits) {
    for (int shift = 24; shift >= 0; shift -= 8) {
      writeByte(bits >>> shift);
    }
  }

  /** Writes a string as UTF-8, after its length. */
  public void writeString(String value) {
    byte[] encoded = value.getBytes(StandardCharsets.UTF_8);
    writeCount(encoded.length);
    for (byte b : encoded) {
      writeByte(b);
    }
  }

  /** Writes strings, after their number. */
  public void writeStrings(Collection<String> values) {
    writeCount(values.size());
    values.forEach(this::writeString);
  }

  /** Writes a map in the order of its keys, so that equal maps give equal bytes. */
  public void writeMap(Map<String, String> map) {
    writeCount(map.size());
    new TreeMap<>(map)
        .forEach(
            (key, value) -> {
              writeString(key);
              writeString(value);
            });
  }

  /** Returns what has been written. */
  public byte[] toByteArray() {
    return Arrays.copyOf(bytes, size);
  }

  /** Writes an array of bytes, with its length. */
  public void writeBytes(byte[] values) {
    writeCount(values.length);
    for (byte value : values) {
      writeByte(value);
    }
  }
}
