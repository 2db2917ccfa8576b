package dev.esops.testkit.discovery;

import dev.esops.Edition;
import dev.esops.script.Script;
import java.util.List;
import java.util.Map;

/** Run in a JVM of its own: uses each edition that it finds, and says how it was loaded. */
public final class ListEditions {
  private ListEditions() {}

  public static void main(String[] arguments) {
    for (Edition edition : Edition.all()) {
      Object answer =
          Script.compile(edition, "tags == 'vip' && 0.1 + '' == 1e-1")
              .evaluate(Map.of("tags", List.of("vip")));
      System.out.println(
          edition + " " + edition.provider().getClass().getModule().getName() + " " + answer);
    }
  }
}
