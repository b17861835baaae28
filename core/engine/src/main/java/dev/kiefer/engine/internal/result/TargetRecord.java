package dev.kiefer.engine.internal.result;

import dev.kiefer.engine.NamedTarget;
import dev.kiefer.engine.TargetEstimate;
import java.util.OptionalDouble;

/** What the results say of a target. */
public record TargetRecord(
        NamedTarget target, double estimate, double standardError, double lower, double upper, OptionalDouble pValue)
        implements TargetEstimate {

    @Override
    public String name() {
        return target.name();
    }
}
