package org.taktline.model;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input or usage, with every fault that was found. Its message has a line for each. */
public final class InputException extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int MOST_SHOWN = 100;

  private final transient List<Fault> faults;

  /** Takes one fault or more. */
  public InputException(List<Fault> faults) {
    super(describe(faults));
    this.faults = List.copyOf(faults);
  }

  /** Takes one fault. The place may be empty. */
  public InputException(String place, String message) {
    this(List.of(new Fault(place, message)));
  }

  /** Throws if there is any fault. */
  public static void throwIfAny(List<Fault> faults) throws InputException {
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  /** All faults, also those that the message leaves out. */
  public List<Fault> faults() {
    return faults;
  }

  /** The same faults with the file's name in front of each place. */
  public InputException in(String file) {
    return new InputException(
        faults.stream()
            .map(fault -> fault.at(fault.place().isEmpty() ? file : file + ", " + fault.place()))
            .toList());
  }

  private static String describe(List<Fault> faults) {
    String shown =
        faults.stream().limit(MOST_SHOWN).map(Fault::toString).collect(Collectors.joining("\n"));
    return faults.size() > MOST_SHOWN
        ? shown + "\nand " + (faults.size() - MOST_SHOWN) + " more faults"
        : shown;
  }
}
