package org.taktline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.Status;
import org.taktline.report.chart.ChartView;
import org.taktline.report.chart.LoadChart;
import org.taktline.report.chart.Subject;
import org.taktline.report.chart.SweepChart;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Ink;
import org.taktline.report.scene.Point;
import org.taktline.report.scene.Rect;
import org.taktline.report.scene.Scene;
import org.taktline.report.scene.Spot;
import org.taktline.report.scene.Stroke;

class ChartTest {
  private static Scene scene(Balance balance, ChartView view, int product) {
    return new LoadChart(balance, view, product, Set.of()).scene(800, 400);
  }

  private static Rect block(Scene scene, String task) {
    return scene.spotOf(new Subject.Work(task, 0)).orElseThrow().bounds();
  }

  private static double taktLine(Scene scene) {
    return scene.shapes().stream()
        .filter(shape -> shape instanceof Stroke line && line.style() == Stroke.Style.DASHED)
        .mapToDouble(shape -> ((Stroke) shape).points().get(0).y())
        .findFirst()
        .orElseThrow();
  }

  @Test
  void stacksTasksToScaleUnderTheTaktLine() throws InputException {
    Scene scene = scene(Samples.plain(), ChartView.STATIONS, LoadChart.MIX);
    Rect a = block(scene, "a");
    Rect b = block(scene, "b");
    assertThat(b.bottom()).isCloseTo(a.y(), within(1e-9));
    assertThat(b.height() / a.height()).isCloseTo(2.5 / 6, within(1e-9));
    assertThat((a.bottom() - taktLine(scene)) / a.height()).isCloseTo(10.0 / 6, within(1e-9));
    assertThat(Samples.captions(scene))
        .contains("Takt", "8.5", "9", "Station 3", "Slowest station");
  }

  @Test
  void findsTheTaskOrElseTheStationAtAPoint() throws InputException {
    Scene scene = scene(Samples.plain(), ChartView.STATIONS, LoadChart.MIX);
    Rect e = block(scene, "e");
    assertThat(scene.spotAt(e.center()).map(Spot::subject)).contains(new Subject.Work("e", 0));
    assertThat(scene.spotAt(new Point(e.center().x(), e.y() - 20)).map(Spot::subject))
        .contains(new Subject.StationColumn(3));
    assertThat(scene.spotAt(new Point(1, 1))).isEmpty();
  }

  @Test
  void marksBrokenRulesByMoreThanColour() throws InputException {
    Balance broken = Samples.place(Samples.line(), Samples.cycle(10), 2, 1, 2, 3, 3);
    assertThat(broken.getStatus()).isEqualTo(Status.BROKEN);
    assertThat(Samples.captions(scene(broken, ChartView.STATIONS, LoadChart.MIX)))
        .contains("! b", "! 11", "Breaks a rule");
  }

  @Test
  void showsEachProductsOwnTimes() throws InputException {
    Balance balance = Samples.mixed();
    assertThat(Samples.captions(scene(balance, ChartView.STATIONS, 0))).contains("6.5");
    assertThat(Samples.captions(scene(balance, ChartView.STATIONS, 1))).contains("! 10.5");
    assertThat(Samples.captions(scene(balance, ChartView.STATIONS, LoadChart.MIX)))
        .contains("8.5", "Slowest product");
  }

  @Test
  void stacksAnOperatorsStationsAndWalking() throws InputException {
    Scene scene = scene(Samples.walking(), ChartView.OPERATORS, LoadChart.MIX);
    assertThat(block(scene, "e").x()).isEqualTo(block(scene, "a").x());
    assertThat(Samples.captions(scene)).contains("12.5", "Walking", "S1, S3");
  }

  @Test
  void offersTheViewsThatTheProblemCallsFor() throws InputException {
    assertThat(ChartView.of(Samples.plain())).containsExactly(ChartView.STATIONS);
    assertThat(
            Samples.captions(
                scene(
                    Samples.workers(), ChartView.mainOf(Samples.workers()).get(0), LoadChart.MIX)))
        .contains("Expert", "Level 2");
    assertThat(
            Samples.captions(
                scene(
                    Samples.divided(), ChartView.mainOf(Samples.divided()).get(0), LoadChart.MIX)))
        .contains("c/1", "c/2", "Penalty");
    assertThat(
            Samples.captions(
                scene(
                    Samples.uncertain(),
                    ChartView.mainOf(Samples.uncertain()).get(0),
                    LoadChart.MIX)))
        .contains("Pace", "0.0 % risk");
  }

  @Test
  void wrapsALongLineIntoRowsThatHoldEveryTaskOnce() throws InputException {
    Balance balance =
        Samples.place(
            Samples.random(120, 5),
            Samples.cycle(18),
            IntStream.range(0, 120).map(i -> 1 + i / 2).toArray());
    List<Scene> rows =
        new LoadChart(balance, ChartView.STATIONS, LoadChart.MIX, Set.of()).rows(1000, 300);
    assertThat(rows).hasSizeGreaterThan(1).allMatch(row -> row.width() <= 1000.001);
    assertThat(
            rows.stream()
                .flatMap(row -> row.spots().stream())
                .map(Spot::subject)
                .filter(Subject.Work.class::isInstance))
        .hasSize(120)
        .doesNotHaveDuplicates();
  }

  @Test
  void tellsProvenPointsOfASweepFromOpenOnes() throws InputException {
    Scene scene = SweepChart.scene(Samples.swept(), 900, 300);
    assertThat(scene.spots()).extracting(Spot::subject).containsExactly(1, 2, 3);
    assertThat(Samples.captions(scene))
        .contains("impossible", "12", "8", "Best found", "Lower bound", "this one");
    assertThat(Samples.captions(SweepChart.unmarked(Samples.swept(), 900, 300)))
        .doesNotContain("this one");
  }

  @Test
  void shortensTextAtWholeCharacters() {
    Caption caption =
        new Caption(
            new Rect(0, 0, 3, 1), "😀😀😀😀", Caption.Align.LEFT, Ink.TEXT, Caption.Face.SMALL);
    assertThat(caption.fitted(text -> text.codePointCount(0, text.length()), 3)).isEqualTo("😀😀…");
  }

  @Test
  void wrapsANameAtItsBlanks() {
    Caption.Face face = Caption.Face.SMALL;
    assertThat(face.wrap("Fit the rear wheel", face.widthOf("Fit the"), 2))
        .containsExactly("Fit the", "rear wheel");
  }
}
