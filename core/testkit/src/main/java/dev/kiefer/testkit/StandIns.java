package dev.kiefer.testkit;

import dev.kiefer.api.Extension;
import dev.kiefer.api.Plugin;
import dev.kiefer.api.criterion.Criterion;
import dev.kiefer.api.criterion.Information;
import dev.kiefer.api.criterion.MatrixCriterion;
import dev.kiefer.api.criterion.Objective;
import dev.kiefer.api.criterion.Scale;
import dev.kiefer.api.criterion.Setting;
import dev.kiefer.api.criterion.Uncertainty;
import dev.kiefer.api.numeric.Matrices;
import dev.kiefer.api.prior.Prior;
import dev.kiefer.engine.InstalledExtension;
import java.util.List;

/** The defaults that every problem needs in order to be read, for tests of a model that have no criteria on their class path. */
final class StandIns implements Plugin {
    private final List<InstalledExtension> installed;

    StandIns(List<InstalledExtension> installed) {
        this.installed = installed;
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<?>> extensions() {
        List<Extension<?>> all = List.of(
                Extension.of(Criterion.class, "stand-in", "the determinant", options -> new Determinant())
                        .asDefault(),
                Extension.of(Uncertainty.class, "stand-in", "the prior mean", options -> new Mean())
                        .asDefault());
        return all.stream()
                .filter(own -> installed.stream()
                        .map(InstalledExtension::extension)
                        .noneMatch(other -> other.kind() == own.kind() && other.isDefault()))
                .toList();
    }

    private static final class Determinant implements MatrixCriterion {
        @Override
        public Scale scale() {
            return Scale.logarithmic(1);
        }

        @Override
        public double objective(Information information) {
            return information.logDeterminant() / information.size();
        }

        @Override
        public double[][] gradient(Information information) {
            return Matrices.times(1.0 / information.size(), information.inverse());
        }
    }

    private static final class Mean implements Uncertainty {
        @Override
        public boolean averages() {
            return true;
        }

        @Override
        public Objective objective(Setting setting, Criterion criterion, Prior prior) {
            return setting.average(criterion, prior.points().orElseThrow());
        }

        @Override
        public Scale scale(Criterion criterion) {
            return criterion.scale();
        }
    }
}
