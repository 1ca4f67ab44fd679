<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="solvers" name="Line balancing solvers" schema="schema/solvers.exsd"/>
</plugin>
