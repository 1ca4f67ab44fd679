<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.taktline.core.solvers">
    <solver
        id="search"
        name="Exact search"
        description="Branch, bound and remember over station loads. Proves the classic goals, with every restriction."
        class="org.taktline.solver.search.internal.SearchSolver"
        auto="main"
        priority="100"/>
  </extension>
</plugin>
