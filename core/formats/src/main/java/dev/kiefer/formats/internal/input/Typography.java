package dev.kiefer.formats.internal.input;

import java.text.Normalizer;

/** Undoes what word processors and web pages do to typed text. */
final class Typography {
    private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212\uFE63\uFF0D";
    private static final String DOUBLE_QUOTES = "\u201C\u201D\u201E\u00AB\u00BB";
    private static final String SINGLE_QUOTES = "\u2018\u2019\u201A";
    /** Byte-order marks, zero-width spaces, direction marks, soft hyphens and the end-of-file mark of DOS. */
    private static final String INVISIBLE = "\uFEFF\u200B\u200E\u200F\u2060\u00AD\u001A";

    private Typography() {}

    /** Makes every kind of space a plain one, drops invisible marks and joins accents to their letters. */
    static String plainSpaces(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (INVISIBLE.indexOf(letter) < 0) {
                plain.append(Character.isSpaceChar(letter) ? ' ' : letter);
            }
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    /** Whether the text is all ASCII, with no end-of-file mark, so that nothing here would change it. */
    static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~' || text.charAt(i) == '\u001A') {
                return false;
            }
        }
        return true;
    }

    /** The ASCII form of a dash, or of a full-width digit or sign as East Asian keyboards type them. */
    static char ascii(char letter) {
        return isDash(letter)
                ? '-'
                : letter >= '\uFF01' && letter <= '\uFF5E' ? (char) (letter - 0xFF01 + '!') : letter;
    }

    static boolean isDash(char letter) {
        return DASHES.indexOf(letter) >= 0;
    }

    /** Makes dashes minus signs, except within quotes, where they are part of a name. */
    static String plainMinus(String text) {
        char[] letters = text.toCharArray();
        char quote = 0;
        for (int i = 0; i < letters.length; i++) {
            if (quote != 0) {
                quote = letters[i] == quote ? 0 : quote;
            } else if ("\"'`".indexOf(letters[i]) >= 0) {
                quote = letters[i];
            } else if (isDash(letters[i])) {
                letters[i] = '-';
            }
        }
        return new String(letters);
    }

    /** Straightens the pairs of quotes in a line that stand around a value, and leaves apostrophes alone. */
    static String straightQuotes(String line) {
        char[] letters = line.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char quote = straight(letters[i]);
            if ((quote == '"' || quote == '\'') && (i == 0 || " \t[{(,:=".indexOf(letters[i - 1]) >= 0)) {
                int end = closing(letters, i);
                if (end < 0) {
                    break;
                }
                letters[i] = quote;
                letters[end] = quote;
                i = end;
            }
        }
        return new String(letters);
    }

    /** The quote that closes the one at {@code start}: the same one if that is straight, or else any of its kind. */
    private static int closing(char[] letters, int start) {
        char quote = straight(letters[start]);
        int curly = -1;
        for (int i = start + 1; i < letters.length; i++) {
            boolean endsWord = i + 1 == letters.length || !Character.isLetterOrDigit(letters[i + 1]);
            if (straight(letters[i]) == quote && endsWord) {
                if (letters[start] != quote || letters[i] == quote) {
                    return i;
                }
                curly = curly < 0 ? i : curly;
            }
        }
        return curly;
    }

    private static char straight(char letter) {
        return DOUBLE_QUOTES.indexOf(letter) >= 0 ? '"' : SINGLE_QUOTES.indexOf(letter) >= 0 ? '\'' : letter;
    }
}
