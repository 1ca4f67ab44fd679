<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.core.solvers">
    <solver id="operators" name="Walking operators" auto="main" priority="5"
        class="org.taktline.solver.operators.internal.OperatorsSolver"
        description="Balances and staffs a line whose operators serve several stations, by annealing and branch and bound."/>
  </extension>
</plugin>
