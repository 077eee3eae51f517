//! Snapshots of the API alone.
