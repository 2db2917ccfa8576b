package dev.esops.cli.serve;

import com.sun.net.httpserver.HttpServer;
import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A running playground. */
public final class Playground implements AutoCloseable {
  /** Limits for a script that runs at every keystroke, and whose trace a page must hold. */
  public static final Settings SETTINGS =
      Settings.DEFAULT
          .withLimit(Limit.SOURCE_LENGTH, 10_000)
          .withLimit(Limit.CALL_DEPTH, 400)
          .withLimit(Limit.WORK, 1_000_000)
          .withLimit(Limit.STRING_LENGTH, 100_000)
          .withLimit(Limit.BIGINT_BITS, 1 << 16)
          .withLimit(Limit.ALLOCATION, 16_000_000)
          .withLimit(Limit.TRACE_STEPS, 2_000);

  private static final byte[] LOOPBACK = {127, 0, 0, 1};
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final HttpServer server;
  private final ExecutorService exchanges = Executors.newCachedThreadPool();
  private final Evaluators evaluators = new Evaluators(PATIENCE);

  private Playground(int port, List<Edition> editions) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
    server.setExecutor(exchanges);
    server.createContext("/", new Routes(new Answers(editions), evaluators));
    server.start();
  }

  /** Starts to serve these editions, with their own settings. Port 0 is any free port. */
  public static Playground start(int port, List<Edition> editions) throws IOException {
    return new Playground(port, editions);
  }

  /** The address of the page. */
  public URI address() {
    InetSocketAddress bound = server.getAddress();
    return URI.create(
        "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/");
  }

  @Override
  public void close() {
    server.stop(0);
    evaluators.close();
    exchanges.shutdownNow();
  }
}
