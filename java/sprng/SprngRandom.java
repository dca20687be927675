package sprng;

import java.lang.ref.Cleaner;
import java.nio.charset.StandardCharsets;
import java.util.random.RandomGenerator;

/**
 * A stream of sprng-rs, with the numbers that C gets. It belongs to one thread at a time.
 *
 * <p>A bad argument or damaged bytes throw {@link IllegalArgumentException}, with the cause. Any use
 * after {@link #close} throws {@link IllegalStateException}.
 */
public final class SprngRandom implements RandomGenerator, AutoCloseable {
    private static final int DOUBLES = 0, FLOATS = 1, INTEGERS = 2, RAW = 3;
    private static final int NEXT = 3, STEP = 4;
    private static final int OUT_OF_MEMORY = 3;
    private static final Cleaner CLEANER = Cleaner.create();

    static {
        NativeLibrary.load();
    }

    private long handle;
    private final Cleaner.Cleanable cleanable;
    private final boolean hasWideDoubles;
    private Boolean isQuick;

    // A copy of the block that the library has made ahead, as sprng_inline.h reads it: where each
    // format's draws end, the next word or -1 if the copy is stale, and the words in a draw.
    private final int[] cursor = {0, 0, 0, -1, 0};
    private double[] doubles;
    private float[] floats;
    private int[] integers;

    /**
     * Opens stream {@code number} of {@code nstreams}. All three numbers are unsigned.
     *
     * @param generator a name such as {@code "philox4x32"} or {@code "ranlux:level=4"}
     * @param seed the same for all of a run's streams
     * @param number from 0
     * @param nstreams needed by SPRNG's six generators; for the others, 0 if it is not known
     */
    public SprngRandom(String generator, long seed, long number, long nstreams) {
        this(open(cText(generator), seed, number, nstreams));
    }

    /**
     * Opens stream 0 of 1.
     *
     * @param generator as for the other constructor
     * @param seed unsigned
     */
    public SprngRandom(String generator, long seed) {
        this(generator, seed, 0, 1);
    }

    private SprngRandom(long handle) {
        this.handle = handle;
        cleanable = CLEANER.register(this, () -> free(handle));
        hasWideDoubles = bitsInDouble(handle) > 32;
    }

    private static byte[] cText(String text) {
        if (text.indexOf('\0') >= 0) throw new IllegalArgumentException("the name holds a NUL");
        return (text + '\0').getBytes(StandardCharsets.UTF_8);
    }

    /** Called by the native methods, with a status of {@code sprng_stream.h}. */
    private static void fail(int status, byte[] cause) {
        String message = new String(cause, StandardCharsets.UTF_8);
        if (status == OUT_OF_MEMORY) throw new OutOfMemoryError(message);
        if (status > OUT_OF_MEMORY) throw new IllegalStateException(message);
        throw new IllegalArgumentException(message);
    }

    /** The number of {@code sprng_next_f64}. */
    @Override
    public double nextDouble() {
        return isReady(DOUBLES) ? doubles[take()] : draw(DOUBLES);
    }

    /** The number of {@code sprng_next_f32}. */
    @Override
    public float nextFloat() {
        return isReady(FLOATS) ? floats[take()] : (float) draw(FLOATS);
    }

    /**
     * The number of {@code sprng_next_i32} and of {@code isprng}.
     *
     * @return an integer in [0, 2^31)
     */
    public int nextInt31() {
        return isReady(INTEGERS) ? integers[take()] : (int) draw(INTEGERS);
    }

    /** The bits of {@code sprng_next_u32}. */
    @Override
    public int nextInt() {
        if (hasWideDoubles) return (int) (long) (nextDouble() * 0x1p32);
        return (int) (nextDouble() * 0x1p16) << 16 | (int) (nextDouble() * 0x1p16);
    }

    /** The bits of {@code sprng_next_u64}: two of {@link #nextInt()}, the low one first. */
    @Override
    public long nextLong() {
        return Integer.toUnsignedLong(nextInt()) | (long) nextInt() << 32;
    }

    private boolean isReady(int format) {
        return cursor[NEXT] >= 0 && cursor[NEXT] < cursor[format];
    }

    private int take() {
        int index = cursor[NEXT];
        cursor[NEXT] = index + cursor[STEP];
        return index;
    }

    private synchronized double draw(int format) {
        if (doubles == null) {
            // A stream that draws a few numbers has no block, and stays small.
            if (!hasBlock(settled())) return drawOne(handle, format);
            floats = new float[256];
            integers = new int[256];
            doubles = new double[256];
        }
        return drawAndCopy(live(), format, cursor, doubles, floats, integers);
    }

