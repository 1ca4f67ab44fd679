<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.core.solvers">
    <solver id="workers" name="Worker levels" auto="main"
        class="org.taktline.solver.workers.internal.WorkersSolver"
        description="Searches station loads and levels together, in beams that widen until one proves the optimum."/>
    <solver id="worker-rules" name="Worker rules" auto="start"
        class="org.taktline.solver.workers.internal.WorkerRulesSolver"
        description="Fills one station after another by a task rule, and picks its level by a worker rule."/>
  </extension>
</plugin>
