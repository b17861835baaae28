package dev.kiefer.integration.audit.oracle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Checks an error that says that some rules cannot hold: they must clash, and no fewer may. */
public final class Clash {
    private final Path file;
    private final Entry problem;

    private Clash(Path file) throws IOException {
        this.file = file;
        problem = Entry.parse(Files.readString(file));
    }

    public static Verdict of(Path file, String reason) throws IOException {
        return new Clash(file).verdict(reason);
    }

    private Verdict verdict(String reason) {
        List<String> all = new Rulebook(problem, file).names();
        List<String> named = all.stream().filter(reason::contains).toList();
        if (canHold(named)) {
            return new Verdict(Verdict.Kind.FALSE_CLASH, reason + ", but the oracle has weights that obey " + named);
        }
        return IntStream.range(0, 1 << all.size())
                .filter(bits -> Integer.bitCount(bits) == named.size() - 1)
                .mapToObj(bits -> IntStream.range(0, all.size())
                        .filter(k -> (bits >> k & 1) == 1)
                        .mapToObj(all::get)
                        .toList())
                .filter(fewer -> !canHold(fewer))
                .findFirst()
                .map(fewer -> new Verdict(Verdict.Kind.FALSE_CLASH, reason + ", but fewer clash: " + fewer))
                .orElse(new Verdict(Verdict.Kind.CLASH, reason));
    }

    private boolean canHold(List<String> names) {
        Rulebook rules = new Rulebook(problem, file).keeping(names);
        return new LinearProgram(rules, rules.hasFreeRuns() ? 1 : rules.size(problem), List.of()).isFeasible();
    }
}
