<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.core.solvers">
    <solver id="rpw" name="Ranked positional weight" auto="start" priority="20"
        class="org.taktline.solver.heuristics.internal.PriorityRuleSolver"
        description="Fills one station after another by a priority rule. Instant at any size."/>
    <solver id="hoffmann" name="Hoffmann" auto="start" priority="10"
        class="org.taktline.solver.heuristics.internal.HoffmannSolver"
        description="Gives each station the fullest load that a short search finds, from both ends of the line."/>
    <solver id="vns" name="Variable neighbourhood search"
        class="org.taktline.solver.heuristics.internal.VnsSolver"
        description="Improves a balance by random moves and swaps of tasks, each followed by a local search."/>
  </extension>
</plugin>
