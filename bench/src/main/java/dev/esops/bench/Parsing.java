package dev.esops.bench;

import dev.esops.Edition;
import dev.esops.syntax.SyntaxTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.mozilla.javascript.CompilerEnvirons;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Parser;
import org.mozilla.javascript.ast.AstRoot;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmark of parsers: one script's text to a tree, which neither goes on to compile. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls prepare.
public class Parsing {
  static final String RHINO = "rhino";

  @Param("")
  public String file;

  @Param("es2025")
  public String name;

  private String source;
  private Function<String, Object> parser;

  @Setup
  public void prepare() throws IOException {
    source = Files.readString(Path.of(file));
    if (name.equals(RHINO)) {
      parser = Parsing::byRhino;
    } else {
      Edition edition = Edition.of(name);
      parser = text -> SyntaxTree.parse(edition, text);
    }
  }

  @Benchmark
  public Object parse() {
    return parser.apply(source);
  }

  /** Rhino does less than we do: it keeps no comments, and does not check patterns. */
  static AstRoot byRhino(String source) {
    CompilerEnvirons options = new CompilerEnvirons();
    options.setLanguageVersion(Context.VERSION_ECMASCRIPT);
    return new Parser(options).parse(source, "script", 1);
  }
}
