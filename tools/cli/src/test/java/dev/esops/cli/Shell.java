package dev.esops.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs shell commands in a folder, for the tests that need a real process. */
record Shell(Path folder) {
  /** The assembled command, without its file extension. */
  static final String ARCHIVE =
      Path.of("target/esops-" + System.getProperty("esops.version") + "-bin")
          .toAbsolutePath()
          .toString();

  /** The commands go through a file, so that they reach the shell as UTF-8 in any locale. */
  Esops.Run run(String commands) throws IOException, InterruptedException {
    Path script = Files.writeString(folder.resolve("commands.sh"), commands);
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder("sh", script.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("did not end: " + commands);
    }
    return new Esops.Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
