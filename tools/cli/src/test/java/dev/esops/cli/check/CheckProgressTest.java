package dev.esops.cli.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.esops.cli.io.Streams;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class CheckProgressTest {
  private static String shown(String terminals, int... seconds) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Streams streams =
        Streams.of(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            err,
            terminals,
            Map.of());
    AtomicLong now = new AtomicLong();
    CheckProgress progress = new CheckProgress(streams.err(), now::get, 99);
    for (int second : seconds) {
      now.set(Duration.ofSeconds(second).toNanos());
      progress.show(second);
    }
    progress.wipe();
    return err.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aTerminalHasACountThatIsWiped() {
    String count = "esops: checked 2 of 99 files";
    assertEquals("\r" + count + "\r" + " ".repeat(count.length()) + "\r", shown("2", 0, 2));
  }

  @Test
  void aLogHasALineNowAndThen() {
    assertEquals("esops: checked 11 of 99 files\n", shown("", 2, 11, 12));
  }
}
