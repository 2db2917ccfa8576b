package dev.esops.syntax.tree;

/** What an object literal or an object pattern is made of. */
public sealed interface ObjectMember extends Node permits Property, RestElement, SpreadElement {}
