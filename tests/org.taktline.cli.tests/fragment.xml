<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.taktline.core.solvers">
    <solver id="throws" name="Throwing solver" description="Fails, for a test."
        class="org.taktline.cli.internal.batch.FaultyPluginTest$ThrowingSolver"/>
  </extension>
  <extension point="org.taktline.io.readers">
    <reader id="throws" name="Throwing reader" extensions="throws"
        class="org.taktline.cli.internal.batch.FaultyPluginTest$ThrowingReader"/>
  </extension>
  <extension point="org.taktline.io.writers">
    <writer id="throws" name="Throwing writer" extensions="throws"
        class="org.taktline.cli.internal.batch.FaultyPluginTest$ThrowingWriter"/>
    <writer id="missing" name="Writer without a class" extensions="missing"
        class="org.taktline.cli.internal.batch.Missing"/>
  </extension>
</fragment>
