package org.taktline.ui.internal.fields;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.taktline.model.edit.Attributes;
import org.taktline.model.edit.EditRefusedException;
import org.taktline.model.edit.LineEdits;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.LinePackage.Literals;
import org.taktline.model.line.Station;
import org.taktline.model.line.Walk;
import org.taktline.ui.internal.table.Rows;
import org.taktline.ui.kit.Field;
import org.taktline.ui.kit.Values;

/** The stations that have a name, a robot or a walk, by number, with the walks as a matrix. */
public record StationRows(Line line) implements Rows<Integer> {
  @Override
  public String noun() {
    return "station";
  }

  @Override
  public List<Integer> all() {
    return Stream.concat(
            line.getStations().stream().map(Station::getNumber),
            line.getWalks().stream().flatMap(walk -> Stream.of(walk.getFrom(), walk.getTo())))
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public Integer add() {
    int number = all().stream().reduce(0, Math::max) + 1;
    entry(number);
    return number;
  }

  @Override
  public void remove(List<Integer> rows) {
    line.getStations().removeIf(station -> rows.contains(station.getNumber()));
    line.getWalks().removeIf(walk -> rows.contains(walk.getFrom()) || rows.contains(walk.getTo()));
  }

  @Override
  public Station subject(Integer number) {
    return line.getStations().stream()
        .filter(station -> station.getNumber() == number)
        .findFirst()
        .orElse(null);
  }

  @Override
  public List<Field<Integer>> fields() {
    List<Field<Integer>> fields = new ArrayList<>();
    fields.add(
        new Field<>(
            "Station",
            "Its place in the line, from 1.",
            Field.Kind.NUMBER,
            String::valueOf,
            this::renumber,
            Literals.STATION__NUMBER));
    fields.add(ofEntry(Field.of("Name", "The station's name.", Literals.STATION__NAME)));
    fields.add(
        ofEntry(
            Field.of(
                "Robot",
                "It runs itself, and takes only tasks that a robot can do.",
                Literals.STATION__ROBOT)));
    for (int to : all()) {
      fields.add(
          new Field<>(
              "To " + to,
              "The time to walk from this row's station to station " + to + ".",
              Field.Kind.NUMBER,
              from ->
                  walk(from, to)
                      .or(() -> walk(to, from))
                      .map(walk -> Values.format(walk.getTime()))
                      .orElse(""),
              (from, text) -> setWalk(from, to, text),
              null));
    }
    return fields;
  }

  private Field<Integer> ofEntry(Field<Station> field) {
    Station blank = LineFactory.eINSTANCE.createStation();
    Function<Integer, String> getter =
        number -> field.get(Objects.requireNonNullElse(subject(number), blank));
    return new Field<>(
        field.label(),
        field.hint(),
        field.kind(),
        getter,
        (number, text) -> {
          if (!text.equals(getter.apply(number))) {
            field.set(entry(number), text);
          }
        },
        field.feature());
  }

  private Station entry(int number) {
    Station station = subject(number);
    if (station == null) {
      station = LineEdits.addStation(line);
      station.setNumber(number);
    }
    return station;
  }

  private void renumber(int old, String text) {
    Station parsed = LineFactory.eINSTANCE.createStation();
    Attributes.set(parsed, Literals.STATION__NUMBER, text);
    int number = parsed.getNumber();
    if (number == old) {
      return;
    }
    if (number < 1 || all().contains(number)) {
      throw new EditRefusedException(
          number < 1
              ? "Stations are numbered from 1."
              : "Station " + number + " is in the list already.");
    }
    entry(old).setNumber(number);
    for (Walk walk : line.getWalks()) {
      walk.setFrom(walk.getFrom() == old ? number : walk.getFrom());
      walk.setTo(walk.getTo() == old ? number : walk.getTo());
    }
  }

  private Optional<Walk> walk(int from, int to) {
    return line.getWalks().stream()
        .filter(walk -> walk.getFrom() == from && walk.getTo() == to)
        .findFirst();
  }

  private void setWalk(int from, int to, String text) {
    Walk parsed = LineFactory.eINSTANCE.createWalk();
    Attributes.set(parsed, Literals.WALK__TIME, text);
    BigDecimal time = parsed.getTime();
    if (from == to && (time == null || time.signum() == 0)) {
      return; // A pasted matrix has zeros on its diagonal.
    }
    if (time == null) {
      // Both stations stay in the list, even if this was their last walk.
      entry(from);
      entry(to);
      if (walk(from, to).isEmpty()) {
        LineEdits.setWalk(line, to, from, null);
      }
    }
    LineEdits.setWalk(line, from, to, time);
  }
}
