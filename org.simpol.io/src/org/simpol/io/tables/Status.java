package org.simpol.io.tables;

import java.util.Arrays;
import java.util.Optional;
import org.simpol.io.words.Heading;
import org.simpol.io.words.Role;

/** What a cell under "status", "enabled" or "ifOperStatus" says of a link or a demand. */
public enum Status {
  UP(
      "up|up ?/ ?up|active|enabled|live|ok|connected|existing|built|operational|production"
          + "|in.?service|in.?use|aktiv|in betrieb|acti(f|vo)|attivo|actief|en servi(ce|cio)"),
  DOWN(
      "(.+/ ?)?(admin(istratively)?.?|lower.?layer.?|oper.?)?down( ?/.+)?|(err.?)?disabled|inactive"
          + "|shut(down)?|failed|offline|decom\\w*|retired|removed|out.?of.?service|not.?present"
          + "|dormant|not.?connect(ed)?|disconnected|ceased|cancell?ed|terminated|inaktiv"
          + "|gekündigt|abgebaut|stillgelegt|au(ß|ss)er betrieb|hors service|résiliée?|inacti(f|vo|ef)"
          + "|fuera de servicio|inattivo|dismesso"),
  PLANNED(
      "planned|proposed|candidate|future|option|geplant|ordered|on.?order|provisioning"
          + "|under.?construction|bestellt|in planung|im bau|prévue?|planifiée?|planificado|gepland");

  private final String words;

  Status(String words) {
    this.words = "(?iu)" + words;
  }

  /** Whether a heading is that of a row's own status. */
  public static boolean isHeading(Heading heading) {
    return heading.role() == Role.STATUS
        && heading.has("^(if )?((is|link|circuit|admin|oper|operational) )?\\w+$|^in service$");
  }

  /** The status that a cell states. A yes or no answers the heading. */
  public static Optional<Status> of(Heading heading, String cell) {
    // SNMP's codes for down, dormant, notPresent and lowerLayerDown.
    if (cell.matches("[2567]") && heading.has("(admin|oper) status")) {
      return Optional.of(DOWN);
    }
    return Directions.yesOrNo(cell)
        .map(yes -> yes != heading.has("disabled|failed|shutdown") ? UP : DOWN)
        .or(() -> named(cell));
  }

  /** The status that a word names, also with its code, as in "down(2)". */
  public static Optional<Status> named(String cell) {
    String word = cell.replaceFirst(" ?\\(\\d\\)$", "");
    return Arrays.stream(values()).filter(status -> word.matches(status.words)).findFirst();
  }
}
