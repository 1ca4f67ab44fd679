<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.taktline.lpsolve.feature" label="Taktline lp_solve Back End" version="1.0.0.qualifier" provider-name="Taktline">
  <description>The solver lpsolve: the exact linear models on lp_solve 5.5, through its Java wrapper.</description>

  <license>
    This feature holds third-party code. lp_solve is under the GNU LGPL 2.1, and COLAMD under the
    BSD 3-Clause licence. The Java wrapper's source says LGPL 2.1 or later, but the Maven artifact
    that is used here declares the GNU GPL 2.0. Read docs/licences.md before you pass it on.
  </license>

  <plugin id="org.taktline.lpsolve" version="0.0.0"/>
  <plugin id="com.datumbox.lpsolve" version="0.0.0"/>
  <plugin id="org.taktline.lpsolve.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
</feature>
