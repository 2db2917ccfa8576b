package dev.esops.cli.io;

import dev.esops.Edition;
import dev.esops.Operations;
import dev.esops.Settings;
import dev.esops.cli.format.Plain;
import dev.esops.web.Console;
import dev.esops.web.Web;

/** A pipe gets a script's strings exactly; a terminal gets none that could steer it. */
public record StreamConsole(Streams streams) implements Console {
  /** The edition, with a console that writes to the streams, and timers. */
  public static Edition addTo(Edition edition, Streams streams) {
    return addTo(edition, new StreamConsole(streams));
  }

  /** The edition with this console and timers, beside whatever else of a browser's it has. */
  public static Edition addTo(Edition edition, Console console) {
    Settings settings = edition.settings();
    return edition.with(
        settings.withGlobals(
            settings.isBrowser() ? Web.globals(console) : Web.consoleAndTimers(console)));
  }

  @Override
  public void print(Operations ops, Message message) {
    Output output = message.level().isProblem() ? streams.err() : streams.out();
    output.println(output.isTerminal() ? Plain.lines(message.text()) : message.text());
  }
}
