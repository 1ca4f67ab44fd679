<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="milpBackends" name="MILP back ends" schema="schema/milpBackends.exsd"/>
  <extension point="org.taktline.core.solvers">
    <solver id="worker-bl1" name="Worker neighbourhood BL1"
        description="Improves the result of worker-rules with a linear model in which each task moves one station at most."
        class="org.taktline.solver.milp.internal.WorkerNeighbourhood$NearbyStations"/>
    <solver id="worker-bl2" name="Worker neighbourhood BL2"
        description="Improves the result of worker-rules with a linear model that tries to do without some of its workers."
        class="org.taktline.solver.milp.internal.WorkerNeighbourhood$SameWorkers"/>
  </extension>
</plugin>
