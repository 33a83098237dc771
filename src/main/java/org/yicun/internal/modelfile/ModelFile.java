package org.yicun.internal.modelfile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.yicun.data.YicunException;
import org.yicun.internal.io.Failures;

/**
 * A model file whose frame has been checked: magic, format version, length and checksum.
 *
 * @param kind the kind of model that the content holds
 * @param content the reader of the content, placed after the kind
 */
public record ModelFile(String kind, ModelInput content) {
  /** The format version that this release writes. It reads this one and all before it. */
  public static final int VERSION = 3;

  /** The largest model file, in bytes. */
  public static final int MAX_BYTES = 1 << 30;

  private static final byte[] MAGIC = {(byte) 0x89, 'Y', 'I', 'C', 'U', 'N', '\r', '\n'};
  private static final int HEADER = MAGIC.length + 3 * Integer.BYTES;

  /** Frames the content that the writer gives. */
  public static byte[] encode(String kind, Consumer<ModelOutput> writer) {
    ModelOutput out = new ModelOutput();
    out.writeString(kind);
    writer.accept(out);
    byte[] content = out.toByteArray();
    checkLength(content.length);
    ByteBuffer file = ByteBuffer.allocate(HEADER + content.length + Integer.BYTES);
    file.put(MAGIC).putInt(VERSION).putInt(file.capacity());
    file.putInt(checksum(file.array(), file.position())).put(content);
    return file.putInt(checksum(file.array(), file.position())).array();
  }

  /** Fails rather than write content that would not be read back. */
  static void checkLength(long content) {
    if (HEADER + content + Integer.BYTES > MAX_BYTES) {
      throw new YicunException("the model is over the limit of " + MAX_BYTES + " bytes");
    }
  }

  /** Reads a whole model file, but stops at once if the stream does not start like one. */
  public static byte[] readBytes(String name, InputStream stream) throws IOException {
    byte[] header = stream.readNBytes(HEADER);
    int length = checkHeader(name, header);
    // One byte more than promised shows whether something was appended.
    byte[] rest = stream.readNBytes(length - HEADER + 1);
    return ByteBuffer.allocate(HEADER + rest.length).put(header).put(rest).array();
  }

  /** Checks the frame of a file, under the name that messages should use. */
  public static ModelFile open(String name, byte[] bytes) {
    int length = checkHeader(name, bytes);
    if (bytes.length < length) {
      throw new YicunException(
          name + ": the model is truncated: it has " + bytes.length + " of " + length + " bytes");
    }
    int end = length - Integer.BYTES;
    ModelInput content =
        new ModelInput(name, ByteBuffer.wrap(bytes).getInt(MAGIC.length), bytes, HEADER, end);
    content.require(bytes.length == length, "it is longer than its header says");
    content.require(storedChecksum(bytes) == checksum(bytes, end), "its checksum does not match");
    return new ModelFile(content.readString(), content);
  }

  /** Returns the content of a trainer's checkpoint, which has the same frame as a model. */
  public static ModelInput openCheckpoint(Path file, String kind) {
    String name = file.toString();
    try (InputStream stream = Files.newInputStream(file)) {
      ModelFile framed = open(name, readBytes(name, stream));
      if (!framed.kind().equals(kind)) {
        throw new YicunException(name + ": not a checkpoint but a model");
      }
      return framed.content();
    } catch (YicunException e) {
      throw new YicunException(e.getMessage() + "; move it away to train afresh", e);
    } catch (IOException e) {
      throw Failures.reading(file, e);
    }
  }

  /** Returns the checksum at the end of a file that {@link #open} has accepted. */
  public static int storedChecksum(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getInt(bytes.length - Integer.BYTES);
  }

  /** The header has a checksum of its own, so that a damaged length is not called truncation. */
  private static int checkHeader(String name, byte[] bytes) {
    int known = Math.min(bytes.length, MAGIC.length);
    if (!Arrays.equals(bytes, 0, known, MAGIC, 0, known)) {
      throw new YicunException(name + ": not a Yicun model file");
    }
    if (bytes.length < HEADER) {
      throw new YicunException(
          name + ": the model is truncated: it has only " + bytes.length + " bytes");
    }
    ByteBuffer header = ByteBuffer.wrap(bytes).position(MAGIC.length);
    int version = header.getInt();
    int length = header.getInt();
    boolean intact = header.getInt() == checksum(bytes, HEADER - Integer.BYTES);
    // A later format may lay out the rest of its header differently.
    if (version > VERSION) {
      throw new YicunException(
          String.format(
              Locale.ROOT,
              "%s: the model is too new: it has format version %d, and this Yicun reads up to %d",
              name,
              version,
              VERSION));
    }
    if (!intact || version < 1 || length < HEADER + Integer.BYTES) {
      throw new YicunException(name + ": the model is corrupt: its header is damaged");
    }
    if (length > MAX_BYTES) {
      throw new YicunException(name + ": the model is over the limit of " + MAX_BYTES + " bytes");
    }
    return length;
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
