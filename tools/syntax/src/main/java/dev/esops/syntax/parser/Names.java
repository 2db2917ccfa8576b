package dev.esops.syntax.parser;

import dev.esops.BinaryOp;
import dev.esops.spi.Feature;
import dev.esops.syntax.ParseException;
import dev.esops.syntax.tree.Identifier;
import dev.esops.syntax.tree.PrivateIdentifier;

/** The grammar of names, with the words that each edition and each kind of code reserves. */
final class Names {
  private final Parser parser;
  private final Lexer in;

  Names(Parser parser, Lexer in) {
    this.parser = parser;
    this.in = in;
  }

  static boolean isWord(Token token) {
    return token == Token.NAME || token.isKeyword();
  }

  /** Reads a name that is not reserved here. */
  Identifier identifier() {
    if (in.token != Token.NAME && !in.token.isKeyword()) {
      throw parser.expected("a name");
    }
    if (!in.word.isPlain()) {
      checkNotReserved(in.word, in.start());
    }
    return anyWord();
  }

  /** Reads a name that is being declared. */
  Identifier binding() {
    Identifier name = identifier();
    checkAssignable(name);
    return name;
  }

  /** Reads the name after a dot, or before a colon in an object literal. */
  Identifier property() {
    if (in.token != Token.NAME && !in.token.isKeyword()) {
      throw parser.expected("a property name");
    }
    Word word = in.word;
    if (!word.isPlain()
        && !in.edition.supports(Feature.RESERVED_PROPERTY_NAMES)
        && (isKeyword(word) || isFromJava(word))) {
      parser.require(
          Feature.RESERVED_PROPERTY_NAMES,
          "The reserved word " + word.text() + " as a property name");
    }
    return anyWord();
  }

  /** Reads <code>#name</code>. */
  PrivateIdentifier privateName() {
    Identifier word = anyWord();
    return new PrivateIdentifier(word.start(), word.end(), word.name());
  }

  /** The same, where a class around it must declare it. */
  PrivateIdentifier privateUse() {
    PrivateIdentifier name = privateName();
    PrivateNames.use(parser, parser.privateNames, name);
    return name;
  }

  /** Reads whatever word this token is. */
  Identifier anyWord() {
    int start = in.start();
    String text = in.word.text();
    in.next();
    return new Identifier(start, parser.end(), text);
  }

  /** A name that was read as a property's and is a variable too, as a node of its own. */
  Identifier asVariable(Identifier word) {
    checkNotReserved(Word.of(word.name()), word.start());
    return new Identifier(word.start(), word.end(), word.name());
  }

  void checkAssignable(Identifier name) {
    if (parser.isStrict() && Word.isRestricted(name.name())) {
      throw parser.error("Strict code cannot declare or assign " + name.name(), name);
    }
  }

  /** For a name that was read before its function said "use strict". */
  void checkDeclarable(Identifier name) {
    checkAssignable(name);
    checkNotReservedIfStrict(name.name(), name.start());
  }

  private void checkNotReserved(Word word, int offset) {
    Grammar grammar = parser.grammar;
    Context context = parser.context;
    String name = word.text();
    if (isKeyword(word) || isFromJava(word)) {
      ParseException reserved =
          grammar.error(name + " is a reserved word in " + in.edition.id(), offset);
      if (isKeyword(word)) {
        throw reserved;
      }
      grammar.refuse(reserved, Feature.JAVA_RESERVED_WORDS);
    }
    String place = null;
    if (name.equals("yield") && context.generator) {
      place = "as a name in a generator";
    } else if (name.equals("await") && (grammar.isModule || context.async)) {
      place = grammar.isModule ? "as a name in a module" : "as a name in an async function";
    } else if (name.equals("await") && context.reservesAwait) {
      place = "in a class's static block";
    } else if (name.equals("arguments") && context.enclosure.inInitializer()) {
      place = "in a class's static block or field";
    }
    if (place != null) {
      throw grammar.error(name + " cannot be used " + place, offset);
    }
    checkNotReservedIfStrict(name, offset);
  }

  private void checkNotReservedIfStrict(String name, int offset) {
    if (parser.isStrict() && Word.isReservedInStrictCode(name)) {
      throw parser.grammar.error(name + " is a reserved word in strict code", offset);
    }
  }

  private boolean isKeyword(Word word) {
    return word.keyword() != Token.NAME
        && (word.keyword() != Token.INSTANCEOF || parser.grammar.has(BinaryOp.INSTANCEOF));
  }

  private boolean isFromJava(Word word) {
    return in.edition.supports(Feature.JAVA_RESERVED_WORDS) && word.isFromJava();
  }
}
