package dev.esops.script.translation;

import dev.esops.Edition;
import dev.esops.JsString;
import dev.esops.Operations;
import dev.esops.script.eval.Code;
import dev.esops.script.eval.FunctionCode;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Program;
import dev.esops.script.eval.Statement;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.expression.Name;
import dev.esops.script.ir.Allowance;
import dev.esops.script.modules.ModuleCode;
import dev.esops.script.statement.Bodies;
import dev.esops.syntax.ParseOptions;
import dev.esops.syntax.parser.Parsed;
import dev.esops.syntax.parser.Sources;
import dev.esops.syntax.tree.FunctionDeclaration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles each kind of whole text: parses it, and translates the tree. */
public final class Programs {
  /** A compiled program, with the names in it that it does not declare. */
  public record Compiled(Program program, List<Name> free) {}

  public static final String UNNAMED = "<script>";

  /** A trace shows the step of each pair of parentheses. */
  private static final ParseOptions OPTIONS = ParseOptions.SCRIPT.withParentheses(true);

  private Programs() {}

  public static Compiled script(Edition edition, String source, String name) {
    Operations ops = edition.begin();
    Parsed parsed = Sources.parse(ops, source, OPTIONS);
    return program(ofScript(ops, source, parsed, name), parsed);
  }

  public static ModuleCode module(Edition edition, String source, String name) {
    Operations ops = edition.begin();
    Parsed parsed = Sources.parse(ops, source, ParseOptions.MODULE.withParentheses(true));
    Translator to =
        new Translator(
            ops,
            source,
            parsed.tokens(),
            Declarations.Kind.MODULE,
            Surroundings.GLOBAL.madeStrict(),
            Allowance.ofScript());
    to.scriptName = name;
    return new Modules(to).of(parsed.program().body());
  }

  /** Text that starts with a brace, as one expression; null if it starts otherwise. */
  public static @Nullable Compiled bracedExpression(Edition edition, String source) {
    return Sources.startsWithBrace(edition, source) ? expression(edition, source) : null;
  }

  /** The argument of {@code eval}. */
  public static Program eval(
      Operations ops, String source, Surroundings surroundings, Allowance allowance) {
    Parsed parsed = Sources.eval(ops, source, OPTIONS, surroundings.enclosure());
    return program(
            new Translator(
                ops, source, parsed.tokens(), Declarations.Kind.EVAL, surroundings, allowance),
            parsed)
        .program;
  }

  /** The arguments of {@code Function}. */
  public static FunctionCode function(
      Operations ops, String keywords, String parameters, String body, Allowance allowance) {
    Parsed parsed = Sources.function(ops, keywords, parameters, body, OPTIONS);
    String source = Sources.functionText(keywords, parameters, body);
    Translator to =
        new Translator(
            ops, source, parsed.tokens(), Declarations.Kind.SCRIPT, Surroundings.GLOBAL, allowance);
    to.scopes.numbersGlobals = false;
    FunctionCode code =
        new Functions(to, (FunctionDeclaration) parsed.program().body().get(0))
            .code(0, FunctionCode.Kind.ORDINARY);
    to.closeScope();
    return code;
  }

  private static Compiled expression(Edition edition, String source) {
    Operations ops = edition.begin();
    Parsed parsed = Sources.expression(ops, source, OPTIONS);
    return program(ofScript(ops, source, parsed, UNNAMED), parsed);
  }

  private static Translator ofScript(Operations ops, String source, Parsed parsed, String name) {
    Translator to =
        new Translator(
            ops,
            source,
            parsed.tokens(),
            Declarations.Kind.SCRIPT,
            Surroundings.GLOBAL,
            Allowance.ofScript());
    to.scriptName = name;
    return to;
  }

  private static Compiled program(Translator to, Parsed parsed) {
    to.statements.heedDirectives(parsed.program().body());
    List<Statement> body = to.statements.all(parsed.program().body());
    Scopes scopes = to.scopes;
    Layout layout = to.closeScope();
    Code code = to.code(Bodies.ofProgram(body));
    // Only eval may leave a private name for the classes around it to declare.
    List<JsString> privateNames = List.of();
    for (Name free : scopes.unresolved()) {
      if (free.identifier().charAt(0) == '#') {
        privateNames = Declarations.adding(privateNames, free.identifier());
      }
    }
    return new Compiled(
        new Program(code, layout, scopes.hoisted(), privateNames), scopes.unresolved());
  }
}
