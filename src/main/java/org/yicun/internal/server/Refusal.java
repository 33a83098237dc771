package org.yicun.internal.server;

/** A request that is not served, with the status that says why. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  private Refusal(int status, String cause) {
    super(cause, null, false, false);
    this.status = status;
  }

  static Refusal badInput(String cause) {
    return new Refusal(400, cause);
  }

  static Refusal tooLarge(String what, long limit, String unit) {
    return new Refusal(
        413,
        "%s is over the limit of %s %s; send it in parts, or use 'yicun parse'"
            .formatted(what, limit, unit));
  }

  static Refusal busy() {
    return new Refusal(503, "the server is overloaded; try again in a moment");
  }

  Reply reply() {
    return Reply.error(status, String.valueOf(getMessage()));
  }
}
