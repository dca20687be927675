import java.util.Random;

/** Prints, for each seed, draws of java.util.Random: an int as unsigned, then a double. */
public final class Peer {
    private Peer() {}

    public static void main(String[] seeds) {
        for (String seed : seeds) {
            Random random = new Random(Long.parseUnsignedLong(seed));
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < 300; i++) {
                line.append(Integer.toUnsignedString(random.nextInt())).append(' ');
                line.append(random.nextDouble()).append(' ');
            }
            System.out.println(line);
        }
    }
}
