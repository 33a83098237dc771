package org.yicun.internal.server;

import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The answer to a request.
 *
 * @param type its media type, without the character set
 * @param warnings what the command line would have warned of
 */
record Reply(int status, String type, byte[] body, List<String> warnings) {
  static final String JSON = "application/json";
  static final String HTML = "text/html";
  static final String TEXT = "text/plain";
  static final Reply NO_CONTENT = new Reply(204, TEXT, new byte[0], List.of());

  static Reply of(String type, CharSequence body, List<String> warnings) {
    return new Reply(200, type, body.toString().getBytes(StandardCharsets.UTF_8), warnings);
  }

  /** Returns an error, whose cause is a line of plain text as in UDPipe's service. */
  static Reply error(int status, String cause) {
    return new Reply(status, TEXT, (cause + "\n").getBytes(StandardCharsets.UTF_8), List.of());
  }
}
