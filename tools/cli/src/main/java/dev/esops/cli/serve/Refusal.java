package dev.esops.cli.serve;

import dev.esops.EsopsException;
import dev.esops.Printing;

/** A request that gets an error for an answer. The message is for the user, and names the cause. */
final class Refusal extends RuntimeException {
  static final int BAD_REQUEST = 400;
  static final int FORBIDDEN = 403;
  static final int NOT_FOUND = 404;
  static final int WRONG_METHOD = 405;
  static final int TOO_LARGE = 413;
  static final int WRONG_TYPE = 415;
  static final int UNANSWERABLE = 422;
  static final int BUG = 500;
  static final int BUSY = 503;

  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  static Refusal bad(String message) {
    return new Refusal(BAD_REQUEST, message);
  }

  /** A script's failure on one short line. */
  static String messageOf(EsopsException failure) {
    return Printing.visible(Printing.shorten(failure.summary()));
  }

  Reply reply() {
    return Reply.json(
        status,
        json -> {
          json.writeStartObject();
          json.writeStringField("message", getMessage());
          json.writeEndObject();
        });
  }
}
