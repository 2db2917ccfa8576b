package dev.esops.syntax;

import static dev.esops.syntax.Tables.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.esops.Edition;
import dev.esops.syntax.scope.Reference;
import dev.esops.syntax.scope.Scope;
import dev.esops.syntax.scope.Scopes;
import dev.esops.syntax.scope.Variable;
import dev.esops.syntax.tree.Identifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which variable each name means. */
class ScopesTest {
  /** After each name stands its variable's number, in order of first mention; 0 for a global. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a¹; { var a¹ } b⁰",
        "let a¹; { a²; let a² } a¹",
        "function f¹(a²) { var a²; f¹(a², arguments³, () => arguments³) } arguments⁰",
        "function f¹(a² = b⁰, c³ = a²) { var b⁴; b⁴; c³ }",
        "(function f¹() { f¹ }); f⁰",
        "(function f¹() { var f²; f² })",
        "(class A¹ extends A¹ { a() { A¹ } [b⁰] = c⁰; static { var d² } }); A⁰; d⁰",
        "try { a⁰ } catch ({a¹, b: [c² = a¹]}) { a¹; c² }",
        "for (let a¹ of a¹) a¹; a⁰",
        "switch (a⁰) { case a¹: let a¹ }",
        "a: for (;;) { b⁰.c; ({d: e⁰, f⁰, [g⁰]: 1}); break a }",
        "({a¹, b: c⁰.d, ...e⁰} = f⁰); var a¹",
        "function f¹() { new.target }",
        "'use strict'; { function f¹() {} } f⁰",
        "let f¹; { function f²() {} } f¹",
        "{ async function f¹() {} } f⁰",
        "module:import a¹, {b as c², d³} from 'm' with {t: ''}; export {a¹ as e, c²}; export {d} from 'm'",
        "module:export * as a from 'm'; export default function f¹() { f¹ }"
      })
  void namesResolve(String expected) {
    String digits = "⁰¹²³⁴";
    String text = expected.replaceAll("[" + digits + "]", "");
    SyntaxTree tree = parse(text);
    Scopes scopes = tree.scopes();
    Map<Variable, Integer> numbers = new HashMap<>();
    StringBuilder marked = new StringBuilder(text);
    int shift = text.length() - tree.source().length();
    for (Identifier name : tree.program().findAll(Identifier.class)) {
      Optional<Variable> variable = scopes.variableOf(name);
      if (variable.isPresent() || scopes.referenceOf(name).isPresent()) {
        variable.ifPresent(known -> numbers.putIfAbsent(known, numbers.size() + 1));
        marked.insert(name.end() + shift++, digits.charAt(variable.map(numbers::get).orElse(0)));
      }
    }
    assertEquals(expected, marked.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a; a = 1; a += 1; a++          ¦ r w rw rw
          var a; var a = 1               ¦ w
          [a, {b = c}, d.e] = f          ¦ w w r r r
          for (var a in b); for (c of d); ¦ w r w r
          function f(a, b = 1) {}        ¦ w
          with (a) { b; let c; c }       ¦ r r? r
          function f(a) { eval(a); b }   ¦ r? r r?
          function f() { "use strict"; eval(a) } ¦ r r
          """)
  void aReferenceReadsWritesOrMayBeDynamic(String source, String expected) {
    SyntaxTree tree = parse(source);
    assertEquals(
        expected,
        tree.program().findAll(Identifier.class).stream()
            .flatMap(name -> tree.scopes().referenceOf(name).stream())
            .map(
                use ->
                    (use.isRead() ? "r" : "")
                        + (use.isWrite() ? "w" : "")
                        + (use.isDynamic() ? "?" : ""))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource({"es5, GLOBAL", "es2015, free", "es2016, GLOBAL"})
  void aFunctionInABlockIsHoistedAsTheEditionSays(String id, String expected) {
    SyntaxTree tree =
        SyntaxTree.parse(
            Edition.of(id), "f; { function f() {} }", ParseOptions.SCRIPT.withBrowser(true));
    Identifier use = tree.program().findAll(Identifier.class).get(0);
    assertEquals(
        expected, tree.scopes().variableOf(use).map(f -> f.scope().kind().name()).orElse("free"));
  }

  @Test
  void scopesNestAndKnowWhatEvalSees() {
    SyntaxTree tree = parse("function f(a) { 'use strict'; { let b; eval(c) } } class A {}");
    Scope root = tree.scopes().root();
    Scope function = root.children().get(0);
    assertEquals("GLOBAL [f, A]", root.toString());
    assertEquals("[FUNCTION [a], CLASS []]", root.children().toString());
    assertEquals("[BLOCK [b]]", function.children().toString());
    assertEquals(Optional.of(function), tree.scopes().madeBy(tree.program().body().get(0)));
    assertEquals(List.of(false, true), List.of(root.isStrict(), function.isStrict()));
    assertEquals(List.of(true, false), root.children().stream().map(Scope::isSeenByEval).toList());
    assertEquals(
        List.of("eval", "c"),
        tree.scopes().freeReferences().stream()
            .map(Reference::identifier)
            .map(Identifier::name)
            .toList());
    assertThrows(UnsupportedOperationException.class, () -> root.variables().clear());
    assertThrows(UnsupportedOperationException.class, () -> root.children().clear());
  }
}
