package org.pitledger.service.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.pitledger.replay.ReplayTool;

/** One run of the replay tool, in this process. */
public record ToolRun(int status, String out, String err) {
    public static ToolRun of(Map<String, String> environment, String... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = ReplayTool.run(arguments, environment, InputStream.nullInputStream(), out, err);
        return new ToolRun(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Audits the ledger that this caller calls, against an earlier checkpoint. */
    public static ToolRun audit(Api caller, Path key, Path since) {
        return of(
                Map.of("PITLEDGER_TOKEN", caller.token()),
                "audit",
                "--server=" + caller.address(),
                "--key=" + key,
                "--since=" + since);
    }
}
