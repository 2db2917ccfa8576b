package dev.esops.syntax.tree;

/** What is declared or assigned: a name, a property, or the shape to take a value apart by. */
public sealed interface Pattern extends Node
    permits ArrayPattern,
        AssignmentPattern,
        Identifier,
        MemberExpression,
        ObjectPattern,
        ParenthesizedExpression,
        RestElement {}
