package org.pitledger.service.log.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads a backup from front to back, which checks each part against its checksum. */
final class BackupFile implements AutoCloseable {
    private final ZipInputStream zip;

    BackupFile(Path file) throws IOException {
        this.zip = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    BackupManifest manifest() throws IOException {
        try {
            return JsonMapper.shared()
                    .readerFor(BackupManifest.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(small(BackupManifest.NAME));
        } catch (JacksonException e) {
            throw new IOException(BackupManifest.NAME + " cannot be read", e);
        }
    }

    Map<String, String> keys(BackupManifest manifest) throws IOException {
        Map<String, String> keys = new LinkedHashMap<>();
        for (String name : manifest.keys()) {
            if (!BackupManifest.isKey(name)) {
                throw new ZipException("it names a file that does not belong in a data folder");
            }
            keys.put(name, new String(small(BackupManifest.placeOfKey(name)), UTF_8));
        }
        return keys;
    }

    InputStream table(String name) throws IOException {
        return next(BackupManifest.placeOfTable(name));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private byte[] small(String name) throws IOException {
        byte[] bytes = next(name).readNBytes(BackupManifest.MAX_KEY_BYTES + 1);
        if (bytes.length > BackupManifest.MAX_KEY_BYTES) {
            throw new ZipException(name + " is too large");
        }
        return bytes;
    }

    private InputStream next(String name) throws IOException {
        ZipEntry entry;
        try {
            entry = zip.getNextEntry();
        } catch (IllegalArgumentException malformedName) {
            entry = null;
        }
        if (entry == null || !entry.getName().equals(name)) {
            throw new ZipException(name + " is missing");
        }
        return zip;
    }
}
