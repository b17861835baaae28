package dev.kiefer.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A typed key of an extension. It is required unless it is made {@link #optional()} or given a default.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    /** What a value looks like in a problem file. */
    public enum Shape {
        NUMBER,
        INTEGER,
        FLAG,
        TEXT,
        CHOICE,
        NUMBERS,
        MATRIX,
        NAMES,
        LIST,
        MAP,
        EXTENSION,
        ANY
    }

    private record Form(
            Shape shape, List<String> choices, @Nullable Class<?> kind) {}

    private final String name;
    private final String summary;
    private final Form form;
    private final BiFunction<Node, Options, T> reader;
    private final boolean required;
    private final @Nullable Node fallback;

    private Option(
            String name,
            String summary,
            Form form,
            BiFunction<Node, Options, T> reader,
            boolean required,
            @Nullable Node fallback) {
        this.name = name;
        this.summary = summary;
        this.form = form;
        this.reader = reader;
        this.required = required;
        this.fallback = fallback;
    }

    /** An option of any type, made from its node by {@code reader}. */
    public static <T> Option<T> of(String name, String summary, Shape shape, BiFunction<Node, Options, T> reader) {
        return new Option<>(name, summary, new Form(shape, List.of(), null), reader, true, null);
    }

    /** A finite number, or an expression in the problem's constants. */
    public static Option<Double> number(String name, String summary) {
        return of(name, summary, Shape.NUMBER, (node, given) -> given.number(node));
    }

    public static Option<Double> positive(String name, String summary) {
        return number(name, summary).requiring(value -> value > 0, "above zero");
    }

    public static Option<Integer> integer(String name, String summary) {
        return of(name, summary, Shape.INTEGER, (node, given) -> {
            double value = given.number(node);
            if (value != (int) value) {
                throw node.error(
                        name + " is " + node.text() + ", which is not a whole number of ordinary size",
                        "Give a whole number.");
            }
            return (int) value;
        });
    }

    public static Option<Boolean> flag(String name, String summary) {
        return of(name, summary, Shape.FLAG, (node, given) -> node.flag()).orElse("false");
    }

    public static Option<String> text(String name, String summary) {
        return of(name, summary, Shape.TEXT, (node, given) -> node.text());
    }

    /** One of a few words. */
    public static Option<String> choice(String name, String summary, String... choices) {
        List<String> known = List.of(choices);
        return new Option<>(
                name,
                summary,
                new Form(Shape.CHOICE, known, null),
                (node, given) -> known.get(node.indexIn(known, name)),
                true,
                null);
    }

    public static Option<double[]> numbers(String name, String summary) {
        return of(name, summary, Shape.NUMBERS, Option::readNumbers);
    }

    /** A list of rows of equal length. */
    public static Option<double[][]> matrix(String name, String summary) {
        return of(
                        name,
                        summary,
                        Shape.MATRIX,
                        (node, given) -> node.items().stream()
                                .map(row -> readNumbers(row, given))
                                .toArray(double[][]::new))
                .requiring(
                        rows -> rows.length > 0 && Arrays.stream(rows).allMatch(row -> row.length == rows[0].length),
                        "a list of rows of equal length");
    }

    /** A list of names, each with its place in the file; one name alone needs no brackets. */
    public static Option<List<Node>> names(String name, String summary) {
        return of(name, summary, Shape.NAMES, (node, given) -> node.isScalar() ? List.of(node) : node.items());
    }

    /** Another extension, written as {@code NAME} or {@code {type: NAME, option: value}}. */
    public static <T> Option<T> extension(String name, String summary, Class<T> kind) {
        return new Option<>(
                name,
                summary,
                new Form(Shape.EXTENSION, List.of(), kind),
                (node, given) -> given.create(kind, node),
                true,
                null);
    }

    private static double[] readNumbers(Node node, Options given) {
        return node.items().stream().mapToDouble(given::number).toArray();
    }

    /** This option, with a default written as it would be in a file. */
    public Option<T> orElse(String text) {
        return new Option<>(name, summary, form, reader, false, Node.of(text));
    }

    /** This option, which may be left out; read it with {@link Options#find}. */
    public Option<T> optional() {
        return new Option<>(name, summary, form, reader, false, fallback);
    }

    /** This option, refusing values that fail the test with "NAME must be {@code requirement}". */
    public Option<T> requiring(Predicate<? super T> test, String requirement) {
        BiFunction<Node, Options, T> checked = (node, given) -> {
            T value = read(node, given);
            if (!test.test(value)) {
                throw node.error(
                        name + " must be " + requirement + (node.isScalar() ? ", but is " + node.text() : ""),
                        "Change " + name + " (" + summary + ").");
            }
            return value;
        };
        return new Option<>(name, summary, form, checked, required, fallback);
    }

    public String name() {
        return name;
    }

    public String summary() {
        return summary;
    }

    public Shape shape() {
        return form.shape();
    }

    public List<String> choices() {
        return form.choices();
    }

    /** The extension point that an {@link Shape#EXTENSION} option takes. */
    public Optional<Class<?>> kind() {
        return Optional.ofNullable(form.kind());
    }

    public boolean isRequired() {
        return required;
    }

    public Optional<Node> fallback() {
        return Optional.ofNullable(fallback);
    }

    public T read(Node node, Options given) {
        return reader.apply(node, given);
    }
}
