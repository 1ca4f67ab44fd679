<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.core.solvers">
    <solver id="uncertain" name="Uncertain times" auto="main"
        class="org.taktline.solver.uncertain.internal.UncertainSolver"
        description="Anneals on the expected relief work, and proves small lines by branch and bound."/>
  </extension>
</plugin>
