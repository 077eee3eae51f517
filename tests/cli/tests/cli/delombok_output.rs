//! What `delombok` writes.
