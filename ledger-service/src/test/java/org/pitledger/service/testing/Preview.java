package org.pitledger.service.testing;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.pitledger.service.Ledger;
import org.pitledger.service.app.demo.DemoWeek;
import org.pitledger.service.platform.storage.DataFolder;
import org.springframework.context.annotation.Bean;

/**
 * Runs the demo for work on its pages: a template is compiled again whenever its source changes. Start it in
 * ledger-service with a data folder and a port, and with src/main/resources first on the class path.
 */
public final class Preview {

    public static void main(String[] arguments) {
        DataFolder folder = DataFolder.at(Path.of(arguments[0]));
        String lastDay = DemoWeek.lastDay(folder, Clock.systemUTC()).toString();
        Ledger ledger =
                Ledger.start(folder, Map.of("server.port", arguments[1], DemoWeek.SETTING, lastDay), Preview.class);
        Runtime.getRuntime().addShutdownHook(new Thread(ledger::close));
        System.out.println("The preview is at " + ledger.address());
    }

    @Bean
    TemplateEngine templatesFromSource() {
        TemplateEngine engine = TemplateEngine.create(
                new DirectoryCodeResolver(Path.of("src/main/jte")), Path.of("target/preview"), ContentType.Html);
        engine.setTrimControlStructures(true);
        return engine;
    }
}
