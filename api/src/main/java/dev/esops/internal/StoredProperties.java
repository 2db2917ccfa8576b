package dev.esops.internal;

import dev.esops.JsObject;

/**
 * Marks a subclass of {@link JsObject} whose slots are the truth about the properties in them.
 * Reading one of those, or assigning one that is writable and enumerable, passes over the
 * subclass's methods. They are still asked about any key that the slots lack.
 */
public interface StoredProperties {}
