package org.simpol.solver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A program written against the released API still compiles and links. {@code released-api.txt} has
 * what {@link #signatures} said of each of its types.
 */
class ReleasedApiTest {
  @Test
  void everyReleasedTypeKeepsItsShapeAndMembers() throws IOException, ClassNotFoundException {
    List<String> released;
    try (InputStream stored = getClass().getResourceAsStream("released-api.txt")) {
      released = new String(stored.readAllBytes(), UTF_8).lines().toList();
    }
    List<String> now = new ArrayList<>();
    for (String type : released.stream().map(line -> line.split(":")[0]).distinct().toList()) {
      now.addAll(signatures(Class.forName("org.simpol.solver." + type)));
    }

    assertThat(released).hasSizeGreaterThan(200);
    assertThat(now).containsAll(released);
    assertThat(now.stream().filter(line -> line.contains(": public abstract ")))
        .as("a new abstract method breaks whoever implements the interface")
        .allMatch(released::contains);
  }

  /**
   * A line for each public member, and for what a switch or a pattern relies on: the constants of
   * an enum and the components of a record, in their order.
   */
  static List<String> signatures(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
    if (type.isEnum()) {
      lines.add("constants " + Arrays.toString(type.getEnumConstants()));
    }
    if (type.isRecord()) {
      lines.add("components " + Arrays.toString(type.getRecordComponents()));
    }
    Stream.<Executable>concat(
            Arrays.stream(type.getConstructors()), Arrays.stream(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .map(Executable::toGenericString)
        .forEach(lines::add);
    Arrays.stream(type.getFields()).map(Field::toGenericString).forEach(lines::add);
    return lines.stream()
        .map(line -> (type.getName() + ": " + line).replace("org.simpol.solver.", ""))
        .sorted()
        .toList();
  }
}
