package dev.kiefer.api.rule;

import dev.kiefer.api.region.Design;
import dev.kiefer.api.region.Space;
import java.util.List;

/**
 * A rule that is not linear in the counts, such as a least spacing. Only exact designs can keep one, and the certificate takes
 * no credit for it. Whatever design it allows, it must also allow with any of the runs left out.
 */
public interface Restriction extends Rule {
    boolean allows(Design design);

    /** A design near this one that is more likely to be allowed, with the same counts on its units, in their order. */
    default Design nudged(Design design, Space space) {
        return design;
    }

    @Override
    default List<Limit> limits() {
        return List.of();
    }
}
