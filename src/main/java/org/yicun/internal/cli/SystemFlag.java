package org.yicun.internal.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yicun.data.YicunException;
import org.yicun.internal.parser.transition.TransitionModel;
import org.yicun.internal.parser.transition.TransitionSystem;
import org.yicun.internal.parser.transition.TransitionSystems;
import picocli.CommandLine.Option;

/** The flag that chooses the transition system whose steps are shown. */
final class SystemFlag {
  @Option(
      names = "--system",
      paramLabel = "NAME",
      description =
          "The transitions: arc-eager (the default) or arc-standard. A model knows its own.")
  private @Nullable TransitionSystem chosen;

  /** Returns the system of a transition model, which must match the flag, or else the flag's. */
  TransitionSystem resolve(@Nullable TransitionModel transitions, String modelName) {
    if (transitions == null) {
      return Objects.requireNonNullElse(chosen, TransitionSystems.ARC_EAGER);
    }
    if (chosen != null && !chosen.equals(transitions.system())) {
      throw new YicunException(
          "%s: wrong transition system: found %s, expected %s; train one with --system %3$s"
              .formatted(modelName, transitions.system().name(), chosen.name()));
    }
    return transitions.system();
  }
}
