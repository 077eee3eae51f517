//! The lock that a type's `@Synchronized` functions without `self` share. An `impl` cannot hold a
//! static, so the locks are kept here by the type's name, without its arguments.

use alloc::collections::BTreeMap;
use core::mem::ManuallyDrop;
use std::sync::{Arc, Mutex};

use super::lock::lock;
use super::monitor::{Monitor, MonitorGuard};

// A static is never dropped, but without `ManuallyDrop` the code to drop it is compiled all the same.
static MONITORS: ManuallyDrop<Mutex<BTreeMap<&str, Arc<Monitor>>>> =
    ManuallyDrop::new(Mutex::new(BTreeMap::new()));

pub fn enter<T: ?Sized>() -> MonitorGuard {
    let monitor = Arc::clone(
        lock(&MONITORS)
            .entry(family(core::any::type_name::<T>()))
            .or_default(),
    );
    monitor.enter()
}

/// What the names of a generic type have in common. The path before the last segment may have arguments too,
/// which belong to the function in which the type is declared.
#[inline]
fn family(name: &str) -> &str {
    let bytes = name.as_bytes();
    if let [b'[' | b'(', ..] = bytes {
        return &name[..1];
    }
    let mut depth = 0_usize;
    for (index, byte) in bytes.iter().enumerate().rev() {
        // In `->`, and in a `char` such as `'<'`, it is no bracket.
        let around = (bytes[..index].last(), bytes.get(index + 1));
        let is_text = matches!(around, (Some(b'-'), _) | (Some(b'\''), Some(b'\'')));
        match byte {
            b'>' if !is_text => depth += 1,
            b'<' if !is_text && depth == 1 => return &name[..index],
            b'<' if !is_text => depth = depth.saturating_sub(1),
            _ if depth == 0 => break,
            _ => {}
        }
    }
    name
}
