<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.io.writers">
    <writer id="lp" name="Linear model in lp_solve's LP format" extensions="lp" content="line"
        class="org.taktline.io.milp.internal.ModelWriter$Lp"/>
    <writer id="cplex-lp" name="Linear model in CPLEX LP format" extensions="cplex.lp" content="line"
        class="org.taktline.io.milp.internal.ModelWriter$CplexLp"/>
    <writer id="mps" name="Linear model in MPS format" extensions="mps" content="line"
        class="org.taktline.io.milp.internal.ModelWriter$Mps"/>
  </extension>
</plugin>
