package antrace.tuner.cli;

import antrace.core.collect.Lists;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes the wheel of the Python package, with the tuner in it. The build runs this class with the checkout's folder and the version. */
final class WheelBuilder {

    private final Map<String, byte[]> files = new TreeMap<>();

    private WheelBuilder() {}

    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path root = Path.of(arguments[0]);
        Path built = root.resolve("tuner/target");
        String version = arguments[1].replace("-SNAPSHOT", ".dev0");
        String info = "antrace-" + version + ".dist-info/";
        WheelBuilder wheel = new WheelBuilder();
        wheel.add("antrace/", root.resolve("python/antrace"), "[^/]+\\.(?:py|typed)");
        wheel.add("antrace/_tuner/bin/", root.resolve("bin"), "tuner(?:\\.cmd)?");
        wheel.add(
                "antrace/_tuner/",
                built,
                "tuner\\.jar|lib/[^/]+\\.jar|lib/org/sqlite/native/Linux/(?:x86_64|aarch64)/.*|lib/com/sun/jna/linux-.*");
        wheel.add(info, root, "LICENSE|THIRD-PARTY\\.md");
        wheel.add(
                info + "METADATA",
                "Metadata-Version: 2.1\nName: antrace\nVersion: " + version
                        + "\nSummary: Tunes the parameters of stochastic solvers. Needs Java 17 or newer.\nLicense: Apache-2.0\nRequires-Python: >=3.10\n");
        wheel.add(info + "WHEEL", "Wheel-Version: 1.0\nGenerator: antrace\nRoot-Is-Purelib: true\nTag: py3-none-any\n");
        wheel.add(info + "entry_points.txt", "[console_scripts]\ntuner = antrace.__main__:main\n");
        wheel.add(info + "RECORD", wheel.record() + info + "RECORD,,\n");
        wheel.write(built.resolve("antrace-" + version + "-py3-none-any.whl"));
    }

    /** Adds the files below a folder whose paths from there match. */
    private void add(String prefix, Path folder, String pattern) throws IOException {
        try (Stream<Path> all = Files.walk(folder, pattern.contains("/") ? Integer.MAX_VALUE : 1)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
                if (name.matches(pattern)) {
                    files.put(prefix + name, Files.readAllBytes(file));
                }
            }
        }
    }

    private void add(String name, String text) {
        files.put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private String record() throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        return Lists.join(
                "",
                files.entrySet(),
                file -> file.getKey() + ",sha256="
                        + Base64.getUrlEncoder().withoutPadding().encodeToString(digest.digest(file.getValue())) + ","
                        + file.getValue().length + "\n");
    }

    private void write(Path wheel) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(wheel)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
    }
}
