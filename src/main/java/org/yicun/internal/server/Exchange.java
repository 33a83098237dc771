package org.yicun.internal.server;

import java.io.ByteArrayOutputStream;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.Callback;

/**
 * Receives one request's body and sends its reply. No thread waits for the client, and the bytes
 * that are held for it count against the server's capacity.
 */
final class Exchange {
  private static final int MOST_WARNINGS = 5;
  private static final int LONGEST_WARNING = 300;

  private final Request request;
  private final Response response;
  private final Callback callback;
  private final Capacity capacity;
  private final AtomicLong heldByAll;
  private final long deadline;
  private final AtomicLong held = new AtomicLong();

  Exchange(
      Request request,
      Response response,
      Callback callback,
      Capacity capacity,
      AtomicLong heldByAll) {
    this.request = request;
    this.response = response;
    this.callback = callback;
    this.capacity = capacity;
    this.heldByAll = heldByAll;
    this.deadline = System.nanoTime() + capacity.upload().toNanos();
    // A connection is not idle while its request waits or is worked on.
    request.addIdleTimeoutListener(timeout -> false);
    Request.addCompletionListener(request, failure -> hold(-held.get()));
  }

  /** Passes on the whole body once it is here, or else sends the reason why not. */
  void receive(Consumer<byte[]> receiver) {
    if (request.getLength() > capacity.bodyBytes()) {
      send(tooLarge().reply());
      return;
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    read(
        bytes -> {
          if (body.size() + bytes.remaining() > capacity.bodyBytes()) {
            throw tooLarge();
          }
          if (hold(bytes.remaining()) > capacity.heldBytes()) {
            throw Refusal.busy();
          }
          body.writeBytes(BufferUtil.toArray(bytes));
        },
        () -> receiver.accept(body.toByteArray()),
        this::send);
  }

  /** Reads the body without keeping it, and then sends a reply. */
  void skipAndSend(Reply reply) {
    read(bytes -> {}, () -> send(reply), this::send);
  }

  private Refusal tooLarge() {
    return Refusal.tooLarge("the body", capacity.bodyBytes(), "bytes");
  }

  private long hold(long bytes) {
    held.addAndGet(bytes);
    return heldByAll.addAndGet(bytes);
  }

  private void read(Consumer<ByteBuffer> sink, Runnable atEnd, Consumer<Reply> atFailure) {
    for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
      boolean isLate =
          chunk.getFailure() instanceof TimeoutException || System.nanoTime() > deadline;
      if (chunk.getFailure() != null || (isLate && !chunk.isLast())) {
        chunk.release();
        atFailure.accept(
            isLate
                ? Reply.error(408, "the body came too slowly")
                : Reply.error(400, "the body is broken or cut short"));
        return;
      }
      try {
        sink.accept(chunk.getByteBuffer());
      } catch (Refusal e) {
        atFailure.accept(e.reply());
        return;
      } finally {
        chunk.release();
      }
      if (chunk.isLast()) {
        atEnd.run();
        return;
      }
    }
    request.demand(() -> read(sink, atEnd, atFailure));
  }

  /** Sends the reply, which ends the exchange. */
  void send(Reply reply) {
    hold(reply.body().length - held.get());
    response.setStatus(reply.status());
    HttpFields.Mutable headers = response.getHeaders();
    headers.put(HttpHeader.CONTENT_TYPE, reply.type() + "; charset=utf-8");
    headers.put(HttpHeader.CACHE_CONTROL, "no-store");
    headers.put("X-Content-Type-Options", "nosniff");
    if (reply.status() == 503) {
      headers.put(HttpHeader.RETRY_AFTER, "1");
    }
    reply.warnings().stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> headers.add("Yicun-Warning", inAscii(warning)));
    response.write(
        true,
        ByteBuffer.wrap(reply.body()),
        Callback.from(
            () -> {
              // Many clients read no reply until they have sent all, and would miss a refusal.
              if (reply.status() == 408) {
                callback.succeeded();
              } else {
                read(bytes -> {}, callback::succeeded, unused -> callback.succeeded());
              }
            },
            callback::failed));
  }

  /** Percent-encodes what a header cannot hold. */
  private static String inAscii(String warning) {
    StringBuilder text = new StringBuilder();
    for (int point : warning.codePoints().limit(LONGEST_WARNING).toArray()) {
      String character = Character.toString(point);
      boolean isPlain = point >= ' ' && point <= '~' && point != '%';
      text.append(isPlain ? character : URLEncoder.encode(character, StandardCharsets.UTF_8));
    }
    return text.toString();
  }
}
