package org.taktline.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taktline.io.Samples.brief;
import static org.taktline.io.Samples.csv;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taktline.model.InputException;

class LanguagesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      序号;工序名称;工时（秒）;紧前工序 | 无 | 合计 | s
      編號;作業名稱;標準工時/分鐘;前置作業 | 無 | 總計 | min
      作業番号;作業名;作業時間(分);先行作業 | なし | 合計 | min
      번호;작업명;작업 시간(초);선행 작업 | 없음 | 합계 | s
      SIRA NO;İŞLEM ADI;Süre (dk);Öncül İşler | Yok | Toplam | min
      № п/п;Наименование операции;Время, с;Предшественники | нет | Итого | s
      Codice;Descrizione;Durata in secondi;Predecessori | nessuno | Totale | s
      Lp.;Nazwa operacji;Czas trwania [godz.];Poprzedniki | brak | Razem | h
      Nomor;Uraian;Waktu Baku (detik);Pendahulu | tidak ada | Jumlah | s
      编号 No.;名称 Name;工时 Time (s);紧前工序 Predecessors | - | Total | s
      Nr / No;Name;Zeit / Time (min);Vorgänger / Predecessors | - | Summe | min
      """)
  void knowsHeadersUnitsAndWords(String header, String none, String total, String unit)
      throws InputException {
    Reading reading =
        csv(header + "\\1;x;6;" + none + "\\2;y;2,5;1\\3;z;5;1, 2\\" + total + ";;14;");
    assertThat(brief(reading)).isEqualTo("1=6 2=2.5<1 3=5<1,2");
    assertThat(reading.line().getTasks().get(1).getName()).isEqualTo("y");
    assertThat(reading.line().getTimeUnit()).isEqualTo(unit);
    assertThat(reading.warnings()).singleElement().asString().contains("left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SMV | min
      SAM | min
      S.M.V. | min
      Op. SMV | min
      SAH | h
      SMV (sec) | s
      Standard minutes | min
      Time, min | min
      Time_sec | s
      Time (s/pc) | s
      Time [min per unit] | min
      min/pc | min
      Time (1/100 min) | cmin
      Time (in minutes) | min
      Time: (s) | s
      工时秒 | s
      時間 |
      시간 |
      Time (h:mm) | h
      Time (mm:ss) |
      Time |
      """)
  void findsTheUnitInAHeader(String header, String unit) throws InputException {
    Reading reading = csv("task;" + header + "\\a;6\\b;2");
    assertThat(brief(reading)).isEqualTo("a=6 b=2");
    assertThat(reading.line().getTimeUnit()).isEqualTo(unit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      All times in minutes\\task,time\\a,6 | a=6 | min
      单位：秒\\task,time\\a,6 | a=6 | s
      Unit,min\\task,time\\a,6 | a=6 | min
      Takt time (min),2\\task,time\\a,6 | a=6 |
      task,time,unit\\a,6,s\\b,2,min | a=6 b=120 | s
      task,time,unit\\a,6,pcs | a=6 |
      task,time\\a,30秒\\b,2分 | a=30 b=120 | s
      task,time\\a,1:30 | a=90 | s
      """)
  void findsTheUnitElsewhere(String rows, String expected, String unit) throws InputException {
    Reading reading = csv(rows);
    assertThat(brief(reading)).isEqualTo(expected);
    assertThat(reading.line().getTimeUnit()).isEqualTo(unit);
  }

  @Test
  void readsCellsInTheUsersUnitUnlessTheHeaderHasOne() throws InputException {
    ReadOptions minutes = ReadOptions.DEFAULT.withUnit("minutes");
    assertThat(brief(csv("task,time\\a,1:30\\b,45 s\\c,2", minutes))).isEqualTo("a=1.5 b=0.75 c=2");
    assertThat(brief(csv("task,time (s)\\a,1:30", minutes))).isEqualTo("a=90");
  }
}
