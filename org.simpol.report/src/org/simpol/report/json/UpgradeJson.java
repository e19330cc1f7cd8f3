package org.simpol.report.json;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.simpol.solver.Demand;
import org.simpol.solver.FailureCase;
import org.simpol.solver.Purchase;
import org.simpol.solver.Upgrade;

/** Writes an upgrade as JSON. Fields may be added to format 1, but never renamed or removed. */
public final class UpgradeJson {
  private UpgradeJson() {}

  public static void write(Upgrade upgrade, Writer out) throws IOException {
    JsonDocument json = new JsonDocument(upgrade.plan(), upgrade.policy(), out);
    json.field("survive", upgrade.survive());
    json.field("failureCount", upgrade.failures().size());
    json.field("cost", upgrade.cost());
    json.field("costLowerBound", upgrade.costLowerBound());
    json.field("gap", upgrade.gap());
    json.field("cheapest", upgrade.isCheapest());
    json.field("ownOffers", upgrade.catalog().hasOwnOffers());
    json.field("ending", upgrade.ending());
    congestion(json, "before", upgrade.before());
    congestion(json, "after", upgrade.after());
    json.table("upgrades", upgrade.purchases(), purchase -> purchase(json, upgrade, purchase));
    json.table(
        "leftOut",
        upgrade.failures().stream().filter(failure -> !failure.leftOut().isEmpty()).toList(),
        failure -> {
          failure(json, Optional.of(failure));
          json.names("demands", failure.leftOut(), Demand::name);
        });
    json.object(
        "seconds",
        upgrade,
        timed -> {
          json.field("search", timed.searchSeconds());
          json.field("check", timed.checkSeconds());
        });
    json.end();
  }

  private static void purchase(JsonDocument json, Upgrade upgrade, Purchase purchase)
      throws IOException {
    json.field("link", purchase.link().name());
    json.field("from", purchase.link().from().name());
    json.field("to", purchase.link().to().name());
    json.field("size", purchase.offer().size());
    json.field("count", purchase.count());
    json.field("cost", purchase.cost());
    json.field("capacityBefore", upgrade.catalog().installed(purchase.link()));
    json.field("capacityAfter", upgrade.capacity(purchase.link()));
    json.field("needKnown", purchase.need().isPresent());
    failure(json, purchase.need().flatMap(Purchase.Need::failure));
    Optional<String> matrix = purchase.need().flatMap(Purchase.Need::matrix);
    if (matrix.isPresent()) {
      json.field("matrix", matrix.get());
    } else {
      json.nothing("matrix");
    }
  }

  private static void congestion(JsonDocument json, String name, Optional<Upgrade.Congestion> known)
      throws IOException {
    if (known.isEmpty()) {
      json.nothing(name);
      return;
    }
    json.object(
        name,
        known.get(),
        congestion -> {
          json.field("congestion", congestion.whole());
          json.field("worstCongestion", congestion.worst());
          failure(json, congestion.worstFailure());
        });
  }

  private static void failure(JsonDocument json, Optional<FailureCase> failure) throws IOException {
    if (failure.isPresent()) {
      json.field("failure", failure.get().name());
      json.field("failureKind", failure.get().kind());
    } else {
      json.nothing("failure");
      json.nothing("failureKind");
    }
  }
}
