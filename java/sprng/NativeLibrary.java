package sprng;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Loads the native library that the jar carries. */
final class NativeLibrary {
    private static final String FILE = "libsprng_jni.so";

    private NativeLibrary() {}

    static void load() {
        try (InputStream packed = NativeLibrary.class.getResourceAsStream(FILE)) {
            if (packed == null) throw new IOException(FILE + " is not in the jar");
            // The loader needs a file, but not once it has mapped it.
            Path file = Files.createTempFile("sprng", ".so");
            try {
                Files.write(file, packed.readAllBytes());
                System.load(file.toAbsolutePath().toString());
            } finally {
                Files.delete(file);
            }
        } catch (IOException cause) {
            throw new UnsatisfiedLinkError("cannot unpack " + FILE + " into java.io.tmpdir: " + cause);
        }
    }
}
