package org.pitledger.replay;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.pitledger.schemas.json.Wording;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a wrong command line into one sentence, with its cure. */
final class WrongUsage {
    private WrongUsage() {}

    static String explain(ParameterException wrong) {
        String cause = String.valueOf(wrong.getMessage());
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && wrong.getCommandLine().getParent() == null) {
            String given = unmatched.getUnmatched().get(0);
            cause = Wording.quote(given) + " is not a command; "
                    + Wording.suggest(
                            given, wrong.getCommandLine().getSubcommands().keySet());
        } else if (wrong instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String given = unmatched.getUnmatched().get(0);
            List<String> options = wrong.getCommandLine().getCommandSpec().options().stream()
                    .map(option -> option.longestName())
                    .toList();
            cause = Wording.quote(given) + " is not an option; " + Wording.suggest(given, options);
        }
        return cause + (cause.endsWith("?") ? "" : ".") + " See "
                + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
    }

    static LocalDate day(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new TypeConversionException(Wording.quote(text) + " is not a day; write it as in 2026-03-07");
        }
    }
}
