package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.Limit;
import dev.esops.ScriptFrame;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.Position;
import dev.esops.syntax.SourceType;
import dev.esops.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What to do about a limit that was passed. Raising it is no help to an endless loop. */
final class LimitAdvice {
  private LimitAdvice() {}

  /** The advice for {@code source}, whose own {@code frames} say where it was stopped. */
  static String on(Limit limit, Edition edition, String source, List<ScriptFrame> frames) {
    String raise = "--limit " + limit + "=N changes this limit.";
    List<Loop> loops = loopsAround(frames, edition, source);
    Optional<String> endless =
        loops.stream().flatMap(loop -> EndlessLoops.note(loop).stream()).findFirst();
    if (endless.isPresent() || loops.isEmpty() || limit != Limit.WORK) {
      return endless.orElse(raise);
    }
    return "It was stopped in the loop at line "
        + loops.get(0).line()
        + ". Check that the loop can end. If it only needs longer, "
        + raise;
  }

  /** Outermost first. */
  private static List<Loop> loopsAround(List<ScriptFrame> frames, Edition edition, String source) {
    if (frames.isEmpty()) {
      return List.of();
    }
    ParseOptions options =
        ParseOptions.of(SourceType.DETECT).withBrowser(edition.settings().isBrowser());
    SyntaxTree tree;
    try {
      tree = SyntaxTree.parseConsole(edition, source, options);
    } catch (EsopsException notOneScript) {
      return List.of();
    }
    List<Loop> loops = new ArrayList<>();
    for (ScriptFrame frame : frames) {
      loops.addAll(0, Loop.around(tree, tree.offsetOf(new Position(frame.line(), frame.column()))));
    }
    return loops;
  }
}
