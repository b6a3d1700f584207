package org.pitledger.service.app.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitledger.service.platform.storage.StartFailure;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags of every command that serves. */
final class ServiceOptions {

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 takes a free one. Default: 8080.")
    int port = 8080;

    @Option(
            names = "--address",
            paramLabel = "ADDRESS",
            description = "The address to listen on; 0.0.0.0 is all of them. Default: 127.0.0.1.")
    String address = System.getenv().getOrDefault("SERVER_ADDRESS", "127.0.0.1");

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            converter = Zone.class,
            description = "The property's time zone, recorded at the first start. Default: America/Los_Angeles.")
    @Nullable
    ZoneId zone;

    @Option(
            names = "--day-starts",
            paramLabel = "HH:MM",
            converter = WallClock.class,
            description = "When a gaming day starts, recorded at the first start. Default: 06:00.")
    @Nullable
    LocalTime dayStarts;

    /** Fails at once if the port is taken, rather than after the database has started. */
    Map<String, Object> settings() {
        requireFreePort();
        Map<String, Object> settings = new HashMap<>(Map.of("server.port", port, "server.address", address));
        if (zone != null) {
            settings.put("pitledger.zone", zone.getId());
        }
        if (dayStarts != null) {
            settings.put("pitledger.day-starts", dayStarts.toString());
        }
        return settings;
    }

    private void requireFreePort() {
        try {
            new ServerSocket(port, 1, ownAddress()).close();
        } catch (IllegalArgumentException e) {
            throw new StartFailure("There is no port %d; give --port a number from 0 to 65535.".formatted(port), e);
        } catch (IOException e) {
            String reason =
                    String.valueOf(e.getMessage()).contains("denied") ? "closed to this user" : "already in use";
            throw StartFailure.temporary("Port %d is %s; choose another with --port.".formatted(port, reason), e);
        }
    }

    private InetAddress ownAddress() {
        String hint = "This machine has no address %s; give --address one of its own, or 0.0.0.0.".formatted(address);
        try {
            InetAddress own = InetAddress.getByName(address);
            new ServerSocket(0, 1, own).close();
            return own;
        } catch (IOException e) {
            // At boot, the address may be yet to come.
            throw StartFailure.temporary(hint, e);
        }
    }

    static final class Zone implements ITypeConverter<ZoneId> {
        @Override
        public ZoneId convert(String text) {
            try {
                return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                        .filter(text::equalsIgnoreCase)
                        .findAny()
                        .orElse(text));
            } catch (DateTimeException e) {
                throw new TypeConversionException(
                        "\"" + text + "\" is not a time zone; name one such as America/Los_Angeles");
            }
        }
    }

    static final class WallClock implements ITypeConverter<LocalTime> {
        @Override
        public LocalTime convert(String text) {
            try {
                return LocalTime.parse(
                        text, DateTimeFormatter.ofPattern("H:mm").withResolverStyle(ResolverStyle.STRICT));
            } catch (DateTimeException e) {
                throw new TypeConversionException("\"" + text + "\" is not a time of day; write one such as 06:00");
            }
        }
    }
}
