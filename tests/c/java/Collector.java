import sprng.SprngRandom;

/** The collector can run while another thread is in a long native call. */
public final class Collector {
    private Collector() {}

    private static boolean isIn(Thread thread, String method) {
        StackTraceElement[] frames = thread.getStackTrace();
        return frames.length > 0 && frames[0].getMethodName().equals(method);
    }

    private static long collections() {
        return java.lang.management.ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(collector -> collector.getCollectionCount()).sum();
    }

    /** Inside a critical region, a collection waits for the call's end, or is dropped. */
    private static void collectsDuring(String method, Runnable call) throws InterruptedException {
        for (int attempt = 0; attempt < 20; attempt++) {
            Thread caller = new Thread(call);
            caller.start();
            int collected = 0;
            // One could slip in at each end of the call.
            while (collected < 5 && caller.isAlive()) {
                if (!isIn(caller, method)) continue;
                long before = collections();
                System.gc();
                if (collections() > before && isIn(caller, method)) collected++;
            }
            caller.join();
            if (collected == 5) return;
        }
        throw new AssertionError("no collection during " + method);
    }

    public static void main(String[] arguments) throws InterruptedException {
        double[] many = new double[1_000_000];
        collectsDuring("spawnInto", () -> {
            try (SprngRandom rng = new SprngRandom("lfg", 1)) {
                for (SprngRandom child : rng.spawn(5000)) child.close();
            }
        });
        collectsDuring("fillByCopying", () -> {
            try (SprngRandom rng = new SprngRandom("ranlux48", 1)) {
                rng.fill(many);
            }
        });
    }
}
