package dev.kiefer.api;

import java.util.Collection;
import java.util.Locale;

/** Suggests the known name nearest to a misspelt one. */
final class Spelling {
    private static final int MOST_LISTED = 30;

    private Spelling() {}

    static String remedy(String name, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none to choose from here.";
        }
        String nearest = "";
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            int distance = distance(fold(name), fold(candidate));
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        String choices = "The choices are "
                + String.join(", ", known.stream().limit(MOST_LISTED).toList())
                + (known.size() > MOST_LISTED ? " and more." : ".");
        boolean isNear = least <= Math.max(2, name.length() / 2) && least < Math.max(name.length(), nearest.length());
        return isNear ? "Did you mean '" + nearest + "'? " + choices : choices;
    }

    /** The name as R's {@code make.names} writes it. */
    static String syntactic(String name) {
        String prefix = name.matches("(?s)(\\p{L}|\\.(?!\\d)).*") ? "" : "X";
        return prefix + name.replaceAll("[^\\p{L}\\p{Nd}._]", ".");
    }

    private static String fold(String name) {
        return name.substring(0, Math.min(name.length(), 80)).toLowerCase(Locale.ROOT);
    }

    /** Edit distance, in which swapping two neighbouring letters is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
