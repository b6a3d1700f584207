package org.pitledger.service;

import java.io.FileNotFoundException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.pitledger.service.platform.storage.DataFolder;
import org.pitledger.service.platform.storage.Database;
import org.pitledger.service.platform.storage.EmbeddedPostgres;
import org.pitledger.service.platform.storage.FullDisk;
import org.pitledger.service.platform.storage.StartFailure;
import org.pitledger.service.recording.kafka.KafkaSettings;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.web.util.UriComponentsBuilder;

/** A running service and its database. */
public final class Ledger implements AutoCloseable {

    private final ConfigurableApplicationContext context;
    private final Database database;

    private Ledger(ConfigurableApplicationContext context) {
        this.context = context;
        this.database = context.getBean(Database.class);
    }

    /**
     * Starts a ledger, or throws a {@link StartFailure} and leaves nothing running.
     *
     * @param settings Spring properties that win over the environment's
     * @param additions further beans' classes
     */
    public static Ledger start(DataFolder folder, Map<String, Object> settings, Class<?>... additions) {
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("launch", settings));
        if (folder.isTrial()) {
            environment.getPropertySources().addFirst(new MapPropertySource("trial", trialSettings(folder)));
        }
        SpringApplication application = new SpringApplication(LedgerApplication.class);
        application.addPrimarySources(List.of(additions));
        application.setEnvironment(environment);
        // Not the working folder: another program's application.properties may lie there.
        application.setDefaultProperties(Map.of(
                "spring.config.location", "classpath:/ledger.properties",
                "management.health.diskspace.path", folder.path().toFile(),
                "management.metrics.system.diskspace.paths[0]", folder.path().toFile()));
        application.setRegisterShutdownHook(false);
        application.setLogStartupInfo(false);
        AtomicReference<Database> opened = new AtomicReference<>();
        application.addInitializers((GenericApplicationContext context) -> {
            Database database = Database.open(context.getEnvironment(), folder);
            opened.set(database);
            context.getBeanFactory().registerSingleton("database", database);
            context.getBeanFactory().registerSingleton("dataFolder", folder);
        });
        try {
            return new Ledger(application.run());
        } catch (RuntimeException e) {
            Database database = opened.get();
            if (database != null) {
                database.close();
            }
            throw explained(e, folder);
        }
    }

    public URI address() {
        ServerProperties server = context.getBean(ServerProperties.class);
        InetAddress address = server.getAddress();
        return UriComponentsBuilder.newInstance()
                .scheme(Ssl.isEnabled(server.getSsl()) ? "https" : "http")
                .host(address == null || address.isAnyLocalAddress() ? "127.0.0.1" : host(address))
                .port(context.getEnvironment().getRequiredProperty("local.server.port"))
                .build()
                .toUri();
    }

    public BeanFactory beans() {
        return context;
    }

    /** Lets requests in flight finish, then stops the service and its database. */
    @Override
    public void close() {
        try (database) {
            context.close();
        }
    }

    private static String host(InetAddress address) {
        return address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
    }

    /** Whatever the environment names, a trial takes no real ledger's events, and prefers its own database. */
    private static Map<String, Object> trialSettings(DataFolder folder) {
        return EmbeddedPostgres.isIn(folder.path())
                ? Map.of(KafkaSettings.SERVERS, "", "spring.datasource.url", "")
                : Map.of(KafkaSettings.SERVERS, "");
    }

    private static StartFailure explained(RuntimeException failure, DataFolder folder) {
        boolean badSetting = false;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StartFailure plain) {
                return plain;
            }
            badSetting |= cause instanceof BindException || cause instanceof FileNotFoundException;
        }
        String sentence = "The ledger did not start: " + NestedExceptionUtils.getMostSpecificCause(failure);
        return badSetting
                ? new StartFailure(sentence, failure)
                : FullDisk.behind(failure, folder.path()).orElseGet(() -> StartFailure.temporary(sentence, failure));
    }
}
