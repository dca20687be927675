import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.random.RandomGenerator;
import sprng.SprngRandom;

/** For each name, prints a line of mixed draws. For each packed stream, prints three integers. */
public final class Binding {
    private Binding() {}

    private static void refuses(Class<? extends RuntimeException> kind, String cause, Runnable call) {
        try {
            call.run();
        } catch (RuntimeException failure) {
            if (kind.isInstance(failure) && failure.getMessage().contains(cause)) return;
            throw failure;
        }
        throw new AssertionError("not refused: " + cause);
    }

    private static List<Object> mixedDraws(SprngRandom rng) {
        List<Object> drawn = new ArrayList<>();
        RandomGenerator generic = rng;
        for (int i = 0; i < 1500; i++) {
            drawn.add(Double.doubleToLongBits(generic.nextDouble()));
            if (i % 2 == 0) drawn.add(Float.floatToIntBits(generic.nextFloat()));
            if (i % 3 == 0) drawn.add(rng.nextInt31());
            if (i % 21 == 0) drawn.add(generic.nextLong());
            if (i % 21 == 7) {
                long[] whole = new long[1];
                rng.fillBits(whole);
                drawn.add(whole[0]);
            }
            if (i % 21 == 14) {
                int[] halves = new int[2];
                rng.fillBits(halves);
                drawn.add(Integer.toUnsignedLong(halves[0]) | (long) halves[1] << 32);
            }
            if (i % 400 != 399) continue;
            double[] doubles = new double[300];
            float[] floats = new float[3];
            int[] integers = new int[3];
            long[] words = new long[1];
            rng.fill(doubles);
            rng.fill(floats);
            rng.fill(integers);
            rng.fillRaw(words);
            rng.skip(5);
            drawn.addAll(List.of(Double.doubleToLongBits(doubles[299]), Float.floatToIntBits(floats[2]), integers[2], words[0]));
        }
        try (SprngRandom copy = SprngRandom.unpack(rng.pack()); SprngRandom child = rng.spawn(1)[0]) {
            drawn.addAll(List.of(copy.nextInt31(), child.nextInt31()));
        }
        rng.seekHistory(3);
        drawn.add(rng.nextInt31());
        return drawn;
    }

    private static void failures() {
        SprngRandom rng = new SprngRandom("mcnp2", 1);
        refuses(IllegalArgumentException.class, "nearest is lcg64", () -> new SprngRandom("lgc64", 1));
        // A character outside the first plane has different bytes in the JVM's own UTF-8.
        for (String name : List.of("lcg\uD83C\uDFB2", "lcg\u00E9\u4E71"))
            refuses(IllegalArgumentException.class, name, () -> new SprngRandom(name, 1));
        refuses(IllegalArgumentException.class, "truncated", () -> SprngRandom.unpack(new byte[0]));
        refuses(IllegalArgumentException.class, "period", () -> rng.spawn(1));
        refuses(IllegalArgumentException.class, "negative", () -> rng.skip(-1));
        for (int i = 0; i < 300; i++) rng.nextDouble();
        rng.close();
        rng.close();
        for (Runnable use : List.<Runnable>of(rng::nextDouble, rng::nextInt, rng::pack, () -> rng.fill(new int[1])))
            refuses(IllegalStateException.class, "closed", use);
    }

    /** A fill is made in place, or copied in pieces. */
    private static void longFills(String name) {
        try (SprngRandom rng = new SprngRandom(name, 1); SprngRandom twin = new SprngRandom(name, 1)) {
            for (int length : new int[] {0, 63, 1023, 1024, 1025, 5000}) {
                double[] doubles = new double[length];
                float[] floats = new float[length];
                int[] integers = new int[length];
                long[] words = new long[length], word = new long[1];
                rng.fill(doubles);
                rng.fill(floats);
                rng.fill(integers);
                rng.fillRaw(words);
                boolean agree = rng.spawn(0).length == 0;
                for (double each : doubles) agree &= each == twin.nextDouble();
                for (float each : floats) agree &= each == twin.nextFloat();
                for (int each : integers) agree &= each == twin.nextInt31();
                for (long each : words) {
                    twin.fillRaw(word);
                    agree &= each == word[0];
                }
                if (!agree) throw new AssertionError("a fill of " + length);
            }
        }
    }

    public static void main(String[] arguments) {
        failures();
        longFills("philox4x32");
        longFills("ranlux24");
        for (String argument : arguments) {
            boolean isPacked = argument.length() > 50;
            try (SprngRandom rng = isPacked ? SprngRandom.unpack(HexFormat.of().parseHex(argument)) : new SprngRandom(argument, 43, 3, 8)) {
                System.out.println(isPacked ? List.of(rng.nextInt31(), rng.nextInt31(), rng.nextInt31()) : mixedDraws(rng));
            }
        }
    }
}
