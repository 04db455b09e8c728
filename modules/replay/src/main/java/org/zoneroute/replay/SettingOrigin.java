package org.zoneroute.replay;

/** Where the value of one of a {@link Line}'s settings came from. */
public enum SettingOrigin {
  /** {@link ReplayOptions#withSetting}, or an option of the command line. */
  GIVEN,
  /** The instance's {@code line}. */
  INSTANCE,
  /**
   * The instance's {@code line}, but the paper has no such value and it equals ZoneRoute's guess.
   * Synthetic instances carry those guesses.
   */
  INSTANCE_AS_GUESSED,
  /** The paper, through a {@link Preset} that was asked for. */
  PAPER,
  /** Nobody gave it, so ZoneRoute chose it. */
  GUESSED;

  /**
   * Whether the value is ZoneRoute's guess, which a user should replace by that of the real line.
   */
  public boolean isGuess() {
    return this == GUESSED || this == INSTANCE_AS_GUESSED;
  }
}
