package dev.esops.web;

import dev.esops.Operations;
import dev.esops.Printing;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs each message on one line, so that no script can forge another entry. */
final class Slf4jConsole implements Console {
  static final Console INSTANCE = new Slf4jConsole();

  private static final Logger LOG = LoggerFactory.getLogger(Console.class);

  private Slf4jConsole() {}

  @Override
  public void print(Operations ops, Message message) {
    String text = Printing.visible(message.text());
    switch (message.level()) {
      case DEBUG -> LOG.debug("{}", text);
      case INFO -> LOG.info("{}", text);
      case WARN -> LOG.warn("{}", text);
      case ERROR -> LOG.error("{}", text);
    }
  }
}
