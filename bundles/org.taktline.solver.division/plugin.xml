<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.core.solvers">
    <solver id="division" name="Task division" auto="main"
        class="org.taktline.solver.division.internal.DivisionSolver"
        description="Anneals over tasks and their parts, and proves by branching on which tasks are divided."/>
  </extension>
</plugin>
