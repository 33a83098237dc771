package org.yicun.internal.modelfile;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yicun.data.YicunException;

/**
 * Reads what {@link ModelOutput} wrote. Every size is checked against the bytes that are left
 * before anything is allocated for it.
 */
public final class ModelInput {
  private final String name;
  private final int version;
  private final byte[] bytes;
  private final int end;
  private int position;

  /** Reads a range of bytes in the current format, under the name that messages should use. */
  public ModelInput(String name, byte[] bytes, int start, int end) {
    this(name, ModelFile.VERSION, bytes, start, end);
  }

  ModelInput(String name, int version, byte[] bytes, int start, int end) {
    this.name = name;
    this.version = version;
    this.bytes = bytes;
    this.position = start;
    this.end = end;
  }

  /** Returns the format version of the file, which decides the layout of its content. */
  public int version() {
    return version;
  }

  /** Returns the error for content that no Yicun wrote. */
  public YicunException corrupt(String cause) {
    return new YicunException(name + ": the model is corrupt: " + cause);
  }

  /** Fails as corrupt unless the condition holds. */
  public void require(boolean condition, String cause) {
    if (!condition) {
      throw corrupt(cause);
    }
  }

  /** Fails as corrupt unless so many bytes are left. */
  public void requireBytes(long count) {
    require(count >= 0 && count <= end - position, "a size is larger than the file");
  }

  /** Reads a signed byte. */
  public byte readByte() {
    require(position < end, "a value runs past the end");
    return bytes[position++];
  }

  /** Reads 32 unsigned bits that were written as a count. */
  public int readBits() {
    int value = 0;
    for (int shift = 0; shift < Integer.SIZE; shift += 7) {
      byte next = readByte();
      value |= (next & 0x7F) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw corrupt("a number is too long");
  }

  /** Reads a number from 0 to the given maximum. */
  public int readCount(int maximum) {
    int value = readBits();
    require(value >= 0 && value <= maximum, "a number is out of range");
    return value;
  }

  /** Reads the number of the items that follow, each of at least one byte. */
  public int readSize() {
    int size = readBits();
    requireBytes(size);
    return size;
  }

  /** Reads a signed number. */
  public int readSigned() {
    int bits = readBits();
    return (bits >>> 1) ^ -(bits & 1);
  }

  /** Reads 32 bits from four bytes. */
  public int readKey() {
    int bits = 0;
    for (int i = 0; i < Integer.BYTES; i++) {
      bits = (bits << 8) | (readByte() & 0xFF);
    }
    return bits;
  }

  /** Reads a finite float. */
  public float readFloat() {
    float value = Float.intBitsToFloat(readKey());
    require(Float.isFinite(value), "a weight is not finite");
    return value;
  }

  /** Reads a string. */
  public String readString() {
    int length = readSize();
    position += length;
    return new String(bytes, position - length, length, StandardCharsets.UTF_8);
  }

  /** Reads a list of strings. */
  public List<String> readStrings() {
    List<String> values = new ArrayList<>();
    for (int i = readSize(); i > 0; i--) {
      values.add(readString());
    }
    return List.copyOf(values);
  }

  /** Reads a map. */
  public Map<String, String> readMap() {
    Map<String, String> map = new HashMap<>();
    for (int i = readSize(); i > 0; i--) {
      map.put(readString(), readString());
    }
    return map;
  }

  /** Fails as corrupt if bytes are left. */
  public void requireEnd() {
    require(position == end, "bytes are left over");
  }

  /** Reads an array of bytes. */
  public byte[] readBytes() {
    int size = readSize();
    position += size;
    return Arrays.copyOfRange(bytes, position - size, position);
  }
}
