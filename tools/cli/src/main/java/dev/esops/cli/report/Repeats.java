package dev.esops.cli.report;

import dev.esops.cli.report.Outline.Heading;
import dev.esops.cli.report.Outline.Line;
import dev.esops.cli.report.Outline.Node;
import dev.esops.cli.report.Outline.Remark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Shortens an outline, where an expression takes the same long way as one above it. */
final class Repeats {
  /** Fewer lines than this are read faster than a pointer to others. */
  private static final int LEAST_LINES = 10;

  /** The title of the first expression to take each way. */
  private final Map<List<Object>, String> firsts = new HashMap<>();

  List<Node> shortened(List<Node> nodes) {
    List<Node> shorter = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Heading heading) {
        shorter.add(
            new Heading(heading.title(), heading.outcome(), heading.call(), beneath(heading)));
      } else if (node instanceof Line line) {
        shorter.add(new Line(line.step(), line.mattered(), shortened(line.children())));
      } else {
        shorter.add(node);
      }
    }
    return shorter;
  }

  private List<Node> beneath(Heading heading) {
    if (heading.call().span().isPresent()) {
      List<Object> way = new ArrayList<>();
      addWay(heading, way);
      String first = way.size() > LEAST_LINES ? firsts.putIfAbsent(way, heading.title()) : null;
      if (first != null) {
        return List.of(new Remark("The steps are the same as for " + first + " above.", ""));
      }
    }
    return shortened(heading.children());
  }

  /** The clauses and steps, without their values. A remark is like no other. */
  private static void addWay(Node node, List<Object> way) {
    if (node instanceof Heading heading) {
      way.add(heading.clause());
    } else {
      way.add(node instanceof Line line ? line.step().declared() : node);
    }
    node.children().forEach(child -> addWay(child, way));
  }
}
