package org.taktline.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.taktline.engine.Assignment;
import org.taktline.engine.Balancer;
import org.taktline.model.InputException;
import org.taktline.model.balance.Balance;
import org.taktline.model.balance.BalanceFactory;
import org.taktline.model.balance.Status;
import org.taktline.model.balance.SweepPoint;
import org.taktline.model.line.Goal;
import org.taktline.model.line.Line;
import org.taktline.model.line.LineFactory;
import org.taktline.model.line.Part;
import org.taktline.model.line.Product;
import org.taktline.model.line.ProductTime;
import org.taktline.model.line.Task;
import org.taktline.model.line.Walk;
import org.taktline.model.line.WorkerLevel;
import org.taktline.report.scene.Caption;
import org.taktline.report.scene.Scene;

/** Small balances of every kind, made by hand so that no solver is needed. */
final class Samples {
  /** Five tasks of 6, 2.5, 5, 4 and 2; a precedes b and c, which precede d. */
  private static final String[] TASKS = {
    "a,Fit frame,6,", "b,Route harness,2.5,a", "c,Close cover,5,a", "d,Test,4,b c", "e,Label,2,"
  };

  private Samples() {}

  static Line line() {
    Line line = LineFactory.eINSTANCE.createLine();
    line.setName("Lamp");
    line.setTimeUnit("s");
    for (String row : TASKS) {
      String[] cells = row.split(",", -1);
      Task task = add(line, cells[0], cells[2]);
      task.setName(cells[1]);
      line.getTasks().stream()
          .filter(other -> cells[3].contains(other.getId()))
          .forEach(task.getPredecessors()::add);
    }
    return line;
  }

  /** A line in which each task follows up to two of the {@code reach} tasks before it. */
  static Line random(int size, int reach) {
    Random random = new Random(size);
    Line line = LineFactory.eINSTANCE.createLine();
    for (int i = 0; i < size; i++) {
      Task task = add(line, "T" + i, String.valueOf(1 + random.nextInt(9)));
      for (int k = 0; k < 2 && i > 0; k++) {
        task.getPredecessors().add(line.getTasks().get(i - 1 - random.nextInt(Math.min(i, reach))));
      }
    }
    return line;
  }

  private static Task add(Line line, String id, String time) {
    Task task = LineFactory.eINSTANCE.createTask();
    task.setId(id);
    task.setTime(new BigDecimal(time));
    line.getTasks().add(task);
    return task;
  }

  static Goal cycle(int time) {
    Goal goal = LineFactory.eINSTANCE.createGoal();
    goal.setCycleTime(BigDecimal.valueOf(time));
    return goal;
  }

  static Goal stations(int count) {
    Goal goal = LineFactory.eINSTANCE.createGoal();
    goal.setMinStations(count);
    return goal;
  }

  /** The line's tasks at these stations, in the line's order. */
  static Balance place(Line line, Goal goal, int... stations) throws InputException {
    return Balancer.evaluate(
        line,
        goal,
        IntStream.range(0, stations.length)
            .mapToObj(i -> new Assignment(line.getTasks().get(i).getId(), stations[i]))
            .toList());
  }

  /** Loads of 8.5, 9 and 2 at a takt of 10. */
  static Balance plain() throws InputException {
    return place(line(), cycle(10), 1, 1, 2, 2, 3);
  }

  /** Task a takes 4 for product A and 8 for B. */
  static Balance mixed() throws InputException {
    Line line = line();
    for (String name : List.of("A", "B")) {
      Product product = LineFactory.eINSTANCE.createProduct();
      product.setName(name);
      product.setDemand(BigDecimal.ONE);
      line.getProducts().add(product);
      ProductTime time = LineFactory.eINSTANCE.createProductTime();
      time.setProduct(product);
      time.setTime(BigDecimal.valueOf(4L * line.getProducts().size()));
      line.getTasks().get(0).getProductTimes().add(time);
    }
    return place(line, cycle(10), 1, 1, 2, 2, 3);
  }

  /** Operator 1 serves stations 1 and 3, which are a walk of 2 apart. */
  static Balance walking() throws InputException {
    Line line = line();
    for (int[] pair : new int[][] {{1, 2}, {2, 3}, {1, 3}}) {
      Walk walk = LineFactory.eINSTANCE.createWalk();
      walk.setFrom(pair[0]);
      walk.setTo(pair[1]);
      walk.setTime(BigDecimal.valueOf(pair[1] - pair[0]));
      line.getWalks().add(walk);
    }
    Goal goal = stations(3);
    goal.setMinOperators(2);
    return Balancer.evaluate(
        line,
        goal,
        List.of(
            new Assignment("a", 1, 0, 0, 1),
            new Assignment("b", 1),
            new Assignment("c", 2, 0, 0, 2),
            new Assignment("d", 2),
            new Assignment("e", 3, 0, 0, 1)));
  }

  static Balance workers() throws InputException {
    Line line = line();
    line.setSlowdown(new BigDecimal("1.5"));
    for (int cost : new int[] {100, 70}) {
      WorkerLevel level = LineFactory.eINSTANCE.createWorkerLevel();
      level.setCost(BigDecimal.valueOf(cost));
      level.setName(cost == 100 ? "Expert" : null);
      line.getWorkerLevels().add(level);
    }
    return place(line, cycle(10), 1, 1, 2, 2, 3);
  }

  /** Task c is done as parts of 3 and 2, each with a penalty of 1. */
  static Balance divided() throws InputException {
    Line line = line();
    for (int time : new int[] {3, 2}) {
      Part part = LineFactory.eINSTANCE.createPart();
      part.setTime(BigDecimal.valueOf(time));
      line.getTasks().get(2).getParts().add(part);
    }
    return Balancer.evaluate(
        line,
        cycle(12),
        List.of(
            new Assignment("a", 1),
            new Assignment("c", 1, 1, 0, 0),
            new Assignment("b", 2),
            new Assignment("c", 2, 2, 0, 0),
            new Assignment("d", 2),
            new Assignment("e", 2)));
  }

  static Balance uncertain() throws InputException {
    Goal goal = stations(3);
    goal.setRecourse(BigDecimal.valueOf(3));
    goal.setVariation(new BigDecimal("0.2"));
    return place(line(), goal, 1, 1, 2, 2, 3);
  }

  /** A sweep of one impossible count, one proven and one open. */
  static Balance swept() throws InputException {
    Balance balance = walking();
    List<Status> statuses = List.of(Status.INFEASIBLE, Status.OPTIMAL, Status.FEASIBLE);
    for (int count = 1; count <= 3; count++) {
      SweepPoint point = BalanceFactory.eINSTANCE.createSweepPoint();
      point.setOperators(count);
      point.setStatus(statuses.get(count - 1));
      if (count > 1) {
        point.setCycleTime(BigDecimal.valueOf(24 / count));
        point.setBound(BigDecimal.valueOf(count == 2 ? 12 : 7));
      }
      balance.getSweep().add(point);
    }
    return balance;
  }

  static List<String> captions(Scene scene) {
    return scene.shapes().stream()
        .filter(Caption.class::isInstance)
        .map(shape -> ((Caption) shape).text())
        .toList();
  }
}
