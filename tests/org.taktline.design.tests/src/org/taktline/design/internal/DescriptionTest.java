package org.taktline.design.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;

class DescriptionTest {
  @Test
  void everyNameLeadsSomewhere() throws Exception {
    assertThat(DescriptionCheck.faults(shipped())).isEmpty();
  }

  /** Sirius copies a customized style into the diagram, where AQL's validation knows no service. */
  @Test
  void stylesCallServicesWithoutAql() throws Exception {
    assertThat(Description.descendants(new Description(shipped()).root(), "style"))
        .map(
            style ->
                style.getAttribute("labelExpression") + style.getAttribute("tooltipExpression"))
        .isNotEmpty()
        .noneMatch(expressions -> expressions.contains("aql:"));
  }

  @Test
  void hasTheViewpointsThatTheBridgeOpens() throws Exception {
    Description description = new Description(shipped());
    for (ModelKind kind : ModelKind.values()) {
      assertThat(description.resolve("//@ownedViewpoints[name='" + kind.viewpoint() + "']"))
          .map(viewpoint -> viewpoint.getAttribute("modelFileExtension"))
          .contains(kind.extension());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      11.1.1.201610211630         | 15.4.0.202401051836         | unknown version
      [name='EditTask']           | [name='EditTusk']           | unknown reference
      [name='MoveEnd']            | [name='MoveEnds']           | unknown reference
      @toolSections.0             | @toolSections.1             | unknown reference
      @subNodeMappings[           | @nodeMappings[              | unknown reference
      [name='faulty']             | [name='fualty']             | unknown reference
      urn:taktline:line:1         | urn:taktline:line:2         | unknown metamodel
      domainClass="line::Task"    | domainClass="line::Tusk"    | unknown class line::Tusk
      targetClass="line::Line"    | targetClass="balance::Line" | unknown class balance::Line
      (balance::Placement)        | (balance::Placment)         | unknown class
      diagram::DEdge              | diagram::DEgde              | unknown class
      feature:tasks               | feature:task                | unknown feature task
      feature:placements          | feature:stations            | unknown feature stations
      service:zoningLabel         | service:zoneLabel           | unknown service zoneLabel
      service:groupGreen          | service:groupGreem          | unknown service groupGreem
      .targetNode                 | .tragetNode                 | unknown feature
      "borderColor"               | "borderColour"              | unknown style feature
      internal.BalanceServices    | internal.BalanceService     | unknown service class
      service:taskLabel           | service:taskLable           | unknown service taskLable
      service:stationLabel        | service:placementLabel      | unknown service placementLabel
      source.connect(target)      | source.connect()            | unknown service connect
      self.isSkilled()            | self.isFaulty()             | unused service isSkilled
      moveTo(newStation           | moveTo(newStaton            | unknown variable newStaton
      aql:self.successors()       | agl:self.successors()       | unknown language
      icons/insert.png            | icons/inset.png             | unknown icon
      """)
  void findsAPlantedMisspelling(String right, String wrong, String fault) throws Exception {
    assertThat(DescriptionCheck.faults(shipped().replace(right, wrong)))
        .anyMatch(found -> found.startsWith(fault));
  }

  private static String shipped() throws IOException {
    String path = SiriusBridge.DESCRIPTION.substring(SiriusBridge.DESCRIPTION.indexOf('/'));
    try (InputStream in =
        FrameworkUtil.getBundle(DescriptionTest.class).getEntry(path).openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