    private long live() {
        if (handle == 0) throw new IllegalStateException("the stream is closed");
        return handle;
    }

    /** The handle, once the library knows of the draws that were taken from the copy. */
    private long settled() {
        if (cursor[NEXT] >= 0) setNext(live(), cursor[NEXT]);
        cursor[NEXT] = -1;
        return live();
    }

    /** A fill in place holds up the collector, so it must be brief. A short one may allocate. */
    private void fillArray(int format, Object out, int length) {
        long stream = settled();
        boolean suits = length >= 64 && length <= 1 << 20;
        if (suits && isQuick == null) isQuick = isQuick(stream);
        if (suits && isQuick) fillInPlace(stream, format, out, length);
        else fillByCopying(stream, format, out, length);
    }

    /**
     * The same as {@link #nextDouble()} for each element.
     *
     * @param out the array to fill
     */
    public synchronized void fill(double[] out) {
        fillArray(DOUBLES, out, out.length);
    }

    /**
     * The same as {@link #nextFloat()} for each element.
     *
     * @param out the array to fill
     */
    public synchronized void fill(float[] out) {
        fillArray(FLOATS, out, out.length);
    }

    /**
     * The same as {@link #nextInt31()} for each element.
     *
     * @param out the array to fill
     */
    public synchronized void fill(int[] out) {
        fillArray(INTEGERS, out, out.length);
    }

    /**
     * The same as {@link #nextInt()} for each element.
     *
     * @param out the array to fill
     */
    public synchronized void fillBits(int[] out) {
        for (int i = 0; i < out.length; i++) out[i] = nextInt();
    }

    /**
     * The same as {@link #nextLong()} for each element.
     *
     * @param out the array to fill
     */
    public synchronized void fillBits(long[] out) {
        for (int i = 0; i < out.length; i++) out[i] = nextLong();
    }

    /**
     * The generator's native words, which may have as few as 24 bits.
     *
     * @param out the array to fill
     */
    public synchronized void fillRaw(long[] out) {
        fillArray(RAW, out, out.length);
    }

    /**
     * Discards draws, in O(log n).
     *
     * @param count not negative
     */
    public synchronized void skip(long count) {
        move(settled(), false, count);
    }

    /**
     * Goes to the stream's start plus this many strides.
     *
     * @param history not negative
     */
    public synchronized void seekHistory(long history) {
        move(settled(), true, history);
    }

    /**
     * Makes new streams, which depend on who this one is and not on its draws.
     *
     * @param count not negative
     * @return the children, each to be closed
     */
    public synchronized SprngRandom[] spawn(int count) {
        if (count < 0) throw new IllegalArgumentException("cannot spawn " + count + " streams");
        SprngRandom[] children = new SprngRandom[count];
        long[] handles = new long[count];
        spawnInto(settled(), handles, count);
        for (int i = 0; i < count; i++) children[i] = new SprngRandom(handles[i]);
        return children;
    }

    /**
     * Saves the stream, as {@code sprng_pack} does.
     *
     * @return portable, checksummed bytes
     */
    public synchronized byte[] pack() {
        return packed(settled());
    }

    /**
     * Continues a packed stream.
     *
     * @param bytes in this library's format, or any of SPRNG's
     * @return a new stream
     */
    public static SprngRandom unpack(byte[] bytes) {
        return new SprngRandom(unpacked(bytes, bytes.length));
    }

    /** Frees the stream. Closing again does nothing. */
    @Override
    public synchronized void close() {
        handle = 0;
        cursor[NEXT] = -1;
        cleanable.clean();
    }

    private static native long open(byte[] generator, long seed, long number, long nstreams);

    private static native void free(long handle);

    private static native int bitsInDouble(long handle);

    private static native boolean hasBlock(long handle);

    private static native void setNext(long handle, int next);

    private static native double drawOne(long handle, int format);

    private static native double drawAndCopy(
            long handle, int format, int[] cursor, double[] doubles, float[] floats, int[] integers);

    private static native boolean isQuick(long handle);

    private static native void fillInPlace(long handle, int format, Object out, int length);

    private static native void fillByCopying(long handle, int format, Object out, int length);

    private static native void move(long handle, boolean toHistory, long count);

    private static native void spawnInto(long handle, long[] children, int count);

    private static native byte[] packed(long handle);

    private static native long unpacked(byte[] bytes, int length);
}
