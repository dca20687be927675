//! Damaged and crafted checkpoints, and file systems that refuse.
