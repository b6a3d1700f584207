package org.pitledger.service.accounting.shifts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.pitledger.books.reports.Report;
import org.pitledger.service.testing.Reply;
import org.pitledger.service.testing.TestPostgres;

/** Looks for a count of $4,321.09, made on 2005-03-03, in all that another counter can read. */
final class BlindChecks {

    /** The count and the win that follows from it, in cents, in dollars and as a spreadsheet's number. */
    static final String[] TELLTALES = {"432109", "321.09", "332109"};

    private static final String DAYS = "?from=2005-03-01&to=2005-03-31";

    private BlindChecks() {}

    static void assertBlindInRoutesAndFiles(Counter second, String shift) throws IOException {
        List<String> routes = new ArrayList<>(List.of(
                "/shifts/" + shift,
                "/corrections?limit=1000",
                "/exceptions" + DAYS,
                "/reports/master-game-report?day=2005-03-03",
                "/reports/master-game-report?day=2005-09-01",
                "/reports/roll-up?to=2006-03-04"));
        List<String> files =
                new ArrayList<>(List.of("/accounting/days/2005-03-03/file?", "/accounting/days/2005-09-01/file?"));
        for (Report<?> report : Report.ALL) {
            routes.add("/reports/" + report.id() + DAYS);
            files.add("/accounting/exports/" + report.id() + DAYS + "&");
        }
        files.add("/accounting/exports/roll-up?from=2005-09-01&to=2005-09-01&");
        for (String route : routes) {
            assertBlind(route, second.api.get(route));
            if (route.startsWith("/reports")) {
                assertBlind(route, second.api.get(route + "&format=csv"));
                assertBlind(route, second.api.get(route + "&format=xlsx"));
            }
        }
        for (String file : files) {
            assertBlind(file, second.page.get(file + "format=csv"));
            assertBlind(file, second.page.get(file + "format=xlsx"));
        }
    }

    static void assertBlindOnPages(Counter second, String shift) throws IOException {
        for (String page : List.of(
                "/accounting" + DAYS,
                "/accounting/shifts" + DAYS,
                "/accounting/journal" + DAYS,
                "/accounting/tables" + DAYS,
                "/accounting/roll-ups?day=2005-09-01&period=year-to-date",
                "/floor?day=2005-03-03",
                "/accounting/days/2005-03-03",
                "/accounting/days/2005-09-01",
                "/accounting/shifts/" + shift,
                "/accounting/shifts/" + shift + "/correction",
                "/accounting/counts/" + shift,
                "/approvals/amend?stream=" + shift)) {
            assertBlind(page, second.page.get(page));
        }
    }

    static void assertBlind(String address, Reply reply) throws IOException {
        assertThat(reply.status()).as(address).isEqualTo(200);
        // Times have fractions of a second, whose digits could match by chance.
        assertThat(textOf(reply).replaceAll("\\d\\d:\\d\\d\\.\\d+", ""))
                .as(address)
                .doesNotContain(TELLTALES);
    }

    /** For a workbook, the text of all its parts. */
    static String textOf(Reply reply) throws IOException {
        if (!reply.mediaType().contains("spreadsheet")) {
            return reply.text();
        }
        var text = new StringBuilder();
        try (var zip =
                new ZipFile(Files.write(Files.createTempFile(TestPostgres.newFolder(), "", ".xlsx"), reply.body())
                        .toFile())) {
            for (ZipEntry part : Collections.list(zip.entries())) {
                text.append(new String(zip.getInputStream(part).readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }
}
