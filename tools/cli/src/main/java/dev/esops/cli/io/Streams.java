package dev.esops.cli.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/**
 * What a command sees of the process around it.
 *
 * @param in standard input
 * @param interactive whether standard input is a terminal
 * @param out standard output
 * @param err standard error
 * @param environment the environment variables
 */
public record Streams(
    InputStream in, boolean interactive, Output out, Output err, Map<String, String> environment) {
  /** The real streams. The start script lists the descriptors that are terminals. */
  public static Streams system() {
    String terminals = System.getProperty("esops.terminals");
    return of(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        terminals != null ? terminals : "",
        System.getenv());
  }

  /** Streams of which those numbered in {@code terminals}, such as {@code 012}, are terminals. */
  public static Streams of(
      InputStream in,
      OutputStream out,
      OutputStream err,
      String terminals,
      Map<String, String> environment) {
    boolean colour =
        environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !"dumb".equals(environment.get("TERM"));
    return new Streams(
        in,
        terminals.contains("0"),
        new Output(out, terminals.contains("1"), colour),
        new Output(err, terminals.contains("2"), colour),
        environment);
  }
}
