package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void withoutACommandShowsTheHelpAndExitsTwo() {
    Run run = Run.of();
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("Commands:", "completion");
  }

  @Test
  void suggestsTheCommandThatWasMeant() {
    Run run = Run.of("completoin");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("Did you mean", "completion");
  }

  @Test
  void everyCommandHasHelpAndCompletion() {
    String script = Run.of("completion").out();
    for (String name : Main.commandLine("").getSubcommands().keySet()) {
      Run help = Run.of(name, "--help");
      assertThat(help.code()).as(name).isZero();
      assertThat(help.out()).contains("Usage: zoneroute " + name, "--debug");
      assertThat(script).contains("_picocli_zoneroute_" + name);
    }
  }
}
