package dev.esops.cli.report;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsException;
import dev.esops.JsValue;
import dev.esops.LimitException;
import dev.esops.Outcome;
import dev.esops.Printing;
import dev.esops.ScriptFrame;
import dev.esops.cli.format.Palette;
import dev.esops.script.Script;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Remarks that spare a user a wrong conclusion about a result. */
public final class Notes {
  private static final Pattern FILE_NAME =
      Pattern.compile("(?iU)[\\w./\\\\:~-]{1,200}\\.([cm]?js|jsx|tsx?|txt)");

  /** What pasted scripts most often expect of a browser or of Node.js. */
  private static final List<String> HOST_NAMES =
      List.of("alert", "prompt", "window", "fetch", "require", "process");

  /** What frames call a script that was typed. */
  private static final String UNNAMED = "<script>";

  private Notes() {}

  /** The notes on {@code source}, typed at a prompt, which ended in {@code outcome}. */
  public static List<String> on(Edition edition, String source, Outcome<JsValue> outcome) {
    List<String> notes = new ArrayList<>();
    EsopsException failure = outcome.failure().orElse(null);
    if (source.stripLeading().startsWith("{")
        && (failure == null || failure instanceof JsException)) {
      LeadingBrace.note(edition, source, outcome).ifPresent(notes::add);
    }
    if (failure != null && FILE_NAME.matcher(source.strip()).matches()) {
      notes.add(onFileName(source.strip()));
    } else if (failure != null) {
      notes.addAll(onFailure(edition, failure, source, List.of(UNNAMED)));
    }
    return notes;
  }

  /**
   * The notes on how to mend a failure of {@code source}, which frames know by one of {@code
   * names}.
   */
  public static List<String> onFailure(
      Edition edition, EsopsException failure, String source, List<String> names) {
    if (failure instanceof LimitException limit && limit.limit().isPresent()) {
      List<ScriptFrame> own =
          failure.frames().stream().filter(frame -> names.contains(frame.script())).toList();
      return List.of(LimitAdvice.on(limit.limit().get(), edition, source, own));
    }
    if (!edition.settings().isBrowser() && isUndeclared(edition, failure, "document")) {
      return List.of("--browser adds document.all.");
    }
    return HOST_NAMES.stream()
        .filter(name -> isUndeclared(edition, failure, name))
        .map(
            name -> name + " comes from a browser or Node.js. It is in no edition of the language.")
        .toList();
  }

  /** The notes in whole lines, for a terminal. */
  public static String text(List<String> notes, Palette palette) {
    StringBuilder out = new StringBuilder();
    for (String note : notes) {
      out.append(palette.hanging(palette.notice("Note:") + " ", Printing.visible(note)));
    }
    return out.toString();
  }

  private static String onFileName(String name) {
    return "This was read as JavaScript, but looks like a file's name. To explain the file, use esops explain - < "
        + name
        + ", and to run it, esops run "
        + name
        + ".";
  }

  /** Whether the failure is the very one that the edition gives for this name alone. */
  private static boolean isUndeclared(Edition edition, EsopsException failure, String name) {
    return failure.getMessage().contains(name)
        && inNewRealm(() -> Script.compile(edition, name))
            .failure()
            .filter(alone -> alone.summary().equals(failure.summary()))
            .isPresent();
  }

  private static Outcome<JsValue> inNewRealm(Supplier<Script> compile) {
    return Outcome.of(
        () -> {
          Script script = compile.get();
          return script.run(script.edition());
        });
  }
}
