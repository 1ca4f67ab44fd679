<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.core.solvers">
    <solver id="comsoal" name="COMSOAL" class="com.example.balancing.Comsoal"
        description="Fills the stations in a random order many times, and keeps the best balance."/>
  </extension>
  <extension point="org.taktline.io.readers">
    <reader id="routing" name="Routing sheet" extensions="routing" class="com.example.balancing.RoutingReader"/>
  </extension>
</plugin>
