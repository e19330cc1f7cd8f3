package org.simpol.dsl.semantics;

import static org.simpol.model.files.Message.quote;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.simpol.dsl.netplan.Percentage;
import org.simpol.dsl.netplan.Quantity;
import org.simpol.dsl.netplan.Setting;
import org.simpol.dsl.netplan.StartFrom;
import org.simpol.dsl.syntax.Syntax;
import org.simpol.model.PolicySpec;
import org.simpol.model.files.MessageCodes;
import org.simpol.model.files.Messages;
import org.simpol.model.files.Place;

/** What each setting says about a policy. */
record PolicySettings(Path file, Values values, Messages messages) {
  /**
   * A setting is named after its key. Its first feature is a quantity, a share, a number or a word.
   */
  PolicySpec.Value of(Setting setting) {
    String key = Syntax.keywords(setting).replace(' ', '_').toUpperCase(Locale.ROOT);
    Object value = setting.eGet(setting.eClass().getEAllStructuralFeatures().get(0));
    double number = value instanceof Double plain ? plain : 0;
    if (value instanceof Quantity quantity) {
      number = values.of(quantity);
    } else if (value instanceof Percentage share) {
      number = values.of(share);
    }
    return new PolicySpec.Value(
        PolicySpec.Key.valueOf(key),
        number,
        value instanceof String word ? word : "",
        setting instanceof StartFrom start && start.getFile() != null ? earlierPlan(start) : null,
        values.placeOfValue(setting));
  }

  /** Another policy of the file may be about to make the plan, so its absence is no error. */
  private @Nullable Path earlierPlan(StartFrom start) {
    Optional<Path> plan = TableSource.locate(file, start.getFile());
    Place place = values.place(start, "file", 0);
    messages.require(plan.isPresent(), place, "This is not the name of a file.");
    if (plan.isPresent() && !Files.isRegularFile(plan.get())) {
      messages.warning(
          MessageCodes.MISSING_PLAN,
          place,
          "There is no file "
              + quote(start.getFile())
              + " yet. The name counts from the folder of this .netplan.");
    }
    return plan.orElse(null);
  }
}
