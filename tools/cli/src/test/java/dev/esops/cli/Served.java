package dev.esops.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.esops.cli.io.Streams;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * {@code esops serve} on a free port in this process, and a client that sends whatever it is told.
 */
final class Served implements AutoCloseable {
  record Response(int status, String head, String body) {
    JsonTree json() {
      assertEquals(200, status, body);
      return JsonTree.parse(body);
    }

    /** The message of a response that must have this status. */
    String refusal(int expected) {
      assertEquals(expected, status, body);
      return JsonTree.parse(body).text("message");
    }
  }

  final URI address;
  private final Thread command;

  Served(String... options) throws IOException {
    String[] arguments =
        Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(options)).toArray(String[]::new);
    Pipe pipe = Pipe.open();
    OutputStream out = Channels.newOutputStream(pipe.sink());
    Streams streams = Streams.of(InputStream.nullInputStream(), out, out, "", Map.of());
    command = new Thread(() -> new Cli(streams).run(arguments));
    command.start();
    String line =
        new BufferedReader(
                new InputStreamReader(
                    Channels.newInputStream(pipe.source()), StandardCharsets.UTF_8))
            .readLine();
    Esops.assertContains(line, "http://127.0.0.1:");
    address = URI.create(line.substring(line.indexOf("http:"), line.lastIndexOf('/') + 1));
  }

  String host() {
    return "Host: " + address.getAuthority();
  }

  Response get(String path) {
    return send("GET " + path, new byte[0], host());
  }

  /** Posts JSON in which {@code '} stands for {@code "}. */
  Response post(String path, String json) {
    return post(path, json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  Response post(String path, byte[] body) {
    return send("POST " + path, body, host(), "Content-Type: application/json");
  }

  /** The explanation of {@code source} in one edition. */
  JsonTree explain(String edition, String source) {
    JsonTree answer =
        post("/api/explain", "{'editions':['" + edition + "'],'source':'" + source + "'}").json();
    return answer.fields().get("comparison").items("editions").get(0);
  }

  Response send(String request, byte[] body, String... headers) {
    String head =
        request
            + " HTTP/1.1\r\n"
            + String.join("\r\n", headers)
            + "\r\nConnection: close\r\nContent-Length: "
            + body.length
            + "\r\n\r\n";
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      socket.getOutputStream().write(body);
      String[] parts =
          new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .split("\r\n\r\n", 2);
      return new Response(
          Integer.parseInt(parts[0].substring(9, 12)), parts[0].toLowerCase(Locale.ROOT), parts[1]);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() {
    command.interrupt();
    assertDoesNotThrow(() -> command.join(60_000));
    assertFalse(command.isAlive());
  }
}
