package dev.esops.syntax.tree;

/** An {@code import} or {@code export}, which stands only at the top of a module. */
public sealed interface ModuleDeclaration extends Statement
    permits ExportAllDeclaration,
        ExportDefaultDeclaration,
        ExportNamedDeclaration,
        ImportDeclaration {}
