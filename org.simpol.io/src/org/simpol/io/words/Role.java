package org.simpol.io.words;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a column or a key holds, by the words of its heading. The first role that has one of the
 * words is taken, so "sampling rate" is a {@link #FIGURE} and "link bandwidth" a {@link #CAPACITY}.
 */
public enum Role {
  MAX_HOPS("max(imum)? ?(hops|hop count)|hop (limit|max)|hops max"),
  MAX_DELAY("max(imum)? ?(delay|latency)|(delay|latency) (limit|bound|budget|max|sla)"),
  /** A rule that only a statement can hold. Passing over it would plan another problem. */
  RULE("^(via|waypoints?|avoid)"),
  UNIT("units?|uom|einheit|unite|unidad"),
  REMARK("remarks?|comments?|notes?|descr?|description|bemerkung(en)?|kommentar|commentaires?"),
  /** A date that tells of a row, and seldom of when its traffic flowed. */
  DATED("updated?|created|modified|changed|installed on|expir\\w+|since|due|last seen"),
  UPGRADE("upgrades?|modules?|offers?|expansion|additional"),
  RISK("srlgs?|srgs?|risks?|conduits?|ducts?"),
  /** A number that is neither traffic nor capacity. */
  FIGURE(
      "sampl(e|ing) (rate|interval|ratio|size|count)|sampling|samples|errors?|loss|drops?|discards?"
          + "|growth|cagr|factor|ratio|share|utili[sz]ation|util|packets?|pkts?|[kmg]?pps|mtu|jitter"
          + "|duration|km|miles?|length|dist|distance|hops|priority|availability|reservable"
          + "|reserved|unreserved|available|residual|free|spare|headroom|threshold|burst|std|stddev"
          + "|deviation|variance|sessions|subscribers|users|population|flows|vlan|asn"),
  DELAY("delay|latency|rtt|owd|laufzeit|latenz|latence|delai|retardo|prop|propagation"),
  PRICE("price|capex|opex|mrc|nrc|eur|usd|gbp|chf|preis|kosten|prix|(monthly|annual|setup) cost"),
  METRIC("metrics?|metrik|metrique|metrica|weights?|gewicht|poids|costs?|igp|ospf|isis|is is"),
  COUNT(
      "count|members?|lambdas|wavelengths|qty|quantity|multiplier|anzahl|(number|num|no) of"
          + "|num \\w+s|^(lag|bundle) size|^(links|circuits|ports|parallel|multiplicity)$"),
  DIRECTION(
      "direction|dir|richtung|sens|(bi|uni)?directional|bidir|(un)?directed|duplex|one ?way"
          + "|symmetric(al)?|both ways"),
  CAPACITY(
      "capacity|cap|capa|kapazitat|capacite|capacidade?|capacita|capaciteit|kapa[cs]itet"
          + "|przepustowosc|емкость|容量|speed|geschwindigkeit|vitesse|velocidade?|velocita|snelheid|installed"
          + "|(link|port|line|interface|if|circuit|trunk) (bandwidth|bw|rate|size)"),
  /** Not a measure, whatever else it names: "traffic class", "rate type". */
  KIND(
      "class|klasse|classe|clase|klasa|tipo|cos|qos|dscp|type|typ|kind|category|protocol|application|app|vrf"
          + "|^(service|customer|client|tenant|product|vpn|kunde|dienst)s?( name| id)?$"),
  PORT("(interface|if|ifname|intf|iface|port)( name| id| index)?$"),
  SRGB("srgb"),
  LOCATOR("locator"),
  ADJACENCY("adj(acency)?"),
  SID("sid"),
  ADDRESS("address|addr|ip|ipv 4|loopback|lo 0|adresse"),
  X("longitude|long?|lng|^(pos |position |graphics )?x( coord\\w*| pos)?$"),
  Y("latitude|lat|^(pos |position |graphics )?y( coord\\w*| pos)?$"),
  NAME("(name|id|label|key|ref|nom|index|idx|nr|no|number)$|^(circuit|link|cable|lsp|tunnel)$"),
  SIZE(
      "size|traffic|volume|load|throughput|usage|used|verkehr|last|trafic|trafico|traffico"
          + "|trafego|verkeer|ruch|trafikk?|трафик|流量"),
  /** The traffic in a table of demands, and the capacity in one of links. */
  RATE(
      "bandwidth|bw|rate|bitrate|datarate|bandbreite|datenrate|debit|bande passante|ancho|cir|bandbreedte|带宽"),
  /** The size, unless another column has a better claim. */
  AMOUNT("demands?|value|val|amount|flow|wert|valeur|bedarf"),
  TIME(
      "time|timestamp|stamp|ts|date|datetime|epoch|hour|minute|day|weekday|week|month|quarter|year|period"
          + "|interval|slot|timeslot|snapshot|scenario|matrix|tm|sample|when|utc|zeit|zeitstempel"
          + "|zeitpunkt|uhrzeit|datum|stunde|heure|horodatage|fecha|hora|timestep|step|bucket|"
          + "wochentag|woche|kw|monat|quartal|jahr|zeitraum|szenario|jour|semaine|mois|annee|periode|dia"
          + "|semana|mes|giorno|ora|mese|tijd(stip)?|uur|dag|maand|czas|время|дата|时间|"
          + "^(polls?|run|measurement|iteration|round|tick|case)$|^t$"),
  PLANNED("planned|candidate|proposed|future|geplant"),
  STATUS(
      "status|state|enabled|active|disabled|failed|shutdown|in service|aktiv|zustand|etat|statut|actif|estado|stato|^up$"),
  TAGS("tags?|affinit(y|ies)|colou?rs?|admin groups?"),
  SITE("site|pop|city|location|loc|metro|standort|ort|ville|town"),
  NODE("nodes?|routers?|rtr|devices?|host|hostname|switch|pe|ne|vertex|knoten|noeud|nodo|endpoint"),
  OTHER("(?!)");

  /** Words that have no role, but are met glued to one that has. */
  private static final Pattern MODIFIER =
      Pattern.compile(
          "src|dst|dest|source|target|from|to|quell|ziel|start|end|head|tail|local|remote|in|out|rx"
              + "|tx|avg|average|mean|max|maximum|min|peak|total|link|edge|port|if|sum|te");

  private static final Pattern NUMBERED_TIME =
      Pattern.compile(
          "(snapshot|scenario|matrix|tm|sample|slot|time ?slot|interval|period|time|poll|run|measurement|epoch|day|week) (id|name|label|no|nr|number|index|idx)");

  @SuppressWarnings("ImmutableEnumChecker") // A pattern is immutable.
  private final Pattern words;

  Role(String words) {
    this.words = Pattern.compile("\\b(?:" + words + ")\\b", Pattern.UNICODE_CHARACTER_CLASS);
  }

  /** The role of some words in small letters, with a blank between each two. */
  static Role of(String words) {
    if (NUMBERED_TIME.matcher(words).matches()) {
      return TIME;
    }
    return Arrays.stream(values())
        .filter(role -> role.words.matcher(words).find())
        .findFirst()
        .orElse(OTHER);
  }

  boolean isRate() {
    return this == SIZE || this == RATE || this == AMOUNT || this == CAPACITY;
  }

  static boolean namesRate(String word) {
    return of(word).isRate() || word.matches("bande|passante|banda");
  }

  static boolean isWord(String word) {
    String small = word.toLowerCase(Locale.ROOT);
    return MODIFIER.matcher(small).matches() || of(small) != OTHER;
  }
}
