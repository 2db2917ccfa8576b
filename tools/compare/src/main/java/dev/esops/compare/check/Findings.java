package dev.esops.compare.check;

import dev.esops.Edition;
import dev.esops.Printing;
import dev.esops.internal.Trail;
import dev.esops.syntax.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Collects what is found in one text, in any order. */
final class Findings {
  private record Entry(
      Finding.Kind kind,
      String name,
      boolean certain,
      String message,
      int offset,
      Optional<Edition> needs,
      Optional<String> clause) {}

  private final String source;
  private final List<Entry> entries = new ArrayList<>();

  /** The editions in which something beyond the grammar is certain to go wrong. */
  long failing;

  Findings(String source) {
    this.source = source;
  }

  void add(
      Finding.Kind kind,
      String name,
      boolean certain,
      String message,
      int offset,
      Optional<Edition> needs) {
    // Text that ends too soon is shown where it ends, not on the empty line after that.
    int place = offset == source.length() ? source.stripTrailing().length() : offset;
    entries.add(new Entry(kind, name, certain, message, place, needs, Optional.empty()));
  }

  void addMeaning(
      boolean certain,
      String message,
      int offset,
      Optional<Edition> needs,
      Optional<String> clause) {
    entries.add(
        new Entry(Finding.Kind.MEANING, "meaning", certain, message, offset, needs, clause));
  }

  /** In source order, with their lines counted in one pass. */
  List<Finding> sorted() {
    entries.sort(Comparator.comparingInt(Entry::offset));
    List<Finding> findings = new ArrayList<>();
    int line = 1;
    int lineStart = 0;
    int index = 0;
    for (Entry each : entries) {
      for (; index < each.offset; index++) {
        if (Trail.endsLine(source, index)) {
          line++;
          lineStart = index + 1;
        }
      }
      findings.add(
          new Finding(
              each.kind,
              each.name,
              each.certain,
              Printing.visible(each.message),
              each.offset,
              new Position(line, each.offset - lineStart + 1),
              Finding.Excerpt.of(source, each.offset),
              each.needs,
              each.clause));
    }
    return findings;
  }
}
