package flux.protocol.changes;

import java.util.UUID;

/** The keypad takes fractions only for a {@code fractional} unit, such as kg. */
public record Unit(UUID id, String name, boolean fractional, boolean archived) {}
