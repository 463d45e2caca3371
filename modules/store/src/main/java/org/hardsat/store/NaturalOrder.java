package org.hardsat.store;

/** Orders names as people do: a run of digits counts as its number, so f9 comes before f10. */
final class NaturalOrder {
  private NaturalOrder() {}

  static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      if (isDigit(a, i) && isDigit(b, j)) {
        i = skipZeros(a, i);
        j = skipZeros(b, j);
        int firstDifference = 0;
        for (; isDigit(a, i) && isDigit(b, j); i++, j++) {
          firstDifference = firstDifference != 0 ? firstDifference : a.charAt(i) - b.charAt(j);
        }
        int longer = Boolean.compare(isDigit(a, i), isDigit(b, j));
        if (longer != 0 || firstDifference != 0) {
          return longer != 0 ? longer : firstDifference;
        }
      } else if (a.charAt(i++) != b.charAt(j++)) {
        return a.charAt(i - 1) - b.charAt(j - 1);
      }
    }
    int longer = Boolean.compare(i < a.length(), j < b.length());
    return longer != 0 ? longer : a.compareTo(b);
  }

  private static int skipZeros(String text, int start) {
    int position = start;
    while (position < text.length() && text.charAt(position) == '0') {
      position++;
    }
    return position;
  }

  private static boolean isDigit(String text, int position) {
    return position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
  }
}
