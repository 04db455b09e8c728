package org.zoneroute.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zoneroute.problem.LineSetting.CARTON_LIMIT;
import static org.zoneroute.problem.LineSetting.INPUT_BUFFERS;
import static org.zoneroute.problem.LineSetting.MERGE_GAP;
import static org.zoneroute.problem.LineSetting.TRAVEL_TIME;
import static org.zoneroute.replay.Cases.oneZone;
import static org.zoneroute.replay.Cases.replay;
import static org.zoneroute.replay.Cases.with;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.instances.Generator;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.LineSetting;

class ReplayOptionsTest {
  private static final ReplayOptions PLAIN = ReplayOptions.defaults();

  private static Instance bare(int zones) {
    InstanceBuilder builder = Instance.builder("bare");
    IntStream.range(0, zones).forEach(zone -> builder.zone("Z" + zone));
    return builder.build();
  }

  @ParameterizedTest
  @CsvSource({"week1, ZPS1", "week7, ZPS2"})
  void presetsAreTheLinesOfTheWeeksAndOfBareInstancesOfTheirSize(String name, Preset preset) {
    Instance week = Generator.of(name).orders(10).generate();

    assertThat(PLAIN.withPreset(preset).line(bare(1)).settings())
        .containsAllEntriesOf(week.line())
        .isEqualTo(PLAIN.line(bare(week.zones().size())).settings());
  }

  @Test
  void settingOverridesPresetWhichOverridesInstance() {
    assertThat(PLAIN.line(bare(3)).get(CARTON_LIMIT)).isEqualTo(13);
    assertThat(PLAIN.line(oneZone()).get(CARTON_LIMIT)).isEqualTo(100);
    Line line = with(INPUT_BUFFERS, 9).withPreset(Preset.ZPS2).line(oneZone());
    assertThat(line.get(CARTON_LIMIT)).isEqualTo(48);
    assertThat(line.get(INPUT_BUFFERS)).isEqualTo(9);
  }

  @Test
  void mergeGapFollowsTheTravelTime() {
    assertThat(PLAIN.line(bare(3)).get(MERGE_GAP)).isEqualTo(0.25);
    assertThat(with(TRAVEL_TIME, 0.1).line(bare(3)).get(MERGE_GAP)).isEqualTo(0.012);
  }

  @ParameterizedTest
  @CsvSource({
    "CARTON_LIMIT, 0, no box could be launched",
    "INPUT_BUFFERS, 0, no box could enter",
    "OUTPUT_BUFFERS, 0, no picker could put a box down",
    "TRAVEL_TIME, 0, go round in no time",
    "MERGE_GAP, 2.5, no box would fit",
    "CARTON_LIMIT, 1.5, a whole number",
    "RETURN_TIME, -1, from 0 to",
    "PICK_TIME_VARIANCE, NaN, from 0 to"
  })
  void refusesSettingsThatCannotWork(LineSetting setting, double value, String reason) {
    assertThatThrownBy(() -> replay(oneZone(1), "ga", with(setting, value)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(setting.key(), reason);
  }

  @Test
  void refusesDisturbancesThatMakeNoSense() {
    assertThatThrownBy(() -> new SlowZone(0, 0.5)).hasMessageContaining("factor is 0.5");
    assertThatThrownBy(() -> new StockOuts(0, 0.1, 1)).hasMessageContaining("capacity is 0");
    assertThatThrownBy(() -> new StockOuts(1, 3, 1)).hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> new StockOuts(1, 1, 0)).hasMessageContaining("delay is 0 s");
    assertThatThrownBy(() -> replay(oneZone(1), "ga", PLAIN.withDisturbance(new SlowZone(1, 2))))
        .hasMessageContaining("there are 1 zones");
  }
}
