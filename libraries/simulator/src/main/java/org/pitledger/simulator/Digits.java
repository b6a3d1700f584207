package org.pitledger.simulator;

/** The numbers in ids. String.format would be slower, and would write the digits of the machine's locale. */
final class Digits {

    private Digits() {}

    static String padded(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
