package dev.esops.syntax.tree;

/** A statement that declares names. */
public sealed interface Declaration extends Statement
    permits ClassDeclaration, FunctionDeclaration, VariableDeclaration {}
