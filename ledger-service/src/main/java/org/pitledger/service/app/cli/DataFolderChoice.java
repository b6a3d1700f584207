package org.pitledger.service.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.access.OwnerToken;
import org.pitledger.service.app.demo.DemoWeek;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.StartFailure;

/** Chooses the data folder, and keeps simulated and real records apart: a mix-up could never be removed. */
final class DataFolderChoice {

    static final String HELP = "Where the keys and the database are kept. Default: ~/.local/share/pit-ledger/ledger.";

    private DataFolderChoice() {}

    static Path orDefault(@Nullable Path given) {
        return given == null ? home().resolve("ledger") : given;
    }

    static DataFolder real(@Nullable Path given) {
        DataFolder folder = DataFolder.at(orDefault(given));
        if (isDemo(folder)) {
            throw new StartFailure(
                    "%s holds the demo's simulated data; name another folder with --data.".formatted(folder.path()));
        }
        return folder;
    }

    static DataFolder demo(@Nullable Path given) {
        DataFolder folder = DataFolder.at(given == null ? home().resolve("demo") : given);
        if (!isDemo(folder) && Files.exists(folder.resolve(OwnerToken.FILE))) {
            throw new StartFailure(
                    "%s holds a real ledger; give the demo another folder with --data.".formatted(folder.path()));
        }
        return folder;
    }

    /** For work on a ledger that has run before. With an external database, its folder may have been lost. */
    static DataFolder existing(@Nullable Path given, boolean mayBeLost) {
        Path path = orDefault(given);
        if (!mayBeLost && Files.notExists(path.resolve(OwnerToken.FILE))) {
            throw new StartFailure("%s holds no ledger; name its data folder with --data.".formatted(path));
        }
        return DataFolder.at(path);
    }

    private static boolean isDemo(DataFolder folder) {
        return Files.exists(folder.resolve(DemoWeek.FILE));
    }

    private static Path home() {
        String data = System.getenv().getOrDefault("XDG_DATA_HOME", "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        return (data.isEmpty() ? Path.of(home, ".local", "share") : Path.of(data)).resolve("pit-ledger");
    }
}
