//! We are a guest: no trap, a small stack, and `fork`.
