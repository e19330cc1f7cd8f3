package org.simpol.model;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An IPv4 or IPv6 address, or a prefix of such addresses.
 *
 * @param length the bits that count: all of them for a single address
 */
public record IpAddress(boolean isV6, BigInteger bits, int length) {
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern FORM =
      Pattern.compile(
          "(?:(%1$s(?:\\.%1$s){3})|([0-9a-fA-F]{0,4}(?::[0-9a-fA-F]{0,4}){2,8}))(?:/(\\d{1,3}))?"
              .formatted(OCTET));

  /** Reads {@code 10.0.0.1}, {@code fd00::1} or {@code fd00::/48}. No name is ever looked up. */
  public static Optional<IpAddress> parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return Optional.empty();
    }
    boolean isV6 = form.group(2) != null;
    byte[] bytes;
    try {
      // In brackets, a malformed IPv6 address cannot be taken for a host's name.
      bytes = InetAddress.getByName(isV6 ? "[" + form.group(2) + "]" : form.group(1)).getAddress();
    } catch (UnknownHostException malformed) {
      return Optional.empty();
    }
    int width = isV6 ? 128 : 32;
    int length = form.group(3) == null ? width : Integer.parseInt(form.group(3));
    BigInteger bits = new BigInteger(1, bytes);
    boolean fits =
        bytes.length * 8 == width
            && length <= width
            && (bits.signum() == 0 || bits.getLowestSetBit() >= width - length);
    return fits ? Optional.of(new IpAddress(isV6, bits, length)) : Optional.empty();
  }

  /** Whether this stands for more than one address. */
  public boolean isPrefix() {
    return length < width();
  }

  /** The single address that lies this far into the prefix. */
  public IpAddress plus(long offset) {
    return new IpAddress(isV6, bits.add(BigInteger.valueOf(offset)), width());
  }

  private int width() {
    return isV6 ? 128 : 32;
  }

  /** The usual short form, with a length only for a prefix. */
  @Override
  public String toString() {
    int step = isV6 ? 16 : 8;
    StringJoiner parts = new StringJoiner(isV6 ? ":" : ".");
    for (int shift = width() - step; shift >= 0; shift -= step) {
      int part = bits.shiftRight(shift).intValue() & ((1 << step) - 1);
      parts.add(Integer.toString(part, isV6 ? 16 : 10));
    }
    return (isV6 ? shorten(parts.toString()) : parts.toString()) + (isPrefix() ? "/" + length : "");
  }

  private static String shorten(String groups) {
    for (int zeros = 8; zeros > 1; zeros--) {
      Matcher run = Pattern.compile("(?:^|:)0(?::0){" + (zeros - 1) + "}(?::|$)").matcher(groups);
      if (run.find()) {
        return run.replaceFirst("::");
      }
    }
    return groups;
  }
}
