package org.taktline.io.internal.table;

import java.util.List;
import java.util.Locale;
import org.taktline.io.Source;
import org.taktline.io.internal.grid.Grid;
import org.taktline.io.support.Words;
import org.taktline.model.InputException;

/** The sheets of a workbook that holds a whole line, and the names that they go by. */
public enum SheetName {
  TASKS(
      "tasks, task, operations, tarefas, operacoes, tareas, operaciones, aufgaben, vorgange, taches"),
  PRODUCTS("products, mix, product mix, produtos, productos, produkte, produits"),
  WORKERS(
      "workers, worker levels, levels, trabalhadores, trabajadores, werker, mitarbeiter, ouvriers"),
  STATIONS("stations, estacoes, estaciones, stationen, postes"),
  WALKS(
      "walks, walk, walking, walking times, deslocamentos, desplazamientos, wege, wegezeiten, deplacements"),
  SCENARIOS("scenarios, cenarios, escenarios, szenarien"),
  STOPS("stops, paradas, stillstande, arrets"),
  GOALS("goals, metas, objetivos, ziele, objectifs"),
  LINE("line, linha, linea, linie, ligne"),
  BALANCE("balance");

  private final List<String> names;

  SheetName(String names) {
    this.names = Headers.split(names);
  }

  /** Returns the name that we write. */
  public String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  boolean names(Grid grid) {
    return names.contains(Headers.normalize(grid.name()));
  }

  /** Returns the sheet of this name, or else the only one with content. */
  public Grid in(Source source) throws InputException {
    List<Grid> grids = Grid.read(source).stream().filter(grid -> !grid.rows().isEmpty()).toList();
    if (grids.size() == 1) {
      return grids.get(0);
    }
    return grids.stream()
        .filter(this::names)
        .findFirst()
        .orElseThrow(
            () ->
                source.fault(
                    grids.isEmpty()
                        ? "there is no table"
                        : "of its sheets, none is named " + Words.quote(title())));
  }
}
