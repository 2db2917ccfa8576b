package dev.esops.syntax;

import static dev.esops.syntax.Tables.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.esops.Edition;
import dev.esops.syntax.tree.BinaryExpression;
import dev.esops.syntax.tree.CallExpression;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.Node;
import dev.esops.syntax.tree.ParenthesizedExpression;
import dev.esops.syntax.tree.Visitor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shape of a tree, and what comes with it. */
class TreeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          a + b * c - d         ¦ ‹‹a + ‹b * c›› - d›
          a ** b ** c           ¦ ‹a ** ‹b ** c››
          (a + b) * c           ¦ ‹(‹a + b›) * c›
          a = b = c ? d : e ? f : g ¦ ‹a = ‹b = ‹c ? d : ‹e ? f : g››››
          a || b && !c          ¦ ‹a || ‹b && ‹!c›››
          new new A(b)(c).d     ¦ ‹‹new ‹new A(b)›(c)›.d›
          (a?.b.c).d            ¦ ‹(‹‹‹a?.b›.c››).d›
          a => b => c, d        ¦ ‹‹a => ‹b => c››, d›
          a / b / c             ¦ ‹‹a / b› / c›
          [a = 1, ...b] = c     ¦ ‹‹[‹a = 1›, ‹...b›]› = c›
          """)
  void operatorsGroupAsTheGrammarSays(String source, String expected) {
    StringBuilder marked = new StringBuilder();
    List<Node> nodes = parse(source).program().body().get(0).children().get(0).findAll(Node.class);
    List<Node> inner = nodes.stream().filter(node -> !node.children().isEmpty()).toList();
    for (int i = 0; i <= source.length(); i++) {
      int at = i;
      inner.stream().filter(node -> node.end() == at).forEach(node -> marked.append('›'));
      inner.stream().filter(node -> node.start() == at).forEach(node -> marked.append('‹'));
      marked.append(source, i, Math.min(i + 1, source.length()));
    }
    assertEquals(expected, marked.toString());
  }

  @Test
  void parenthesesAreKeptOnRequest() {
    SyntaxTree tree =
        SyntaxTree.parse(
            Tables.NEWEST, "((a)) = (b) => (c)", ParseOptions.SCRIPT.withParentheses(true));
    assertEquals(
        List.of("((a))", "(a)", "(c)"),
        tree.program().findAll(ParenthesizedExpression.class).stream().map(tree::textOf).toList());
  }

  /** The tenth character from the end wraps round on to the bits of the last in the lexer's key. */
  @Test
  void namesThatTheLexerHashesAlikeStayApart() {
    List<String> names = List.of("axxxxxxxxc", "cxxxxxxxxb", "axxxxxxxxc", "xxxxxxxxc");
    assertEquals(
        names,
        parse(String.join(",", names)).program().findAll(Identifier.class).stream()
            .map(Identifier::name)
            .toList());
  }

  @Test
  void commentsComeOnceAndInOrder() {
    assertEquals(
        List.of(
            new Comment(0, 3, Comment.Kind.SHEBANG, "a"),
            new Comment(5, 10, Comment.Kind.BLOCK, "b"),
            new Comment(25, 28, Comment.Kind.LINE, "c"),
            new Comment(29, 33, Comment.Kind.LINE, "d")),
        parse("#!a\n(/*b*/x) => '//' + x //c\n-->d").comments());
  }

  @Test
  void everyKindOfLineEndCounts() {
    SyntaxTree tree = parse("a\r\n b\r'😀', c\u2028d\n");
    assertEquals(
        "[1:1, 2:2, 3:7, 4:1]",
        tree.program().findAll(Identifier.class).stream()
            .map(name -> tree.positionOf(name.start()))
            .toList()
            .toString());
    assertEquals(
        List.of("a", " b", "'😀', c", "d", ""),
        IntStream.rangeClosed(1, 5).mapToObj(tree::line).toList());
    assertThrows(IndexOutOfBoundsException.class, () -> tree.line(6));
    assertThrows(IndexOutOfBoundsException.class, () -> tree.positionOf(-1));
  }

  @Test
  void rangesCountTheFormatCharactersThatEs3Removes() {
    SyntaxTree tree = SyntaxTree.parse(Edition.of("es3"), "\u200Ea\u200Eb\u200E + c");
    assertEquals(
        List.of(new Identifier(1, 4, "ab"), new Identifier(8, 9, "c")),
        tree.program().findAll(Identifier.class));
  }

  @Test
  void insertedSemicolonsAreListedOnce() {
    assertEquals(
        List.of(
            new InsertedSemicolon(1, 2),
            new InsertedSemicolon(22, 23),
            new InsertedSemicolon(30, 30)),
        parse("a\n++b; (c = () => { de }) => f").insertedSemicolons());
  }

  @Test
  void aWalkEntersLeavesAndSkips() {
    List<String> events = new ArrayList<>();
    parse("f(a + b, c)")
        .program()
        .findAll(CallExpression.class)
        .get(0)
        .walk(
            new Visitor() {
              @Override
              public boolean enter(Node node, Node parent) {
                events.add(node.start() + " in " + (parent == null ? "nothing" : parent.type()));
                return !(node instanceof BinaryExpression);
              }

              @Override
              public void leave(Node node, Node parent) {
                events.add("left " + node.type());
              }
            });
    assertEquals(
        List.of(
            "0 in nothing",
            "0 in CallExpression",
            "left Identifier",
            "2 in CallExpression",
            "9 in CallExpression",
            "left Identifier",
            "left CallExpression"),
        events);
  }

  @Test
  void noListInATreeCanBeChanged() throws IOException, ReflectiveOperationException {
    for (String[] row : Tables.rows("added.txt").toList()) {
      SyntaxTree tree = parse(row[1]);
      List<Object> parts =
          new ArrayList<>(List.of(tree.comments(), tree.insertedSemicolons(), tree.refusals()));
      for (Node node : tree.program().findAll(Node.class)) {
        for (var component : node.getClass().getRecordComponents()) {
          parts.add(component.getAccessor().invoke(node));
        }
      }
      for (Object part : parts) {
        if (part instanceof List<?> list) {
          assertThrows(UnsupportedOperationException.class, () -> list.add(null), row[1]);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          0x1_0n       ¦ "value":null,"raw":"0x1_0n","bigint":"16"}
          1e21         ¦ "value":1e+21,"raw":"1e21"}
          1e999        ¦ "value":null,"raw":"1e999"}
          null         ¦ "value":null,"raw":"null"}
          /a/g         ¦ "value":null,"raw":"/a/g","regex":{"pattern":"a","flags":"g"}}
          '\\ud800"'   ¦ "value":"\\uD800\\"","raw":"'\\\\ud800\\"'"},"directive":"\\\\ud800\\""}
          t`\\u`       ¦ "tail":true,"value":{"raw":"\\\\u","cooked":null}}
          [,]          ¦ "elements":[null]}}
          a ??= b      ¦ "operator":"??="
          a--          ¦ "prefix":false}
          a => b       ¦ "async":false,"id":null,"generator":false,"expression":true}
          class A { static get a() {} } ¦ "kind":"get","computed":false,"static":true}
          module:import 'm' ¦ "attributes":[]}],"sourceType":"module"}
          """)
  void jsonHasAcornsMembers(String text, String part) throws IOException {
    StringBuilder json = new StringBuilder();
    Estree.write(parse(text), json);
    assertTrue(json.toString().contains(part), json::toString);
  }
}
