package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a skeleton of a checkout whose Maven makes a command that prints one source. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String MAVEN =
      """
      #!/bin/sh
      cat >/dev/null
      echo built >>"$BUILDS"
      echo noise
      if grep -q broken api/src/main/A; then echo "$PWD/api/src/main/A is wrong"; exit 1; fi
      bin=tools/cli/target/esops-1-bin/esops-1/bin
      mkdir -p $bin
      printf '#!/bin/sh\\necho %s "$@"; cat\\n' "$(cat api/src/main/* | xargs)" >$bin/esops
      chmod +x $bin/esops
      """;

  @TempDir Path folder;

  @BeforeEach
  void layOut() throws Exception {
    Files.writeString(folder.resolve("mvn"), MAVEN);
    run("""
        chmod +x mvn; touch builds; mkdir 'check out'; cd 'check out'
        for module in api edition-a tools/syntax tools/script tools/compare tools/web tools/intl tools/cli; do mkdir -p $module/src/main; touch $module/pom.xml; done
        mkdir -p .mvn edition-common/src/build; touch pom.xml; echo one >api/src/main/A
        """
            + "cp '"
            + Path.of("../../esops").toAbsolutePath()
            + "' .; ln -s 'check out/esops' ../link")
        .success();
  }

  @Test
  void itBuildsOnceLeavingInputAndOutputToTheCommand() throws Exception {
    Esops.Run first = run("echo input | ./link 'a b'");
    assertEquals("one a b\ninput\n", first.out());
    assertContains(first.err(), "building");
    assertEquals("one\n", run("cd 'check out' && sh esops").success());
    assertEquals(1, builds());
  }

  @Test
  void itBuildsAgainOnlyWhenTheSourcesDiffer() throws Exception {
    assertEquals(
        "one\none\none two\none\n",
        run("""
        age() { touch -t 200101010000 'check out/target/launcher/current'; }
        ./link; age
        ./link; age; echo two >'check out/api/src/main/B'
        ./link; age; rm 'check out/api/src/main/B'
        ./link
        """)
            .out());
    assertEquals(3, builds());
  }

  @Test
  void severalMayStartAtOnce() throws Exception {
    assertEquals("one\n".repeat(4), run("./link & ./link & ./link & ./link; wait").out());
  }

  @Test
  void aFailedBuildNamesTheSourceAndRunsNothingStale() throws Exception {
    String error =
        run("./link >/dev/null; touch -t 200101010000 */target/launcher/current; echo broken >>'check out/api/src/main/A'; ./link")
            .failure(2);
    assertContains(error, "\napi/src/main/A is wrong", "the build failed");
  }

  private Esops.Run run(String commands) throws Exception {
    return new Shell(folder).run("export PATH=\"$PWD:$PATH\" BUILDS=\"$PWD/builds\"\n" + commands);
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }
}
