package dev.kiefer.api;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Suggests the name that a misspelt one stands for. A wrong hint misleads, so in doubt there is none. */
final class Spelling {
    private static final int MOST_LISTED = 30;

    /** A number, or a capital that stands alone at the end of a word. */
    private static final Pattern LABEL = Pattern.compile("\\d++|(?<!\\p{Lu})\\p{Lu}(?!\\p{L})");

    /** A slip changes at most one letter in so many. */
    private static final int LETTERS_TO_A_SLIP = 4;

    /** Shorter than this, a word is a slip away from too many others, and is the start of too many. */
    private static final int SHORTEST = 3;

    private Spelling() {}

    static String remedy(String name, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none to choose from here.";
        }
        String choices = "The choices are "
                + String.join(", ", known.stream().limit(MOST_LISTED).toList())
                + (known.size() > MOST_LISTED ? " and more." : ".");
        return meant(name, known)
                        .map(nearest -> "Did you mean '" + nearest + "'? ")
                        .orElse("")
                + choices;
    }

    /** The known name that is nearer than every other, if the difference looks like a slip. */
    private static Optional<String> meant(String name, Collection<String> known) {
        TreeMap<Integer, Set<String>> byDistance = new TreeMap<>();
        for (String candidate : known) {
            int distance = distance(fold(name), fold(candidate));
            if (distance == 0 || (!areSiblings(name, candidate) && isSlip(fold(name), fold(candidate), distance))) {
                // An abbreviation competes with a slip of one letter.
                int rank = fold(candidate).startsWith(fold(name)) ? Math.min(1, distance) : distance;
                byDistance.computeIfAbsent(rank, unused -> new HashSet<>()).add(candidate);
            }
        }
        return byDistance.values().stream()
                .findFirst()
                .filter(nearest -> nearest.size() == 1)
                .map(nearest -> nearest.iterator().next());
    }

    private static boolean isSlip(String typed, String known, int distance) {
        int shorter = Math.min(typed.length(), known.length());
        int longer = Math.max(typed.length(), known.length());
        if (shorter < SHORTEST) {
            // Only a letter dropped, added or doubled after the right first one, as in lg for log.
            return distance == 1 && shorter == 2 && longer == SHORTEST && typed.charAt(0) == known.charAt(0);
        }
        boolean isAbbreviation = known.startsWith(typed) || (typed.startsWith(known) && shorter > SHORTEST);
        boolean startsAlike = typed.charAt(0) == known.charAt(0)
                || shorter > LETTERS_TO_A_SLIP
                || (typed.charAt(0) == known.charAt(1) && typed.charAt(1) == known.charAt(0));
        return isAbbreviation || (startsAlike && distance <= Math.max(1, longer / LETTERS_TO_A_SLIP));
    }

    /** Names such as x1 and x2, or strainA and strainB, differ on purpose. */
    private static boolean areSiblings(String one, String other) {
        return LABEL.matcher(one).replaceAll("#").equals(LABEL.matcher(other).replaceAll("#"));
    }

    /** The name as R's {@code make.names} writes it. */
    static String syntactic(String name) {
        String prefix = name.matches("(?s)(\\p{L}|\\.(?!\\d)).*") ? "" : "X";
        return prefix + name.replaceAll("[^\\p{L}\\p{Nd}._]", ".");
    }

    /** Without case, spaces, or the signs that only join or enclose words. */
    private static String fold(String name) {
        return Normalizer.normalize(name.substring(0, Math.min(name.length(), 80)), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_()`]|[-.](?=\\p{L}|-)", "");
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
