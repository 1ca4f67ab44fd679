package org.taktline.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taktline.io.Samples.brief;
import static org.taktline.io.Samples.csv;
import static org.taktline.io.Samples.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taktline.model.InputException;
import org.taktline.model.line.Line;

class TotalsTest {
  private static final String HEADER = "task,name,time,predecessors\\";
  private static final String TASKS = "T1,Fit,6,\\T2,Route,6,T1\\T3,Mount,4,T2\\T4,Close,4,T3";
  private static final String LINE = "T1=6 T2=6<T1 T3=4<T2 T4=4<T3";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | TT,Total,20,0 | TT
      '' | T5,Total,20, | T5
      '' | T5,Total time,23, | T5
      '' | 99,Yhteensä,20, | 99
      '' | T5,Итого,20, | T5
      '' | Toplam süre,,20, | Toplam
      '' | 合 计,,20, | 合 计
      '' | Total,,20,\\Takt time,,10,\\Operators,,2,\\Utilisation,,85%, | Operators
      '' | Total,,20,\\T5,Takt time,10, | T5
      '' | Yhteensä,,20,\\Tahtiaika,,10,\\Työntekijät,,2, | Tahtiaika
      '' | Takt time,,10,\\Heads,,2, | Heads
      '' | T99,,20, | T99
      '' | Total,,20,\\CT,,10,\\N,,2, | CT
      '' | \\Bemanning,,2, | Bemanning
      P100,,20, | '' | P100
      ORDER,,20, | '' | ORDER
      0,Total,20, | '' | row 2
      Total,,21, | '' | Total
      ,Whole line,20, | '' | Whole line
      Takt time,,10, | '' | Takt
      """)
  void leavesOutTotalsAndFigures(String above, String below, String named) throws InputException {
    Reading reading = csv(HEADER + above + "\\" + TASKS + "\\" + below);
    assertThat(brief(reading)).isEqualTo(LINE);
    assertThat(reading.warnings()).singleElement().asString().contains("left out", named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      task,time\\Frame,12\\1,5\\2,7\\Pump,7\\3,4\\4,3 | 1=5 2=7 3=4 4=3
      task,time\\A,5\\B,7\\C,4\\Z,16\\N,2 | A=5 B=7 C=4
      task,time,pred\\Fit,5,\\Route,7,Fit\\Close,4,Route\\Yhteensä,16,\\Tahti,9, | Fit=5 Route=7<Fit Close=4<Route
      ID,Duration,Predecessors,Outline Level\\1,7,,1\\2,5,,2\\3,7,,2\\4,2,3,1 | 2=5 3=7 4=2<3
      task,time\\1,12\\1.1,5\\1.2,7\\2,7\\2.1,4\\2.2,3 | 1.1=5 1.2=7 2.1=4 2.2=3
      task,time\\1,5\\2,7\\Total,12\\3,4\\4,3\\Total,7\\Heads,2 | 1=5 2=7 3=4 4=3
      task,time\\1,5\\2,7\\Total,12\\3,4\\4,3 | 1=5 2=7 3=4 4=3
      task,time\\Fit,5\\Route,7\\Total,12\\Mount,4\\Close,3\\Total,7\\Heads,2 | Fit=5 Route=7 Mount=4 Close=3
      task,time\\Fit,5\\Route,7\\Subtotal,12\\Mount,4\\Close,3 | Fit=5 Route=7 Mount=4 Close=3
      task,time\\Fit,5\\Route,7\\Total,12\\Heads,2 | Fit=5 Route=7
      task,time,pred\\Fit,5,\\Route,7,\\Total,12,\\Mount,4,Fit | Fit=5 Route=7 Mount=4<Fit
      task,time\\1,5\\2,7\\3,4\\\\4,16 | 1=5 2=7 3=4
      """)
  void tellsSectionsFromTasks(String rows, String expected) throws InputException {
    assertThat(brief(csv(rows))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      task,time,pred\\T4,8,\\T3,2,T4\\T2,2,T3\\T9,12,\\T1,4,T2 | 5
      task,time\\1,5\\2,7\\2a,12\\3,4 | 4
      task,time\\1,12\\1.1,5\\1.2,6 | 3
      task,time,pred\\ORDER,20,\\T1,10,ORDER\\T2,10,T1 | 3
      task,name,time\\1,Fit,5\\2,Route,7\\3,Total check,4 | 3
      task,name,time\\1,Fit,5\\2,Route,7\\3,Sum,4 | 3
      task,time\\1,5\\2,7\\Pack,3 | 3
      task,name,time\\1,Load,5\\2,Clamp,7\\3,Cycle,40 | 3
      task,name,time\\1,Fit,5\\2,Total check,5\\3,Close,4 | 3
      task,time\\1,5\\2,7\\3,4\\5,16 | 4
      """)
  void keepsTasksThatOnlyResembleTotals(String rows, int tasks) throws InputException {
    assertThat(csv(rows).line().getTasks()).hasSize(tasks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      task,time\\0,16\\1,5\\2,7\\3,4 | row 2 "0"
      task,time\\1,5\\2,7\\3,4\\4,16 | row 5 "4"
      """)
  void pointsOutASumThatMayBeATask(String rows, String place) throws InputException {
    Reading reading = csv(rows);
    assertThat(reading.line().getTasks()).hasSize(4);
    assertThat(reading.warnings()).singleElement().asString().contains(place, "seems to sum up");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      task,time,pred\\1,12,\\2,5,\\3,7,2\\4,9,\\5,4,3\\6,5,5 | row 2 "1", row 5 "4"
      task,time,pred\\1,12,\\1.1,5,1\\1.2,7,1.1 | row 2 "1"
      task,time,pred\\A,5,\\B,7,A\\Bemanning,2, | row 4 "Bemanning"
      """)
  void pointsOutOtherDoubtfulTasks(String rows, String places) throws InputException {
    assertThat(csv(rows).warnings()).singleElement().asString().contains("read as a task", places);
  }

  @Test
  void aWorkbookOfOursKeepsATaskThatLooksLikeATotal() throws InputException {
    Line line = csv("task,time\\1,5\\2,7\\3,12").line();
    line.getTasks().get(2).setId("Pack");
    Reading back = read("t.xlsx", Samples.written(line, "t.xlsx"));
    assertThat(brief(back)).isEqualTo("1=5 2=7 Pack=12");
    assertThat(back.warnings()).isEmpty();
  }
}
