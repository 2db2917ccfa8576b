package dev.esops.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lines of a {@link Renumbering}, read and checked against the clauses that they change. */
final class TextChanges {
  private final List<Clause> inherited;
  private final Map<Clause, Draft> drafts = new HashMap<>();
  private final Set<Clause> dropped = new HashSet<>();
  private List<Clause> subjects = List.of();
  private @Nullable String address;

  /** A clause while it is being changed. */
  private static final class Draft {
    String number;
    String operation;
    @Nullable String anchor;
    @Nullable StepChanges steps;

    /** Where the move that gave the number starts. A later or deeper start is more exact. */
    int[] movedFrom = {};

    Draft(Clause clause) {
      number = clause.number();
      operation = clause.operation();
      anchor = anchorOf(clause);
    }
  }

  TextChanges(List<Clause> inherited, String changes) {
    this.inherited = inherited;
    for (String line : changes.split("\n", -1)) {
      String content = line.strip();
      if (content.isEmpty() || content.startsWith("//")) {
        continue;
      }
      try {
        if (line.startsWith(" ")) {
          readAboutSubjects(content);
        } else {
          read(content);
        }
      } catch (IllegalArgumentException mistake) {
        throw new IllegalArgumentException(mistake.getMessage() + ", in the line: " + content);
      }
    }
  }

  Renumbering.Fate fateOf(Clause clause) {
    if (dropped.contains(clause)) {
      return new Renumbering.Fate(null, null);
    }
    Draft draft = draftOf(clause);
    String old = clause.address();
    String page = (address != null || old == null) ? address : old.split("#", -1)[0];
    String link = (page == null || draft.anchor == null) ? page : page.concat(draft.anchor);
    return new Renumbering.Fate(
        clause.changed(draft.number, draft.operation, draft.steps, link), draft.steps);
  }

  static List<Clause> named(String operation, List<Clause> clauses) {
    List<Clause> found = new ArrayList<>();
    for (Clause clause : clauses) {
      if (clause.operation().equals(operation)) {
        found.add(clause);
      }
    }
    return found;
  }

  private void read(String line) {
    String[] words = line.split(" +", 2);
    String rest = words.length > 1 ? words[1] : "";
    subjects = List.of();
    switch (words[0]) {
      case "text" -> address = rest;
      case "drop" -> dropped.addAll(find(rest));
      case "clause" -> subjects = find(rest);
      default -> {
        if (!rest.startsWith("-> ")) {
          throw new IllegalArgumentException("Expected text, drop, clause or a move");
        }
        boolean found = false;
        for (Clause clause : inherited) {
          found |= move(clause, words[0], rest.substring(3).strip());
        }
        if (!found) {
          throw new IllegalArgumentException("No clause is at " + words[0]);
        }
      }
    }
  }

  private void readAboutSubjects(String line) {
    if (subjects.isEmpty()) {
      throw new IllegalArgumentException("An indented line must follow one that names a clause");
    }
    for (Clause clause : subjects) {
      Draft draft = draftOf(clause);
      if (line.startsWith("named ")) {
        draft.operation = line.substring("named ".length());
      } else if (line.startsWith("at ")) {
        for (String place : line.substring("at ".length()).split(" +", -1)) {
          if (place.startsWith("#")) {
            draft.anchor = place;
          } else {
            draft.number = place;
            draft.movedFrom = new int[] {Integer.MAX_VALUE};
          }
        }
      } else {
        draft.steps = draft.steps != null ? draft.steps : new StepChanges(clause);
        draft.steps.read(line);
      }
    }
  }

  /** Whether the move is about this clause, even if a more exact one overrules it. */
  private boolean move(Clause clause, String from, String to) {
    if (from.startsWith("#")) {
      boolean matches = from.equals(anchorOf(clause));
      if (matches) {
        draftOf(clause).anchor = to;
      }
      return matches;
    }
    boolean onwards = from.endsWith("..");
    String first = onwards ? from.substring(0, from.length() - 2) : from;
    int last = first.lastIndexOf('.') + 1;
    if (!clause.number().startsWith(first.substring(0, last))) {
      return false;
    }
    int[] start = parts(first);
    int[] own = parts(clause.number());
    int level = start.length - 1;
    int beyond = own.length > level ? own[level] - start[level] : -1;
    if (beyond < 0 || (beyond > 0 && !onwards)) {
      return false;
    }
    Draft draft = draftOf(clause);
    if (Arrays.compare(start, draft.movedFrom) >= 0) {
      int end = clause.number().indexOf('.', last);
      int[] target = parts(to);
      draft.movedFrom = start;
      draft.number =
          (beyond == 0
                  ? to
                  : to.substring(0, to.lastIndexOf('.') + 1) + (target[target.length - 1] + beyond))
              + (end < 0 ? "" : clause.number().substring(end));
    }
    return true;
  }

  /** A part that is no number, such as the letter of an annex, counts as one after all others. */
  private static int[] parts(String number) {
    String[] words = number.split("\\.", -1);
    int[] parts = new int[words.length];
    for (int i = 0; i < parts.length; i++) {
      int value = StepLabels.ordinal(words[i], 0);
      parts[i] = value > 0 ? value : (1 << 20) + (words[i].hashCode() & 0xFFFF);
    }
    return parts;
  }

  private List<Clause> find(String names) {
    List<Clause> found = new ArrayList<>();
    for (String name : names.split("; ", -1)) {
      List<Clause> matches = named(name, inherited);
      int open = name.lastIndexOf(" (");
      if (matches.isEmpty() && open > 0 && name.endsWith(")")) {
        List<Clause> all = named(name.substring(0, open), inherited);
        int nth = StepLabels.ordinal(name.substring(open + 2, name.length() - 1), 0);
        matches = nth > 0 && nth <= all.size() ? List.of(all.get(nth - 1)) : List.of();
      }
      if (matches.isEmpty()) {
        throw new IllegalArgumentException("No clause is named " + name);
      }
      found.addAll(matches);
    }
    return found;
  }

  private Draft draftOf(Clause clause) {
    Draft draft = drafts.get(clause);
    if (draft == null) {
      draft = new Draft(clause);
      drafts.put(clause, draft);
    }
    return draft;
  }

  private static @Nullable String anchorOf(Clause clause) {
    String link = clause.address();
    int hash = link == null ? -1 : link.indexOf('#');
    return link == null || hash < 0 ? null : link.substring(hash);
  }
}
