package dev.esops.compare.check;

import dev.esops.Edition;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SourceType;
import dev.esops.syntax.SyntaxTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text as the newest edition reads it, which settles whether it is a script or a module.
 *
 * @param tree null if that edition refuses it
 * @param error why it does
 */
record Reading(
    String source,
    ParseOptions options,
    @Nullable SyntaxTree tree,
    @Nullable ParseException error) {
  static Reading of(Edition newest, String source, SourceType type, boolean browser) {
    if (type != SourceType.DETECT) {
      ParseOptions options = ParseOptions.of(type).withBrowser(browser);
      try {
        return new Reading(source, options, SyntaxTree.parse(newest, source, options), null);
      } catch (ParseException error) {
        return new Reading(source, options, null, error);
      }
    }
    // If it is none of them, the reading that got furthest is the one that was meant.
    Reading best = of(newest, source, SourceType.SCRIPT, browser);
    for (SourceType other : List.of(SourceType.MODULE, SourceType.COMMONJS)) {
      if (best.error != null) {
        Reading reading = of(newest, source, other, browser);
        best =
            reading.error == null || reading.error.offset() > best.error.offset() ? reading : best;
      }
    }
    return best;
  }

  /**
   * A file that its package calls a module. One that means the same as a script is read as that,
   * since such packages also ship bundles for a script tag.
   */
  static Reading inModulePackage(Edition newest, String source, boolean browser) {
    Reading module = of(newest, source, SourceType.MODULE, browser);
    if (module.tree == null) {
      return module;
    }
    Reading script = of(newest, source, SourceType.SCRIPT, browser);
    boolean same =
        script.tree != null
            && script.tree.scopes().freeReferences().stream()
                .noneMatch(use -> use.identifier().name().equals("await"));
    return same ? script : module;
  }

  /** The text as any edition reads it. */
  SyntaxTree by(Edition edition) {
    return tree != null && tree.edition().equals(edition)
        ? tree
        : SyntaxTree.parse(edition, source, options);
  }
}
