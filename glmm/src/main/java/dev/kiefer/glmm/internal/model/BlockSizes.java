package dev.kiefer.glmm.internal.model;

import dev.kiefer.api.InputException;
import dev.kiefer.api.Node;
import dev.kiefer.api.Option;
import dev.kiefer.api.Options;
import java.util.List;
import java.util.stream.IntStream;

/** The key {@code block-size}, read as the sizes that the blocks take in turn. */
final class BlockSizes {
    private static final String KEY = "block-size";
    private static final int LARGEST_BLOCK = 200;

    /** As many as a problem may have runs. */
    private static final int MOST_BLOCKS = 100_000;

    static final Option<List<Integer>> OPTION = Option.of(
                    KEY,
                    "the runs in one block, a list of sizes, or {runs: 31, blocks: 8}; only fit can do without it",
                    Option.Shape.ANY,
                    BlockSizes::read)
            .optional();

    private BlockSizes() {}

    private static List<Integer> read(Node node, Options given) {
        if (node.isMap()) {
            return shared(node, given);
        }
        List<Node> sizes = node.isList() ? node.items() : List.of(node);
        if (sizes.isEmpty()) {
            throw node.error(KEY + " lists no sizes", "List the runs in each block, as in [4, 4, 3].");
        }
        return sizes.stream()
                .map(size -> count(KEY, size, given, LARGEST_BLOCK))
                .toList();
    }

    /** Sizes that differ by at most one. The larger are spread evenly, so that the first few blocks are typical of all. */
    private static List<Integer> shared(Node node, Options given) {
        List<String> keys = List.of("runs", "blocks");
        node.allowOnly(keys);
        if (!node.entries().keySet().containsAll(keys)) {
            throw node.error(KEY + " needs both runs and blocks", "Write it as {runs: 31, blocks: 8}.");
        }
        int blocks = count("blocks", node.find("blocks").orElseThrow(), given, MOST_BLOCKS);
        long runs = count("runs", node.find("runs").orElseThrow(), given, blocks * LARGEST_BLOCK);
        if (runs < blocks) {
            throw node.error(runs + " runs cannot fill " + blocks + " blocks", "Give at least one run for each block.");
        }
        return IntStream.range(0, blocks)
                .mapToObj(block -> (int) (runs * (blocks - block) / blocks - runs * (blocks - block - 1) / blocks))
                .toList();
    }

    private static int count(String name, Node node, Options given, int most) {
        int count = Option.integer(name, "a whole number")
                .requiring(value -> value >= 1, "at least 1")
                .read(node, given);
        if (count > most) {
            throw new InputException(
                    InputException.Kind.LIMIT,
                    node.location(),
                    name + " is beyond its limit, which is " + most,
                    "Use at most " + most + ", not " + count + ".");
        }
        return count;
    }
}
