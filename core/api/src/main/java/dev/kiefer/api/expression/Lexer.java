package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import java.util.Map;

/** Cuts text into numbers, names, strings and symbols. A symbol with several spellings is given in R's. */
final class Lexer {
    /** Pairs of a spelling and its symbol, with longer spellings first. */
    private static final String[] SYMBOLS = {
        "%in%", "%in%", "**", "^", "&&", "&", "||", "|", "<=", "<=", ">=", ">=", "==", "==", "!=", "!=", "<>", "!=",
        "≤", "<=", "≥", ">=", "≠", "!=", "−", "-", "–", "-", "×", "*", "·", "*"
    };

    private static final String SINGLE_SYMBOLS = "+-*/^:~<>=!&|(),[]";
    private static final String OPENING_QUOTES = "`\"'“‘";
    private static final String CLOSING_QUOTES = "`\"'”’";
    private static final Map<String, String> WORDS =
            Map.of("and", "&", "or", "|", "not", "!", "in", "%in%", "AND", "&", "OR", "|", "NOT", "!");

    private final Node source;
    private final String text;
    private int start;
    private int position;

    Lexer(Node source) {
        this.source = source;
        this.text = source.text();
        Limit.LENGTH.check(text.length(), source.location());
    }

    static boolean isPlainName(String name) {
        Lexer lexer = new Lexer(Node.of(name));
        return !name.isEmpty() && !lexer.atNumber() && lexer.word().equals(name) && !WORDS.containsKey(name);
    }

    /** The next token; at the end, an operator with no text. */
    Syntax next() {
        while (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0))) {
            position++;
        }
        start = position;
        if (position == text.length()) {
            return Syntax.operator("");
        }
        if (atNumber()) {
            return number();
        }
        int quote = OPENING_QUOTES.indexOf(peek(0));
        if (quote >= 0) {
            return quoted(CLOSING_QUOTES.charAt(quote));
        }
        String word = word();
        if (word.isEmpty()) {
            return symbol();
        }
        String symbol = WORDS.get(word);
        return symbol == null ? Syntax.leaf(Syntax.Kind.NAME, word) : Syntax.operator(symbol);
    }

    private boolean atNumber() {
        return isDigit(0) || (peek(0) == '.' && isDigit(1));
    }

    private Syntax number() {
        skipDigits();
        if (peek(0) == '.') {
            position++;
            skipDigits();
        }
        if ((peek(0) == 'e' || peek(0) == 'E') && (isDigit(1) || ((peek(1) == '+' || peek(1) == '-') && isDigit(2)))) {
            position += 2;
            skipDigits();
        }
        return Syntax.leaf(Syntax.Kind.NUMBER, text.substring(start, position));
    }

    private Syntax quoted(char closing) {
        int end = text.indexOf(closing, start + 1);
        if (end < 0) {
            throw error(
                    "a quote is never closed",
                    "Add the closing " + closing
                            + ". If a # comes before it, YAML took the rest for a comment: put single quotes around the whole value.");
        }
        position = end + 1;
        return Syntax.leaf(closing == '`' ? Syntax.Kind.NAME : Syntax.Kind.STRING, text.substring(start + 1, end));
    }

    private String word() {
        int from = position;
        while (position < text.length()) {
            int letter = text.codePointAt(position);
            if (!(Character.isLetterOrDigit(letter) || letter == '.' || letter == '_' || isAccentOrSubscript(letter))) {
                break;
            }
            position += Character.charCount(letter);
        }
        return text.substring(from, position);
    }

    private static boolean isAccentOrSubscript(int letter) {
        int type = Character.getType(letter);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || (letter >= '₀' && letter <= '₉');
    }

    private Syntax symbol() {
        for (int i = 0; i < SYMBOLS.length; i += 2) {
            if (text.startsWith(SYMBOLS[i], position)) {
                position += SYMBOLS[i].length();
                return Syntax.operator(SYMBOLS[i + 1]);
            }
        }
        String symbol = Character.toString(text.codePointAt(position));
        if (!SINGLE_SYMBOLS.contains(symbol)) {
            throw error(
                    (Character.isISOControl(peek(0)) ? "an invisible control character" : "'" + symbol + "'")
                            + " has no meaning",
                    symbol.equals("%") && text.substring(0, position).matches("(?s).*\\b\\d+ ?")
                            ? "Write a share as a number from 0 to 1, such as 0.2 for 20%."
                            : "Write powers as x^2, and put a name with such signs in backticks, as in `yield %`.");
        }
        position++;
        return Syntax.operator(symbol);
    }

    private void skipDigits() {
        while (isDigit(0)) {
            position++;
        }
    }

    private boolean isDigit(int ahead) {
        return peek(ahead) >= '0' && peek(ahead) <= '9';
    }

    private char peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : '\0';
    }

    /** Whether a single = follows the latest token. */
    boolean isBeforeAssignment() {
        String rest = text.substring(position).stripLeading();
        return rest.startsWith("=") && !rest.startsWith("==");
    }

    /** Where the latest token starts. */
    int start() {
        return start;
    }

    /** The text from a place up to the latest token, without what is in quotes or in further brackets. */
    String outermostSince(int from) {
        StringBuilder outermost = new StringBuilder();
        int depth = 0;
        int i = from;
        while (i < start) {
            char letter = text.charAt(i);
            int quote = OPENING_QUOTES.indexOf(letter);
            depth -= letter == ')' || letter == ']' ? 1 : 0;
            if (depth <= 0) {
                outermost.append(letter);
            }
            depth += letter == '(' || letter == '[' ? 1 : 0;
            i = 1 + (quote < 0 ? i : text.indexOf(CLOSING_QUOTES.charAt(quote), i + 1));
        }
        return outermost.toString();
    }

    /** The latest token as it was written. */
    String spelling() {
        return text.substring(start, position);
    }

    /** An error at the latest token, with the text around it. */
    InputException error(String fault, String remedy) {
        int from = Math.max(0, start - 50);
        int to = Math.min(text.length(), start + 30);
        String excerpt = (from > 0 ? "..." : "") + text.substring(from, to).strip() + (to < text.length() ? "..." : "");
        String place = start < text.length() ? " at character " + (start + 1) + " of '" : " at the end of '";
        return new InputException(InputException.Kind.SYNTAX, source.location(), fault + place + excerpt + "'", remedy);
    }
}
