import java.util.Arrays;
import java.util.random.RandomGenerator;
import sprng.SprngRandom;

/** The jar's one class. */
public final class Released {
    private Released() {}

    private static void use(SprngRandom rng) {
        RandomGenerator generic = rng;
        long digest = 0;
        for (int i = 0; i < 300; i++) {
            digest = 31 * digest + Double.doubleToLongBits(generic.nextDouble());
            digest = 31 * digest + Float.floatToIntBits(generic.nextFloat());
            digest = 31 * digest + generic.nextInt() + generic.nextLong() + rng.nextInt31();
        }
        double[] doubles = new double[3000];
        float[] floats = new float[100];
        int[] integers = new int[3];
        long[] words = new long[100];
        rng.fill(doubles);
        rng.fill(floats);
        rng.fill(integers);
        rng.fillRaw(words);
        System.out.println(digest + " " + Arrays.hashCode(doubles) + " " + Arrays.hashCode(floats) + " "
                + Arrays.toString(integers) + " " + Arrays.hashCode(words));
        rng.seekHistory(3);
        rng.skip(5);
        try (SprngRandom copy = SprngRandom.unpack(rng.pack()); SprngRandom child = rng.spawn(2)[1]) {
            System.out.println(copy.nextInt31() + " " + child.nextInt31());
        }
    }

    public static void main(String[] arguments) {
        try (SprngRandom rng = new SprngRandom("philox4x32", 43, 3, 8)) {
            use(rng);
        }
        SprngRandom rng = new SprngRandom("ranlux24", 43);
        use(rng);
        rng.close();
        try {
            rng.nextDouble();
        } catch (IllegalStateException closed) {
            System.out.println("closed");
        }
        try {
            new SprngRandom("none", 1).close();
        } catch (IllegalArgumentException unknown) {
            System.out.println(unknown.getMessage().contains("none"));
        }
    }
}
