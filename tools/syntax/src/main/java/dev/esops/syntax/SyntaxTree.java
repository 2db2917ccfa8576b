package dev.esops.syntax;

import dev.esops.Edition;
import dev.esops.Limit;
import dev.esops.LimitException;
import dev.esops.syntax.parser.Parsed;
import dev.esops.syntax.parser.Sources;
import dev.esops.syntax.scope.Scopes;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A script or module, read by one edition's grammar. Immutable and thread-safe.
 *
 * <pre>{@code
 * SyntaxTree tree = SyntaxTree.parse(Edition.of("es2017"), "let n = a + 1");
 * for (Identifier name : tree.program().findAll(Identifier.class)) {
 *   System.out.println(name.name() + " at " + tree.positionOf(name.start()));
 * }
 * }</pre>
 */
public final class SyntaxTree {
  private final Edition edition;
  private final String source;
  private final Parsed parsed;

  // Made on first use. Threads that race may make two, but all then see the one that is kept.
  private final AtomicReference<@Nullable Lines> lines = new AtomicReference<>();
  private final AtomicReference<@Nullable Scopes> scopes = new AtomicReference<>();

  private SyntaxTree(Edition edition, String source, Parsed parsed) {
    this.edition = edition;
    this.source = source;
    this.parsed = parsed;
  }

  /** Reads a script, as {@link #parse(Edition, String, ParseOptions)} does. */
  public static SyntaxTree parse(Edition edition, String source) {
    return parse(edition, source, ParseOptions.SCRIPT);
  }

  /**
   * Reads a text, with all the edition's early errors.
   *
   * @throws ParseException if the edition does not accept it
   * @throws LimitException if it is too long or too deeply nested for the edition's settings
   */
  public static SyntaxTree parse(Edition edition, String source, ParseOptions options) {
    try {
      return new SyntaxTree(edition, source, Sources.parse(edition, source, options));
    } catch (StackOverflowError overflow) {
      throw tooDeep(edition);
    }
  }

  /** Reads a text as a console does, where a leading brace opens an object if it can. */
  public static SyntaxTree parseConsole(Edition edition, String source, ParseOptions options) {
    ParseException asObject = null;
    try {
      if (Sources.startsWithBrace(edition, source)) {
        ParseOptions script =
            ParseOptions.SCRIPT
                .withBrowser(options.browser())
                .withTolerance(options.tolerant())
                .withParentheses(options.parentheses());
        return new SyntaxTree(edition, source, Sources.expression(edition, source, script));
      }
    } catch (ParseException refusal) {
      asObject = refusal;
    } catch (StackOverflowError overflow) {
      throw tooDeep(edition);
    }
    try {
      return parse(edition, source, options);
    } catch (ParseException asScript) {
      // The reading that names a missing feature, or else got further, is the one that was meant.
      if (asObject != null
          && (asObject.offset() > asScript.offset()
              || (asObject.missing().isPresent() && asScript.missing().isEmpty()))) {
        throw asObject;
      }
      throw asScript;
    }
  }

  /** The edition that it was read by. */
  public Edition edition() {
    return edition;
  }

  /** The text that it was read from. */
  public String source() {
    return source;
  }

  /** The root. */
  public Program program() {
    return parsed.program();
  }

  /** All the comments, in order. */
  public List<Comment> comments() {
    return parsed.comments();
  }

  /** The statements that end with no semicolon, in order. */
  public List<InsertedSemicolon> insertedSemicolons() {
    return parsed.insertedSemicolons();
  }

  /**
   * What the edition does not accept, in order. Without {@linkplain ParseOptions#withTolerance
   * tolerance} these are only the patterns that ES3 refuses once they are evaluated.
   */
  public List<Refusal> refusals() {
    return parsed.refusals();
  }

  /** The scopes, with the variable that each name means. */
  public Scopes scopes() {
    return Objects.requireNonNull(
        scopes.updateAndGet(known -> known != null ? known : Scopes.of(edition, program())));
  }

  /** The source text of a node. */
  public String textOf(Node node) {
    return source.substring(node.start(), node.end());
  }

  /** The nodes that hold the character at an index, from the root to the innermost. */
  public List<Node> nodesAt(int offset) {
    List<Node> path = new ArrayList<>();
    program()
        .walk(
            (node, parent) -> {
              boolean holds = parent == null || (node.start() <= offset && offset < node.end());
              if (holds) {
                path.add(node);
              }
              return holds;
            });
    return path;
  }

  /** The line and column of an index in the source. */
  public Position positionOf(int offset) {
    return lines().positionOf(offset);
  }

  /** The index in the source of a line and column, or the source's length if they lie beyond it. */
  public int offsetOf(Position position) {
    return lines().offsetOf(position);
  }

  /** The text of a line, counted from 1, without its line break. */
  public String line(int number) {
    return lines().text(number);
  }

  private static LimitException tooDeep(Edition edition) {
    return new LimitException(Limit.NESTING, edition.settings().maximum(Limit.NESTING));
  }

  private Lines lines() {
    return Objects.requireNonNull(
        lines.updateAndGet(known -> known != null ? known : new Lines(source)));
  }
}
