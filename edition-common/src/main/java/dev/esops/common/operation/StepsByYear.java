package dev.esops.common.operation;

import dev.esops.trace.Renumbering;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How the steps of this package's algorithms differ in each text from those that are declared. */
public final class StepsByYear {
  /** Lines for a {@link Renumbering}, which hold from one year's text to another's. */
  private record Years(int first, int last, String changes) {}

  private static final int FIRST_YEARLY = 2015;

  /** Where two entries relabel one step, the later in this list counts. */
  private static final List<Years> CHANGES =
      List.of(
          new Years(
              2026,
              Integer.MAX_VALUE,
              """
      clause PrivateSet
        4..4.a -> 3  if {P} is a method: it cannot be assigned, so throw a TypeError
        3 -> 4
        5 -> 5
      clause OrdinarySetWithOwnDescriptor
        1.b..1.b.i -> 1.b  if {O} has no {P} of its own, but has a prototype: ask that
        1.c..1.c.i -> 1.c  ~ the chain of prototypes has ended, and nothing on it stands in the way
        invert 2.d
        2.d  ~ if it is not there
        2.d.i -> 2.e
        2.d.ii -> 2.f
        2.d.iii -> 2.g
        2.d.iv -> 2.h
        drop 2.e
        2.e.i -> 2.d.i
        2.e.ii -> 2.d.ii
      """),
          new Years(
              2015,
              2024,
              """
      // The callers mark an iterator as done.
      clause IteratorNext
        drop 3 4
        5..5.b -> 3  if {answer} is not an object: throw a TypeError
      clause IteratorStep
        drop 3 4
        5..5.b -> 3  if it says done: there are no more values
      clause GetIteratorFromMethod
        3  ~ read next from it, once and for all
        after 3  ~ keep the two together, as not yet done
        after 3  ~ that is the iteration
      """),
          new Years(
              2015,
              2023,
              """
      clause EnumerableOwnProperties
        3.a.ii.1..3.a.ii.1.a -> 3.a.ii.1  if keys are wanted: list {key}
        3.a.ii.2.b..3.a.ii.2.b.i -> 3.a.ii.2.b  if values are wanted: list {value}
      clause DefineField
        4..4.a -> 4  ~ it has none, so it starts as undefined
      clause GetIterator
        2..2.a -> 2  ~ look up Symbol.iterator on {obj}
      clause IteratorToList in ES2023
        3 -> 1
      """),
          new Years(
              2022,
              2022,
              """
      clause PrivateElementFind
        before 1.a  ~ take that element
        1.a -> 1.b
      clause PrivateFieldAdd
        drop 1
      clause PrivateMethodOrAccessorAdd
        drop 2
      """),
          new Years(
              2015,
              2021,
              """
      // Steps assert what later texts say in the heading.
      clause IsExtensible; Get; Set; CreateDataProperty; CreateDataPropertyOrThrow; DefinePropertyOrThrow; DeletePropertyOrThrow; HasProperty; HasOwnProperty; SetIntegrityLevel; TestIntegrityLevel; SpeciesConstructor; EnumerableOwnProperties
        before 1  ~ {O} is an object
      clause Get; GetV; Set; CreateDataProperty; CreateDataPropertyOrThrow; DefinePropertyOrThrow; DeletePropertyOrThrow; GetMethod; HasProperty; HasOwnProperty; Invoke; OrdinarySet
        before 1  ~ {P} is a property key
      clause Set
        before 1  ~ {Throw} is a boolean
      clause CreateMethodProperty
        1  ~ {O} is an object
        after 1  ~ {P} is a property key
        drop 4
      clause Construct
        before 3  ~ {F} is a constructor
        before 3  ~ so is {newTarget}
      clause SetIntegrityLevel; TestIntegrityLevel
        before 1  ~ {level} is one of the two levels
      clause EnumerableOwnProperties
        3.a.ii.1..3.a.ii.1.a -> 4.a.ii.1
        3.a.ii.2.b..3.a.ii.2.b.i -> 4.a.ii.2.b
      clause CreateArrayFromList
        before 1  ~ the elements are values of the language
      clause LengthOfArrayLike
        before 1  ~ {obj} is an object
      clause CopyDataProperties
        before 1  ~ the target is an object
        before 1  ~ what is to be left out is a list of keys
      clause IteratorComplete; IteratorValue
        before 1  ~ {iteratorResult} is an object
      clause IteratorClose
        after 1  ~ it is known how the caller is ending
      clause CreateIteratorResultObject
        before 1  ~ {done} is a boolean
      """),
          new Years(
              2018,
              2021,
              """
      clause GetIterator up to ES2022
        after 1  ~ there are just those two kinds
      clause OrdinarySetWithOwnDescriptor
        before 1  ~ {P} is a property key
      """),
          new Years(
              2018,
              2020,
              """
      // An exception from looking up return is not held back.
      clause IteratorClose
        3..4.a -> 4  ~ look up its return method
        4.b -> 5
        4.c -> 6
        5 -> 7
      """),
          new Years(
              2015,
              2019,
              """
      clause FromPropertyDescriptor
        before 10  ~ none of that was refused
      clause SetIntegrityLevel
        drop 5.a
      clause CreateArrayFromList
        after 3.a  ~ that was not refused
      clause EnumerableOwnProperties
        before 4  ~ the list is in the order that for-in has
      clause OrdinarySetWithOwnDescriptor
        drop 2.e.i
      """),
          new Years(
              2015,
              2017,
              """
      // There are no iterator records, and next is looked up at each step.
      clause GetIterator up to ES2022
        drop 1 2.a 5 6
        7  ~ that is the iterator
      clause IteratorNext
        1.a  answer = look up next and call it
        2.a  answer = look up next and call it with that
      clause IteratorClose
        drop 2
        3..4.a -> 3  ~ look up its return method
        4.b -> 4
        4.c -> 5
        5 -> 6

      // The two parts of [[Set]] are one.
      clause OrdinarySetWithOwnDescriptor
        takes O, P, V, Receiver
        before 1  ~ {P} is a property key
        before 1  ~ look for it on {O} itself
      """),
          new Years(
              2015,
              2015,
              """
      // Each check for an exception is a step.
      clause IsConstructor; IsIntegralNumber; IsPropertyKey; Call; CreateListFromArrayLike; ToPropertyDescriptor
        before 1  ~ working out the argument did not throw
      clause GetIterator up to ES2022
        before 2  ~ working out the argument did not throw
      clause GetV; Set; CreateDataPropertyOrThrow; DefinePropertyOrThrow; DeletePropertyOrThrow; GetMethod; HasOwnProperty
        after 1  ~ that did not throw
      clause IsRegExp
        after 2  ~ that did not throw
      clause SetIntegrityLevel
        after 1  ~ that did not throw
        after 3  ~ that did not throw
        after 4.a.i  ~ that did not throw
        after 5.b.i  ~ that did not throw
        after 5.b.ii.3  ~ that did not throw
      clause TestIntegrityLevel
        after 1  ~ that did not throw
        after 4  ~ that did not throw
        after 5.a  ~ that did not throw
      clause CreateListFromArrayLike
        after 3  ~ that did not throw
        after 6.b  ~ that did not throw
      clause SpeciesConstructor
        after 1  ~ that did not throw
        after 4  ~ that did not throw
      clause EnumerableOwnNames
        after 2  ~ that did not throw
        after 4.a.i  ~ that did not throw
      clause ToPropertyDescriptor
        after 3  ~ that did not throw
        after 4.a  ~ that did not throw
        after 5  ~ that did not throw
        after 6.a  ~ that did not throw
        after 7  ~ that did not throw
        after 8.a  ~ that did not throw
        after 9  ~ that did not throw
        after 10.a  ~ that did not throw
        after 11  ~ that did not throw
        after 12.a  ~ that did not throw
        after 13  ~ that did not throw
        after 14.a  ~ that did not throw
      clause GetIterator up to ES2022
        after 2.b  ~ that did not throw
        after 3  ~ that did not throw
      clause IteratorNext
        before 5  ~ that did not throw
        5..5.b -> 4
      clause IteratorStep
        after 1  ~ that did not throw
        after 2  ~ that did not throw
        5..5.b -> 5
      clause IteratorClose
        before 4.b  ~ that did not throw
        4.b -> 5
        4.c -> 6
        5 -> 7
      clause OrdinarySetWithOwnDescriptor
        after 1.a  ~ that did not throw
        after 2.c  ~ that did not throw
        after 6  ~ that did not throw
        before 1  ~ that did not throw
      """),
          new Years(
              2009,
              2014,
              """
      clause ToPropertyDescriptor
        3..4 -> 3  ~ if it has enumerable
        5..6 -> 4  ~ if it has configurable
        7..8 -> 5  ~ if it has value
        9..10 -> 6  ~ if it has writable
        11..12 -> 7  ~ if it has get
        13..14 -> 8  ~ if it has set
      """));

  /** Each is made once, since clauses are known by their identity. */
  private static final Map<Integer, Renumbering> KNOWN = new ConcurrentHashMap<>();

  private StepsByYear() {}

  /** The algorithms as the standard's text of that year names, numbers and words them. */
  public static Renumbering asOf(int year) {
    return KNOWN.computeIfAbsent(year, StepsByYear::read);
  }

  private static Renumbering read(int year) {
    String edition = year < FIRST_YEARLY ? "5.1" : (year - FIRST_YEARLY + 6) + ".0";
    StringBuilder changes = new StringBuilder("text https://262.ecma-international.org/");
    changes.append(edition).append("/\n").append(PlacesByYear.asOf(year));
    for (Years years : CHANGES) {
      if (years.first <= year && year <= years.last) {
        changes.append(years.changes);
      }
    }
    return Renumbering.NONE.then(SharedClauses.all(), changes.toString(), List.of());
  }
}
