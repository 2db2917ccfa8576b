package dev.esops.syntax.tree;

/** What a class's body is made of. */
public sealed interface ClassElement extends Node
    permits MethodDefinition, PropertyDefinition, StaticBlock {}
