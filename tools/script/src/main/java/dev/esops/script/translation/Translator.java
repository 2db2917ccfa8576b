package dev.esops.script.translation;

import dev.esops.JsString;
import dev.esops.JsValue;
import dev.esops.Operations;
import dev.esops.PropertyKey;
import dev.esops.script.eval.Binding;
import dev.esops.script.eval.Code;
import dev.esops.script.eval.Layout;
import dev.esops.script.eval.Pauses;
import dev.esops.script.eval.Surroundings;
import dev.esops.script.expression.Name;
import dev.esops.script.ir.Allowance;
import dev.esops.spi.Feature;
import dev.esops.syntax.parser.Tokens;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.PrivateIdentifier;
import dev.esops.trace.Span;
import org.jspecify.annotations.Nullable;

/** The translation of one text: the state that its parts share. The tree has no early errors. */
final class Translator {
  /** About what a node takes up, with its instructions. */
  private static final int NODE_BYTES = 80;

  final Operations ops;
  final Tokens tokens;
  final Scopes scopes;
  final Expressions expressions = new Expressions(this);
  final Statements statements = new Statements(this);

  Surroundings surroundings;
  @Nullable JumpTarget jumpTargets;
  boolean mayReturn;

  /** Those of the function or module that is being translated. */
  Pauses pauses = Pauses.NONE;

  /** How many times {@code break} and {@code continue} have been met. */
  int jumps;

  /** How many assignments, {@code ++} and {@code --} have been met. */
  int assignments;

  /** What errors call this text. */
  String scriptName = "<eval>";

  final Allowance allowance;

  private final String source;

  Translator(
      Operations ops,
      String source,
      Tokens tokens,
      Declarations.Kind kind,
      Surroundings surroundings,
      Allowance allowance) {
    this.allowance = allowance;
    this.ops = ops;
    this.source = source;
    this.tokens = tokens;
    this.surroundings = surroundings;
    this.scopes = new Scopes(ops.edition(), ops.budget(), kind);
  }

  boolean isStrict() {
    return surroundings.strict();
  }

  boolean has(Feature feature) {
    return ops.edition().supports(feature);
  }

  void payForNode() {
    ops.budget().allocate(NODE_BYTES);
  }

  Span span(Node node) {
    return span(node.start(), node.end());
  }

  Span span(int start, int end) {
    return new Span(source, start, end);
  }

  /** Whether the token that starts at this offset is written so. */
  boolean isAt(int token, String text) {
    return source.startsWith(text, token);
  }

  /** A use of a variable. */
  Name name(Identifier written) {
    return name(span(written), JsValue.of(written.name()));
  }

  /** A use of a private name, which is a hidden variable of its class. */
  Name name(PrivateIdentifier written) {
    return name(span(written), JsValue.of("#" + written.name()));
  }

  Name name(Span span, JsString text) {
    Name name = new Name(span, text, isStrict());
    scopes.use(name);
    return name;
  }

  /**
   * Declares a variable that no source can name, in the scope that is open, and gives a use of it.
   */
  Name hiddenVariable(int number, Binding binding, int offset) {
    JsString name = PropertyKey.of(number);
    scopes.declare(name, binding);
    return name(span(offset, offset), name);
  }

  /** The kind of scope for the name of a {@code catch} or of a function expression. */
  Declarations.Kind scopeOfOneName() {
    return has(Feature.DECLARATIVE_SCOPES) ? Declarations.Kind.BLOCK : Declarations.Kind.OBJECT;
  }

  Code code(dev.esops.script.eval.Node body) {
    return new Code(body, scriptName, ops.edition(), allowance, pauses);
  }

  /** Notes that the code pauses in this node. */
  void pausesAt(Node node) {
    pauses.offsets().add(node.start());
  }

  Layout closeScope() {
    return scopes.close(isStrict());
  }
}
