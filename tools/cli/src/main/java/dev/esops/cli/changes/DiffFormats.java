package dev.esops.cli.changes;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.esops.Printing;
import dev.esops.cli.format.Columns;
import dev.esops.cli.format.Html;
import dev.esops.cli.format.Json;
import dev.esops.cli.format.Markdown;
import dev.esops.cli.format.Palette;
import dev.esops.cli.format.Plain;
import dev.esops.cli.report.ReportFormat;
import dev.esops.compare.EditionDiff;
import dev.esops.compare.EditionDiff.Area;
import dev.esops.compare.EditionDiff.Change;
import dev.esops.compare.EditionDiff.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes what changed from each edition to the next, in each format. */
public final class DiffFormats {
  /** The changes of one kind in one area. */
  private record Group(Kind kind, List<String> items, boolean shareLines) {}

  private DiffFormats() {}

  /** The differences, one after another. In JSON each is a line. */
  public static String render(List<EditionDiff> diffs, ReportFormat format, Palette palette) {
    return switch (format) {
      case TEXT -> each(diffs, diff -> text(diff, palette), "\n");
      case JSON -> each(diffs, diff -> Json.text(json -> write(json, diff)) + "\n", "");
      case MARKDOWN -> each(diffs, DiffFormats::markdown, "\n");
      case HTML -> ReportFormat.page("What changed", each(diffs, DiffFormats::html, ""));
    };
  }

  private static String each(
      List<EditionDiff> diffs, Function<EditionDiff, String> write, String gap) {
    return diffs.stream().map(write).collect(Collectors.joining(gap));
  }

  private static void write(JsonGenerator json, EditionDiff diff) throws IOException {
    json.writeStartObject();
    json.writeStringField("from", diff.from().id());
    json.writeStringField("to", diff.to().id());
    json.writeArrayFieldStart("changes");
    for (Change change : diff.changes()) {
      json.writeStartObject();
      json.writeStringField("area", Json.name(change.area()));
      json.writeStringField("kind", Json.name(change.kind()));
      json.writeStringField("name", change.name());
      json.writeStringField("detail", change.detail());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static String text(EditionDiff diff, Palette palette) {
    StringBuilder out =
        new StringBuilder(palette.strong(Printing.visible(title(diff)))).append('\n');
    groups(diff)
        .forEach(
            (area, groups) -> {
              out.append('\n').append(palette.strong(heading(area))).append('\n');
              groups.forEach(group -> out.append(text(group)));
            });
    return out.toString();
  }

  private static String text(Group group) {
    String lead = "  " + Plain.pad(Json.name(group.kind), "renumbered".length()) + Columns.GAP;
    int room = Plain.WIDTH - lead.length() - 2;
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < group.items.size(); i++) {
      boolean more = group.shareLines && i + 1 < group.items.size();
      String item = Printing.visible(group.items.get(i)) + (more ? "," : "");
      int last = lines.size() - 1;
      if (group.shareLines && last >= 0 && Plain.width(lines.get(last) + item) < room) {
        lines.set(last, lines.get(last) + " " + item);
      } else {
        lines.addAll(String.join("\n  ", Plain.wrap(item, " ", room)).lines().toList());
      }
    }
    return lead + String.join("\n" + " ".repeat(lead.length()), lines) + "\n";
  }

  private static String markdown(EditionDiff diff) {
    StringBuilder out = new StringBuilder("## " + Markdown.text(title(diff)) + "\n");
    groups(diff)
        .forEach(
            (area, groups) -> {
              out.append("\n### ").append(heading(area)).append("\n\n");
              lines(groups)
                  .forEach(line -> out.append("- ").append(Markdown.text(line)).append('\n'));
            });
    return out.toString();
  }

  private static String html(EditionDiff diff) {
    StringBuilder out = new StringBuilder(Html.element("h2", title(diff))).append('\n');
    groups(diff)
        .forEach(
            (area, groups) -> {
              out.append(Html.element("h3", heading(area))).append("\n<ul>\n");
              lines(groups).forEach(line -> out.append(Html.element("li", line)).append('\n'));
              out.append("</ul>\n");
            });
    return out.toString();
  }

  private static List<String> lines(List<Group> groups) {
    List<String> lines = new ArrayList<>();
    for (Group group : groups) {
      for (String item : group.shareLines ? List.of(String.join(", ", group.items)) : group.items) {
        lines.add(Json.name(group.kind) + " — " + item);
      }
    }
    return lines;
  }

  private static Map<Area, List<Group>> groups(EditionDiff diff) {
    Map<Area, List<Group>> areas = new EnumMap<>(Area.class);
    for (Change change : diff.changes()) {
      List<Group> groups = areas.computeIfAbsent(change.area(), unused -> new ArrayList<>());
      if (groups.isEmpty() || groups.get(groups.size() - 1).kind != change.kind()) {
        boolean phrases = change.area() == Area.LANGUAGE || change.area() == Area.LIBRARY_RULE;
        groups.add(new Group(change.kind(), new ArrayList<>(), !phrases));
      }
      String detail = change.detail().isEmpty() ? "" : " (" + change.detail() + ")";
      groups.get(groups.size() - 1).items.add(change.name() + detail);
    }
    return areas;
  }

  private static String title(EditionDiff diff) {
    return diff.from()
        + " → "
        + diff.to()
        + (diff.changes().isEmpty() ? ": they declare the same" : "");
  }

  private static String heading(Area area) {
    return switch (area) {
      case TYPE -> "Types";
      case OPERATOR -> "Operators";
      case OPERATION -> "Operations";
      case LANGUAGE -> "Grammar and evaluation";
      case BUILT_IN -> "Built-ins";
      case LIBRARY_RULE -> "How built-ins behave";
      case ALGORITHM -> "Algorithms, with counts of steps";
    };
  }
}
