package dev.kiefer.api.expression;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Location;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.fit.ResponseForm;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What is recorded for a run: the left side of a formula. */
public final class ResponseTerm {

    /** The response of a model that has no formula to name it in. */
    public static final Option<ResponseTerm> OPTION = Option.of(
                    "response",
                    "the data's response: y, dead/total or cbind(dead, alive)",
                    Option.Shape.ANY,
                    (node, given) -> parse(node))
            .optional();

    private final ResponseForm.Kind kind;
    private final String text;
    private final List<String> columns;
    private final Location where;
    private final Optional<ResponseForm> plain;

    ResponseTerm(Syntax written, Location where) {
        Syntax syntax = written.bare();
        boolean isList = syntax.is(Syntax.Kind.CALL, "cbind") || syntax.is(Syntax.Kind.CALL, "c");
        boolean isShare = syntax.isOperator("/") && syntax.last().kind != Syntax.Kind.NUMBER;
        kind = isShare
                ? ResponseForm.Kind.SHARE
                : isList && syntax.parts.size() > 1 ? ResponseForm.Kind.COUNTS : ResponseForm.Kind.SINGLE;
        text = written.toString();
        Set<String> names = new LinkedHashSet<>();
        syntax.collectNames(names);
        if (names.isEmpty()) {
            throw new InputException(
                    InputException.Kind.INVALID,
                    where,
                    "the response " + text + " names no column",
                    "Write y, dead/total or cbind(dead, alive).");
        }
        columns = List.copyOf(names);
        this.where = where;
        plain = plainForm(isList || isShare ? syntax.parts : List.of(syntax));
    }

    private Optional<ResponseForm> plainForm(List<Syntax> written) {
        Syntax first = written.get(0).bare();
        Syntax last = written.get(written.size() - 1).bare();
        if (first.kind != Syntax.Kind.NAME || written.size() > 2 || columns.size() != written.size()) {
            return Optional.empty();
        }
        if (last.kind == Syntax.Kind.NAME) {
            return Optional.of(new ResponseForm(kind, columns));
        }
        // cbind(dead, total - dead) is dead/total.
        boolean isRest = kind == ResponseForm.Kind.COUNTS
                && last.isOperator("-")
                && last.first().is(Syntax.Kind.NAME, columns.get(1))
                && last.last().is(Syntax.Kind.NAME, first.text);
        return isRest ? Optional.of(new ResponseForm(ResponseForm.Kind.SHARE, columns)) : Optional.empty();
    }

    /** How a table holds this response of one family. Refuses any other arithmetic, and more than two columns. */
    public ResponseForm asForm() {
        return plain.orElseThrow(() -> new InputException(
                InputException.Kind.UNSUPPORTED,
                where,
                "the response " + text + " cannot be read from data",
                "Write y, dead/total or cbind(dead, alive), and compute any other response in a column of its own."));
    }

    /** Reads {@code y}, {@code dead/total}, {@code cbind(dead, alive)}, or a list of column names. */
    static ResponseTerm parse(Node node) {
        if (node.isList()) {
            List<Syntax> names = node.items().stream()
                    .map(item -> Syntax.leaf(Syntax.Kind.NAME, item.text()))
                    .toList();
            return new ResponseTerm(new Syntax(Syntax.Kind.CALL, "cbind", names), node.location());
        }
        boolean isBareName =
                !node.text().isBlank() && node.text().chars().noneMatch(letter -> "/(`".indexOf(letter) >= 0);
        return new ResponseTerm(
                isBareName ? Syntax.leaf(Syntax.Kind.NAME, node.text()) : Parser.parse(node), node.location());
    }

    /** How its columns are to be read. Counts may be of more than two outcomes. */
    public ResponseForm.Kind kind() {
        return kind;
    }

    /** The columns of the data that it reads, in order. */
    public List<String> columns() {
        return columns;
    }

    @Override
    public String toString() {
        return text;
    }
}
