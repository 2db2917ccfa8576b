/**
 * Values, editions and their operations. Start at {@link dev.esops.Edition}.
 *
 * <p>An operand is a {@link dev.esops.JsValue} or a plain Java value:
 *
 * <ul>
 *   <li>{@code null} is null; undefined is {@link dev.esops.JsValue#UNDEFINED}.
 *   <li>A {@code Number} is a number, but an integer of 2<sup>53</sup> or more in size is
 *       {@linkplain dev.esops.LargeIntegers a BigInt}. A {@code float} is the number that it prints
 *       as, and a {@code BigDecimal} the nearest number.
 *   <li>A {@code Boolean} is a boolean, and a {@code CharSequence} or {@code Character} a string.
 *   <li>An array or {@code Collection}, a {@code Map} keyed by strings, numbers or enums, and an
 *       {@code Instant} or {@code Date} are an array, object and date. They are views, and keep
 *       their identity. An evaluation sees its own writes to them, and the Java objects never
 *       change.
 *   <li>An enum is its name, and an {@code Optional} its content or null. A {@code UUID}, a local
 *       date, a {@code ZoneId} and the like are their text; an {@code OffsetDateTime} or {@code
 *       ZonedDateTime} is a date. The JDK's functional interfaces are functions.
 *   <li>Any other class is an {@code IllegalArgumentException} that names it, unless the settings
 *       allow {@linkplain dev.esops.Settings#withRecords records} or {@linkplain
 *       dev.esops.Settings#withAllowedTypes its type}, or have an {@linkplain
 *       dev.esops.Settings#withAdapter adapter}.
 * </ul>
 */
@NullMarked
package dev.esops;

import org.jspecify.annotations.NullMarked;
