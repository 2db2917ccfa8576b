package dev.esops.cli;

import dev.esops.Edition;
import dev.esops.EsopsException;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.cli.format.Palette;
import dev.esops.cli.io.ModuleFiles;
import dev.esops.cli.io.Sources;
import dev.esops.cli.io.StreamConsole;
import dev.esops.cli.report.Failures;
import dev.esops.cli.report.Notes;
import dev.esops.internal.jobs.Eventual;
import dev.esops.script.Script;
import dev.esops.script.ScriptModule;
import dev.esops.script.SyntaxException;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.SyntaxTree;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run a script or module, which prints with console.log.",
    footer = {
      "",
      "Examples:",
      "  esops run -e es3 script.js",
      "  esops run app.mjs",
      "  echo 'console.log(0.1 + 0.2)' | esops run -"
    })
final class RunCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The script or module, in UTF-8 or UTF-16; or - to read standard input.")
  File file = new File(Sources.STDIN);

  @Override
  int run(Context context) {
    String name = file.getPath();
    Words.refuseOption(name);
    String source = Sources.readScript(name, context.streams(), context.settings());
    Edition edition =
        context
            .edition()
            .with(
                context
                    .settings()
                    .withRealTimers(true)
                    .withModules(new ModuleFiles(context.streams(), context.settings())));
    try {
      run(StreamConsole.addTo(edition, context.streams()).withNewRealm(), source, name);
      return ExitCode.DONE;
    } catch (EsopsException failure) {
      Palette palette = context.err().palette();
      List<String> names = List.of(Sources.describe(name), ModuleFiles.nameOf(name));
      context
          .err()
          .print(
              Failures.describe(failure, Sources.describe(name), palette)
                  + Notes.text(Notes.onFailure(edition, failure, source, names), palette));
      return ExitCode.of(failure);
    }
  }

  /**
   * As in Node.js, a file is a module if its name says so, or if only a module could have its text.
   */
  private static void run(Operations realm, String source, String name) {
    Edition edition = realm.edition();
    Script script = name.endsWith(".mjs") ? null : scriptUnlessModule(edition, source, name);
    if (script == null) {
      ScriptModule.compile(edition, source, ModuleFiles.nameOf(name)).load(realm);
      return;
    }
    JsValue result = script.run(realm);
    // This waits for timers.
    realm.settle(JsValue.UNDEFINED);
    // Nobody looks at the result, so its rejection would go unseen.
    if (result instanceof Eventual promise && !promise.isPending() && !promise.isHandled()) {
      realm.settle(result);
    }
  }

  private static @Nullable Script scriptUnlessModule(Edition edition, String source, String name) {
    try {
      return Script.compile(edition, source, Sources.describe(name));
    } catch (SyntaxException asScript) {
      try {
        SyntaxTree.parse(edition, source, ParseOptions.MODULE);
        return null;
      } catch (ParseException asModule) {
        throw asModule.offset() > asScript.offset() ? asModule : asScript;
      }
    }
  }
}
