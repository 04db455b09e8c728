package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.problem.Instance;

class ZoneFileImportTest extends FileFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "zone,base time,pick time,pick faces,initial load / Z1,1.5,,2, / Z2,,7.25,3,60",
        "Zones /  / initialLoad;pickFaces;pickTime;baseTime;Zone / 60;3;7,25;2;Z2 / 0;2,0;5;1,5;Z1",
        "Aisle,BT (s),Pick time [sec],Faces,Initial load,Picker / Z1,1.5 s,NA,2,,Ann / Z2,2,7.25,3,60,Bo",
        "zone,base_time,pick_time,pick_faces,initial_load / Z1,1.5,5,2,0 / Z2,2,7.25,3,60 / Total,,,5,60"
      })
  void everyFormGivesTheSameZones(String text) {
    assertThat(values(onRackplan(text))).isEqualTo("Z1 1500 5000 2 0, Z2 2000 7250 3 60000");
  }

  @Test
  void whatTheFileLeavesOutComesFromTheOptions() {
    OrderImport settings =
        onRackplan("zone,pick time,faces / Z2,7,").baseTime(1).pickTime(3).pickFaces(4);

    assertThat(values(settings)).isEqualTo("Z1 1000 3000 4 0, Z2 1000 7000 4 0");
    assertThat(settings.read().zoneFile().orElseThrow().notes())
        .containsExactly(
            "blank cells, which take the defaults: 1",
            "zones without a row, which take the defaults: \"Z1\"");
  }

  @Test
  void aGeneratedRackplanFillsEachZoneToItsOwnSize() {
    OrderImport settings = generated("zone,pick faces,pick time / cold,1,9 / dry,3, / bulk,,");

    assertRefused(settings::read, "zone \"bulk\"", "--pick-faces");
    Instance instance = settings.pickFaces(2).read().instance();

    assertThat(values(settings))
        .isEqualTo("cold 2000 9000 1 0, dry 2000 5000 3 0, bulk 2000 5000 2 0");
    assertThat(instance.zones())
        .map(zone -> instance.rackplan().skusOf(zone.index()).length)
        .containsExactly(1, 3, 2);
    assertThat(values(settings.zones(3))).startsWith("cold");
    assertRefused(settings.zones(4)::read, "zones.csv: line 2", "no zone \"cold\"", "\"Z4\"");
  }

  @Test
  void numberedZonesMayBeListedInPart() {
    assertThat(values(generated("zone,faces / Z2,1").zones(2).pickFaces(3)))
        .isEqualTo("Z1 2000 5000 3 0, Z2 2000 5000 1 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      zone,pick time / z1,5 | line 2: the rackplan has no zone "z1" | write "Z1"
      zone,pick time / Z1,5 / Z1,6 | line 3 | also in line 2
      zone,pick time / Z1,-5 | "pick time" (column 2) is "-5" | seconds
      zone,pick time / Z1,0:05 | "0:05" | seconds
      zone,pick time / Z1,#DIV/0! | "#DIV/0!" | seconds
      zone,pick time / Z1,0.3333 | line 2: the pick time is 0.3333 | three decimals
      zone,initial load / Z1,1.500 | 1.5 with a decimal point and 1500 | --decimal-mark
      zone,pick time / Z1,2,5 | line 2: more cells | correct it
      zone,pick faces / Z1,2.5 | "2.5" | whole number
      zone,pick faces / Z1,0 | "0" | from 1
      zone,base time,pick time (min) / Z1,2,1 | "pick time (min)" (column 3) is not known | in seconds
      zone,base time,pick tme / Z1,2,1 | "pick tme" | pick time
      zone,pick time,PT / Z1,2,1 | could each be the pick time | name only
      zone,sku / Z1,A | no header names | base time
      zone,pick time | no zones | row
      """)
  void anUnclearZoneFileIsRefused(String text, String cause, String fix) {
    assertRefused(onRackplan(text).skipInvalid(true)::read, "zones.csv", cause, fix);
  }

  @Test
  void aZoneThatStocksMoreThanItsOwnFacesIsRefused() {
    assertRefused(
        onRackplan("zone,pick faces / Z1,1")::read, "zone \"Z1\" stocks 2 SKUs but has 1");
  }

  private OrderImport generated(String zones) {
    return OrderImport.of(file("orders.csv", "order,sku / 1,A / 1,B / 2,C"))
        .zoneFile(file("zones.csv", zones));
  }

  private OrderImport onRackplan(String zones) {
    return generated(zones).rackplan(file("racks.csv", "zone,sku / Z1,A / Z1,B / Z2,C"));
  }

  /** For each zone its id, base time, pick time, pick faces and initial load. */
  private static String values(OrderImport settings) {
    Instance instance = settings.read().instance();
    return instance.zones().stream()
        .map(
            zone ->
                "%s %s %s %s %s"
                    .formatted(
                        zone.id(),
                        instance.baseTime(zone.index()),
                        instance.pickTime(zone.index()),
                        instance.pickFaces(zone.index()).orElse(0),
                        instance.initialLoad(zone.index())))
        .collect(Collectors.joining(", "));
  }
}
