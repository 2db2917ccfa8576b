package dev.esops.common.operation;

import dev.esops.trace.Renumbering;
import java.util.Arrays;
import java.util.Locale;

/** Where each text has each of this package's algorithms. */
final class PlacesByYear {
  /**
   * For each algorithm, the years in which its number, anchor or name changed, or {@code -} as it
   * left. The anchor starts as the name in lower case.
   */
  private static final String TABLE =
      """
      IsArray: 2015 7.2.2
      IsConstructor: 2015 7.2.4
      IsExtensible: 2015 7.2.5 #isextensible-o
      IsIntegralNumber: 2015 7.2.6 #isinteger IsInteger, 2021 #isintegralnumber IsIntegralNumber, 2025 -
      IsNonNegativeInteger: 2020 7.2.7, 2021 -
      IsPropertyKey: 2015 7.2.7, 2020 7.2.8, 2021 7.2.7, 2025 -
      IsRegExp: 2015 7.2.8, 2020 7.2.9, 2021 7.2.8, 2025 7.2.6
      IsStringWellFormedUnicode: 2022 7.2.10, 2023 7.2.9, 2025 7.2.7
      Get: 2015 7.3.1 #get-o-p, 2020 7.3.2
      GetV: 2015 7.3.2, 2020 7.3.3
      GetMethod: 2015 7.3.9, 2020 7.3.10, 2022 7.3.11, 2024 7.3.10
      Set: 2015 7.3.3 #set-o-p-v-throw, 2020 7.3.4
      CreateDataProperty: 2015 7.3.4, 2020 7.3.5
      CreateDataPropertyOrThrow: 2015 7.3.6, 2020 7.3.7, 2024 7.3.6
      CreateMethodProperty: 2015 7.3.5, 2020 7.3.6, 2024 -
      CreateNonEnumerableDataPropertyOrThrow: 2022 7.3.8, 2024 7.3.7
      DefinePropertyOrThrow: 2015 7.3.7, 2020 7.3.8, 2022 7.3.9, 2024 7.3.8
      DeletePropertyOrThrow: 2015 7.3.8, 2020 7.3.9, 2022 7.3.10, 2024 7.3.9
      HasProperty: 2015 7.3.10, 2020 7.3.11, 2022 7.3.12, 2024 7.3.11
      HasOwnProperty: 2015 7.3.11, 2020 7.3.12, 2022 7.3.13, 2024 7.3.12
      SetterThatIgnoresPrototypeProperties: 2025 7.3.36 #SetterThatIgnoresPrototypeProperties, 2026 7.3.37
      ToPropertyDescriptor: 2009 8.10.5 #8.10.5, 2015 6.2.4.5 #topropertydescriptor, 2017 6.2.5.5, 2023 6.2.6.5
      FromPropertyDescriptor: 2015 6.2.4.4, 2017 6.2.5.4, 2023 6.2.6.4
      Call: 2015 7.3.12, 2020 7.3.13, 2022 7.3.14, 2024 7.3.13
      Construct: 2015 7.3.13, 2020 7.3.14, 2022 7.3.15, 2024 7.3.14
      Invoke: 2015 7.3.18, 2020 7.3.20, 2022 7.3.21, 2024 7.3.20
      SpeciesConstructor: 2015 7.3.20, 2020 7.3.22, 2022 7.3.23, 2024 7.3.22
      SetIntegrityLevel: 2015 7.3.14, 2020 7.3.15, 2022 7.3.16, 2024 7.3.15
      TestIntegrityLevel: 2015 7.3.15, 2020 7.3.16, 2022 7.3.17, 2024 7.3.16
      CreateArrayFromList: 2015 7.3.16, 2020 7.3.17, 2022 7.3.18, 2024 7.3.17
      LengthOfArrayLike: 2020 7.3.18, 2022 7.3.19, 2024 7.3.18
      CreateListFromArrayLike: 2015 7.3.17, 2020 7.3.19, 2022 7.3.20, 2024 7.3.19
      EnumerableOwnNames: 2015 7.3.21, 2017 -
      EnumerableOwnProperties: 2017 7.3.21, 2018 #enumerableownpropertynames EnumerableOwnPropertyNames, 2020 7.3.23, 2022 7.3.24, 2023 #enumerableownproperties EnumerableOwnProperties, 2024 7.3.23
      CopyDataProperties: 2018 7.3.23, 2020 7.3.25, 2022 7.3.26, 2024 7.3.25
      GroupBy: 2024 7.3.35
      AddValueToKeyedGroup: 2024 7.3.34 #add-value-to-keyed-group
      GetOptionsObject: 2026 7.3.36
      GetIterator: 2023 7.4.3, 2025 7.4.4
      GetIteratorFromMethod: 2023 7.4.2, 2025 7.4.3
      GetIteratorDirect: 2025 7.4.2
      GetIteratorFlattenable: 2025 7.4.5
      IteratorNext: 2015 7.4.2, 2022 7.4.3, 2023 7.4.4, 2025 7.4.6
      IteratorComplete: 2015 7.4.3, 2022 7.4.4, 2023 7.4.5, 2025 7.4.7
      IteratorValue: 2015 7.4.4, 2022 7.4.5, 2023 7.4.6, 2025 7.4.8
      IteratorStep: 2015 7.4.5, 2022 7.4.6, 2023 7.4.7, 2025 7.4.9
      IteratorStepValue: 2025 7.4.10
      IteratorClose: 2015 7.4.6, 2022 7.4.7, 2023 7.4.8, 2024 7.4.9, 2025 7.4.11
      IteratorCloseAll: 2026 7.4.12
      CreateIteratorResultObject: 2015 7.4.7 #createiterresultobject CreateIterResultObject, 2018 7.4.8, 2022 7.4.10, 2023 7.4.11, 2024 7.4.12, 2025 7.4.14 CreateIteratorResultObject, 2026 7.4.16
      IteratorToList: 2024 7.4.14, 2025 7.4.16, 2026 7.4.18
      IterableToList: 2021 7.4.10, 2022 7.4.12, 2023 -
      PrivateElementFind: 2022 7.3.27, 2024 7.3.26
      PrivateFieldAdd: 2022 7.3.28, 2024 7.3.27
      PrivateMethodOrAccessorAdd: 2022 7.3.29, 2024 7.3.28
      PrivateGet: 2022 7.3.30, 2023 7.3.31, 2024 7.3.30
      PrivateSet: 2022 7.3.31, 2023 7.3.32, 2024 7.3.31
      DefineField: 2022 7.3.32, 2023 7.3.33, 2024 7.3.32
      InitializeInstanceElements: 2022 7.3.33, 2023 7.3.34, 2024 7.3.33
      GetIterator up to ES2022: 2015 7.4.1 GetIterator, 2022 7.4.2, 2023 -
      IteratorStepValue in ES2024: 2024 7.4.8 IteratorStepValue, 2025 -
      IteratorToList in ES2023: 2023 7.4.13 IteratorToList, 2024 -
      OrdinarySet: 2018 9.1.9.1, 2021 10.1.9.1
      OrdinarySetWithOwnDescriptor: 2015 9.1.9 #ordinary-object-internal-methods-and-internal-slots-set-p-v-receiver [[Set]], 2016 9.1.9.1 #ordinaryset OrdinarySet, 2018 9.1.9.2 #ordinarysetwithowndescriptor OrdinarySetWithOwnDescriptor, 2021 10.1.9.2
      """;

  private PlacesByYear() {}

  /** Lines for a {@link Renumbering}, which place each clause in that year's text or drop it. */
  static String asOf(int year) {
    StringBuilder lines = new StringBuilder();
    for (String row : TABLE.lines().toList()) {
      String name = row.substring(0, row.indexOf(':'));
      StringBuilder place =
          new StringBuilder(line("#" + name.split(" ", 2)[0].toLowerCase(Locale.ROOT)));
      boolean present = false;
      for (String change : row.substring(name.length() + 2).split(", ", -1)) {
        String[] words = change.split(" ", -1);
        if (Integer.parseInt(words[0]) <= year) {
          present = !words[1].equals("-");
          Arrays.stream(words).skip(1).forEach(word -> place.append(line(word)));
        }
      }
      lines.append(present ? "clause " + name + "\n" + place : "drop " + name + "\n");
    }
    return lines.toString();
  }

  private static String line(String word) {
    if (word.startsWith("#")) {
      return "  at #sec-" + word.substring(1) + "\n";
    }
    return (Character.isDigit(word.charAt(0)) ? "  at " : "  named ") + word + "\n";
  }
}
