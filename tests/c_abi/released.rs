//! Programs and checkpoints of each release, which later changes do not edit.
