package dev.esops.build;

import com.ibm.icu.text.UnicodeSet;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the file that NameCharacters reads. The build runs it, so ICU4J is not needed later. */
final class NameTables {
  private NameTables() {}

  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    Files.createDirectories(file.getParent());
    try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(file))) {
      for (String property : List.of("ID_Start", "ID_Continue")) {
        UnicodeSet set = new UnicodeSet("[:" + property + ":]");
        out.writeInt(set.getRangeCount());
        for (UnicodeSet.EntryRange range : set.ranges()) {
          out.writeInt(range.codepoint);
          out.writeInt(range.codepointEnd);
        }
      }
    }
  }
}
