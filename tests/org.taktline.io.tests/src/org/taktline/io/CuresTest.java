package org.taktline.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.taktline.io.Samples.brief;
import static org.taktline.io.Samples.csv;
import static org.taktline.io.Samples.read;
import static org.taktline.io.Samples.sheet;
import static org.taktline.io.Samples.workbook;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taktline.model.InputException;
import org.taktline.model.Validation;

class CuresTest {
  private static final Pattern CURE = Pattern.compile("--columns ([\\w=,:]+=\\w+)");

  private static ReadOptions columns(String entries) {
    return ReadOptions.DEFAULT.withColumns(
        entries.isEmpty() ? List.of() : List.of(entries.split(",")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Taak,Mensen,Duur\\a,1,6.5\\b,1,2\\c,2,4 | '' | time=C | a=6.5 b=2 c=4
      Taak,Oud,Nieuw\\a,6,5\\b,?,3\\c,1,2\\d,2,2\\e,3,2 | '' | time=C | a=5 b=3 c=2 d=2 e=2
      Taak,Tunnus,Oud,Nieuw\\a,x,6,5\\b,y,2,3 | '' | task=A,time=C | a=6 b=2
      Taak,Tunnus,Oud,Nieuw\\a,x,6,5\\b,y,2,3 | task=B | task=B,time=C | x=6 y=2
      task,A,B\\x,6,5\\y,2,5\\z,4,3 | '' | time=2 | x=6 y=2 z=4
      Taak,Duur\\a,1\\b,2\\c,3 | '' | task=A,time=B | a=1 b=2 c=3
      task,time,Links\\a,6,b\\b,2,\\c,1,b\\d,1,e\\e,1,c | '' | predecessors=C | a=6<b b=2 c=1<b d=1<e e=1<c
      task,time,Successor list\\a,6,\\b,2,a\\c,1,b | '' | predecessors=C | a=6 b=2<a c=1<b
      """)
  void everyCureWorksAndTheLikeliestComesFirst(
      String rows, String given, String first, String expected) throws InputException {
    String message = catchThrowable(() -> csv(rows, columns(given))).getMessage();
    List<String> cures = CURE.matcher(message).results().map(cure -> cure.group(1)).toList();
    assertThat(cures).as(message).first().isEqualTo(first);
    assertThat(brief(csv(rows, columns(first)))).isEqualTo(expected);
    for (String cure : cures) {
      assertThat(Validation.ofLine(csv(rows, columns(cure)).line())).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Nro,Tunnus,Väki,Kesto/h,Edeltäjä\\1,K1,0,6.5,\\2,K2,1,6,K1\\3,K3,1,3.5,K2\\4,K4,2,3,K3",
        "序号,工号,人数,工时/h,紧前工号\\1,K1,0,6.5,\\2,K2,1,6,K1\\3,K3,1,3.5,K2\\4,K4,2,3,K3",
        "Operation,POSTE,Prédécesseurs,SAM,Activité\\Poser,K1,,6.5,0.8\\Passer,K2,K1,6,1\\Monter,K3,K2,3.5,1\\Monter,K4,K3,3,0.9"
      })
  void theIdsAreThoseThatThePrecedencesName(String rows) throws InputException {
    assertThat(brief(csv(rows))).isEqualTo("K1=6.5 K2=6<K1 K3=3.5<K2 K4=3<K3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Taak,Duur,Na\\1,5,\\2,4,1\\3,3,2\\4,2,3\\5,7,9 | predecessors in column C "Na"
      Step,time\\1,5\\1,4 | task in column A "Step"
      task,Cycle time\\a,fast | time in column B "Cycle time"
      Taak,Oud,Nieuw\\a,6,5\\b,2,3 | task in column A "Taak"
      """)
  void aRefusalSaysWhatWasGuessed(String rows, String guess) {
    assertThatThrownBy(() -> csv(rows)).hasMessageContainingAll("guess", guess, "--columns");
  }

  @Test
  void aSheetInDoubtIsNotPassedOverForOneOfSettings() throws Exception {
    byte[] content =
        workbook(
            book -> {
              sheet(
                  book,
                  "overview",
                  "solver,any\\cycle_time,10\\num_products,2\\num_tasks,4\\seed,7");
              sheet(book, "task_times", "task,Mod-X,Mod-Y\\1,6,5\\2,6,7\\3,4,4");
              sheet(book, "precedence_relations", "1;2\\2;3");
            });
    assertThatThrownBy(() -> read("t.xlsx", content))
        .hasMessageContainingAll(
            "task_times", "--columns time=", "--columns time:Mod-X=B,time:Mod-Y=C");
    assertThat(brief(Readers.read(new Source("t.xlsx", content, columns("time=B")))))
        .isEqualTo("1=6 2=6<1 3=4<2");
  }
}
