package dev.esops.syntax.parser;

import dev.esops.syntax.Comment;
import dev.esops.syntax.InsertedSemicolon;
import dev.esops.syntax.Refusal;
import dev.esops.syntax.tree.Program;
import java.util.List;

/** All that one parse found. */
public record Parsed(
    Program program,
    Tokens tokens,
    List<Comment> comments,
    List<InsertedSemicolon> insertedSemicolons,
    List<Refusal> refusals) {}
