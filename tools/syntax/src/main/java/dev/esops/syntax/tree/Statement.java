package dev.esops.syntax.tree;

/** A statement or a declaration. */
public sealed interface Statement extends Node
    permits BlockStatement,
        BreakStatement,
        ContinueStatement,
        DebuggerStatement,
        Declaration,
        DoWhileStatement,
        EmptyStatement,
        ExpressionStatement,
        ForInStatement,
        ForOfStatement,
        ForStatement,
        IfStatement,
        LabeledStatement,
        ModuleDeclaration,
        ReturnStatement,
        SwitchStatement,
        ThrowStatement,
        TryStatement,
        WhileStatement,
        WithStatement {}
