import org.jspecify.annotations.NullMarked;

/** The esops command. */
@NullMarked
module dev.esops.cli {
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires com.fasterxml.jackson.core;
  requires dev.esops;
  requires dev.esops.compare;
  requires dev.esops.script;
  requires dev.esops.web;
  requires info.picocli;
  requires jdk.httpserver;
  requires org.jline.reader;

  opens dev.esops.cli to
      info.picocli;

  provides ch.qos.logback.classic.spi.Configurator with
      dev.esops.cli.io.LogbackSetup;
}
