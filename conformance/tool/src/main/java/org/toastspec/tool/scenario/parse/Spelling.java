package org.toastspec.tool.scenario.parse;

import java.util.Collection;
import java.util.Locale;

/** Finds the word that a typing slip was meant to be. */
final class Spelling {
  /** A scenario may declare very many names, and a mistake must still be reported at once. */
  private static final int MOST_COMPARED = 20_000;

  private Spelling() {}

  /** {@code ; did you mean 'show'?}, or nothing if no word is near. */
  static String hint(String typed, Collection<String> known) {
    String slip = typed.toLowerCase(Locale.ROOT);
    int nearest = (slip.length() <= 4 ? 1 : 2) + 1;
    String hint = "";
    for (String word : known.stream().limit(MOST_COMPARED).toList()) {
      String plain = word.toLowerCase(Locale.ROOT);
      int distance = nearest;
      if (Math.abs(plain.length() - slip.length()) < nearest) {
        distance = distance(slip, plain);
      }
      if (slip.length() >= 3 && (plain.startsWith(slip) || plain.endsWith("-" + slip))) {
        distance = Math.min(distance, slip.length() <= 4 ? 1 : 2);
      }
      if (distance < nearest) {
        nearest = distance;
        hint = "; did you mean '" + word + "'?";
      }
    }
    return hint;
  }

  /** How many letters must be added, dropped, changed or swapped with a neighbour. */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
