<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.taktline.cpsat.feature" label="Taktline CP-SAT Back End" version="1.0.0.qualifier" provider-name="Taktline">
  <description>The solver cpsat: the exact linear models on CP-SAT from Google's OR-Tools.</description>

  <license>
    This feature holds third-party code. OR-Tools is under the Apache License 2.0. Its native
    libraries include other projects, which docs/licences.md lists with their licences.
  </license>

  <plugin id="org.taktline.cpsat" version="0.0.0"/>
  <plugin id="com.google.ortools.ortools-java" version="0.0.0"/>
  <plugin id="com.google.protobuf" version="0.0.0"/>
  <plugin id="com.sun.jna" version="0.0.0"/>
  <plugin id="org.taktline.cpsat.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
</feature>
