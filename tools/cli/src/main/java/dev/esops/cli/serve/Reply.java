package dev.esops.cli.serve;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.esops.cli.format.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A whole response. It is made before any of it is sent, so a failure never leaves half of one. */
final class Reply {
  static final int OK = 200;

  private static final int MAX_MEGABYTES = 16;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
          + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
          + "require-trusted-types-for 'script'; trusted-types 'none'";

  private final int status;
  private final String type;
  private final byte[] body;

  Reply(int status, String type, byte[] body) {
    this.status = status;
    this.type = type;
    this.body = body;
  }

  static Reply json(int status, Json.Content content) {
    ByteArrayOutputStream bytes = new BoundedBytes();
    try {
      Json.writeLine(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return new Reply(status, "application/json", bytes.toByteArray());
  }

  void send(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
    } else {
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private static final class BoundedBytes extends ByteArrayOutputStream {
    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      if (size() + length > MAX_MEGABYTES << 20) {
        throw new Refusal(
            Refusal.UNANSWERABLE,
            "The answer is larger than "
                + MAX_MEGABYTES
                + " MB. Try a smaller expression, or esops explain in a terminal.");
      }
      super.write(bytes, offset, length);
    }
  }
}
