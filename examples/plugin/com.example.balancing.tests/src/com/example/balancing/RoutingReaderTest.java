package com.example.balancing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.taktline.io.ReadOptions;
import org.taktline.io.Readers;
import org.taktline.io.Source;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;
import org.taktline.model.line.Task;

class RoutingReaderTest {
  @Test
  void readsOperationsAndTheirOrder() throws InputException {
    Line line = read("ROUTING Lamp\n# a comment\n10 | Base | 14\n20 | Arm | 7.5 | 10\n");

    assertEquals("Lamp", line.getName());
    Task arm = line.getTasks().get(1);
    assertEquals(new BigDecimal("7.5"), arm.getTime());
    assertEquals(List.of(line.getTasks().get(0)), arm.getPredecessors());
  }

  @Test
  void namesThePlaceOfAFault() {
    InputException fault =
        assertThrows(InputException.class, () -> read("ROUTING Lamp\n20 | Arm | 7.5 | 10\n"));

    assertEquals("lamp.routing: line 2: no earlier operation has the id 10", fault.getMessage());
  }

  private static Line read(String text) throws InputException {
    return Readers.read(new Source("lamp.routing", text.getBytes(UTF_8), ReadOptions.DEFAULT))
        .line();
  }
}
