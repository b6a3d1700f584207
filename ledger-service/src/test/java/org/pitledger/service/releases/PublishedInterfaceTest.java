package org.pitledger.service.releases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The first promise: a program written against a release keeps working in this one. */
class PublishedInterfaceTest {
    private static final String RELEASES = "org.pitledger.service.releases.Release#all";

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsRoutesAndSchemasHaveOnlyBeenAddedTo(Release release) {
        assertThat(ContractBreaks.between(Contract.in(release.schemas()), Contract.in(Release.SCHEMAS)))
                .as("what breaks programs written for %s", release)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsCommandsFlagsTopicsAndClassesAreStillThere(Release release) throws IOException {
        assertThat(PublishedNames.breaks(Files.readAllLines(release.names()), PublishedNames.ofThisVersion()))
                .as("what breaks programs written for %s", release)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsSettingsAreStillReadAndInTheManual(Release release) throws IOException {
        List<String> released = Files.readAllLines(release.settings());
        var settings = new PublishedSettings();

        assertThat(released).isNotEmpty().allMatch(settings::isRead).isSubsetOf(PublishedSettings.inTheManual());
        assertThat(List.of("PITLEDGER_OIDC_ISSUERS", "SERVER_MAX_HTTP_HEADER_SIZE"))
                .noneMatch(settings::isRead);
    }

    /** A ledger that has run one would refuse to start. The repeatable ones, which only grant rights, may change. */
    @ParameterizedTest
    @MethodSource(RELEASES)
    void itsMigrationsAreUnedited(Release release) {
        List<Path> released = Release.filesIn(release.migrations()).stream()
                .filter(file -> file.getFileName().toString().startsWith("V"))
                .toList();

        assertThat(released)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(
                                Release.RESOURCES.resolve(Release.MIGRATIONS).resolve(file.getFileName()))
                        .as("a migration of %s; put the change in a new one", release)
                        .hasSameTextualContentAs(file));
    }
}
