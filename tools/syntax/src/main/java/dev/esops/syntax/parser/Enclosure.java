package dev.esops.syntax.parser;

/**
 * What the code around a call of {@code eval} allows in its text.
 *
 * @param inFunction whether {@code new.target} may be used
 * @param inMethod whether {@code super.name} may be used
 * @param inDerivedConstructor whether {@code super()} may be used
 * @param inInitializer whether it is a class's field or static block, with no {@code arguments}
 */
public record Enclosure(
    boolean strict,
    boolean inFunction,
    boolean inMethod,
    boolean inDerivedConstructor,
    boolean inInitializer) {
  static final Enclosure NONE = new Enclosure(false, false, false, false, false);
}
