<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.taktline.core.solvers">
    <solver id="patient" name="Patient" class="org.taktline.ui.balance.PatientSolver"
        description="Offers a poor balance, and waits to be stopped."/>
  </extension>
</fragment>
