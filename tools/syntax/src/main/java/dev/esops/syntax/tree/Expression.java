package dev.esops.syntax.tree;

/**
 * A node that has a value. Those that ESTree allows only beside expressions, such as {@link
 * SpreadElement}, are among them, so that lists have one type.
 */
public sealed interface Expression extends Node
    permits ArrayExpression,
        ArrowFunctionExpression,
        AssignmentExpression,
        AwaitExpression,
        BinaryExpression,
        CallExpression,
        ChainExpression,
        ClassExpression,
        ConditionalExpression,
        FunctionExpression,
        Identifier,
        ImportExpression,
        Literal,
        LogicalExpression,
        MemberExpression,
        MetaProperty,
        NewExpression,
        ObjectExpression,
        ParenthesizedExpression,
        PrivateIdentifier,
        RegExpLiteral,
        SequenceExpression,
        SpreadElement,
        Super,
        TaggedTemplateExpression,
        TemplateLiteral,
        ThisExpression,
        UnaryExpression,
        UpdateExpression,
        YieldExpression {}
