package org.taktline.io.internal.table;

import java.util.List;

/** What a column of a task table holds, and the headers that say so. */
enum Role {
  TASK(
      "task",
      "id, task id, task no, task number, task nr, task code, no, n, nr, num, number, code, op, op no, op id, operation id, operation no, operation number, operation code, activity id, element no, element id, step no, numero, codigo, cod, id tarefa, id tarea, numero tarefa, numero tarea, n tarefa, n tarea, nummer, vorgangsnummer, vorgang nr, vorgangs nr, avo, n tache, numero tache, id tache, ident, identifiant",
      "task, tasks, operation, operations, activity, element, work element, job, step, tarefa, operacao, atividade, actividade, elemento, tarea, operacion, actividad, aufgabe, vorgang, arbeitsgang, arbeitsvorgang, arbeitsschritt, tatigkeit, taetigkeit, tache, activite, etape"),
  NAME(
      "name",
      "name, task name, operation name, activity name, description, task description, operation description, desc, title, label, nome, descricao, nombre, descripcion, bezeichnung, beschreibung, benennung, vorgangsname, nom, libelle, designation",
      ""),
  TIME(
      "time",
      "time, times, duration, task time, task duration, operation time, activity time, element time, processing time, process time, standard time, std time, mean time, average time, avg time, performance time, tempo, duracao, tempo padrao, tempo tarefa, tempo operacao, tempo execucao, tempo medio, tiempo, duracion, tiempo estandar, tiempo tarea, tiempo operacion, tiempo ejecucion, zeit, dauer, vorgabezeit, bearbeitungszeit, ausfuhrungszeit, vorgangsdauer, temps, duree, temps operatoire, temps execution",
      "t, ti, mean, sam, smv, cycle time, ct, seconds, sec, minutes, segundos, minutos, sekunden, minuten, secondes"),
  PREDECESSORS(
      "predecessors",
      "predecessors, predecessor, pred, preds, precedence, precedences, immediate predecessors, immediate predecessor, direct predecessors, predecessor tasks, predecessor ids, preceding tasks, preceded by, depends on, dependencies, prerequisites, must follow, predecessores, predecessoras, predecessora, precedencia, precedencias, precedentes, precedente, antecessores, antecessoras, predecessores imediatos, predecessoras imediatas, tarefas precedentes, precedencia imediata, predecesores, predecesoras, predecesor, predecesora, predecesores inmediatos, predecesoras inmediatas, tareas precedentes, precedencia inmediata, vorganger, vorgaenger, direkte vorganger, direkter vorganger, unmittelbare vorganger, predecesseurs, predecesseur, predecesseurs immediats, antecedents, anteriorites, taches anterieures, taches precedentes",
      ""),
  SUCCESSORS(
      "successors",
      "successors, successor, succ, immediate successors, immediate successor, direct successors, followers, immediate followers, followed by, following tasks, precedes, sucessores, sucessoras, sucessor, sucessora, sucessores imediatos, sucesores, sucesoras, sucesor, sucesora, sucesores inmediatos, nachfolger, direkte nachfolger, unmittelbare nachfolger, successeurs, successeur, successeurs immediats, taches suivantes",
      ""),
  STATION(
      "station",
      "station, stations, allowed stations, fixed station, pinned station, estacao, estacoes, estacion, estaciones, stationen, poste, postes",
      ""),
  TOGETHER("together", "together, same station, juntas, juntos, zusammen, ensemble", ""),
  APART("apart", "apart, separate, separadas, separados, getrennt, separees, separes", ""),
  CURRENT(
      "current",
      "current, current station, estacao atual, posto atual, estacion actual, aktuelle station, ist station, poste actuel, station actuelle",
      ""),
  PARTS("parts", "parts, part times", ""),
  PENALTY("penalty", "penalty, penalties, penalidade, penalizacion, zuschlag, penalite", ""),
  SKILL(
      "skill",
      "skill, skill level, habilidade, qualificacao, habilidad, qualifikation, competence",
      ""),
  ROBOT("robot", "robot, robo, roboter", ""),
  DEVIATION(
      "sd",
      "sd, std, stdev, std dev, stddev, deviation, standard deviation, sigma, desvio, desvio padrao, desviacion, desviacion estandar, desviacion tipica, standardabweichung, ecart type",
      ""),
  KEY("file key", "file key", ""),
  /** {@code time:A}, with the product's name as the qualifier. */
  PRODUCT_TIME("time:", "", ""),
  /** {@code time@2}, with the level as the qualifier. */
  LEVEL_TIME("time@", "", ""),
  /** A column that means nothing to balancing, with its heading as the qualifier. */
  NOTE("note:", "", ""),
  IGNORED("-", "", "");

  private final String label;
  private final String sure;
  private final String possible;

  /** The headers are in the form of {@link Headers#normalize}; a sure one beats a possible one. */
  Role(String label, String sure, String possible) {
    this.label = label;
    this.sure = sure;
    this.possible = possible;
  }

  /** Returns the header of this role in a clean table. */
  String label() {
    return label;
  }

  List<String> sureHeaders() {
    return Headers.split(sure);
  }

  List<String> possibleHeaders() {
    return Headers.split(possible);
  }

  boolean isQualified() {
    return this == PRODUCT_TIME || this == LEVEL_TIME || this == NOTE;
  }

  boolean isTaskTime() {
    return this == TIME || this == PRODUCT_TIME || this == LEVEL_TIME;
  }

  boolean holdsTimes() {
    return isTaskTime() || this == PARTS || this == PENALTY || this == DEVIATION;
  }

  boolean isLink() {
    return this == PREDECESSORS || this == SUCCESSORS;
  }
}
