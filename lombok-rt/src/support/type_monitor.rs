//! The lock that a type's `@Synchronized` functions without `self` share. An `impl` cannot hold a
//! static, so the locks are kept here by the type's name.

use alloc::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use super::lock::lock;
use super::monitor::{Monitor, MonitorGuard};

static MONITORS: Mutex<BTreeMap<&str, Arc<Monitor>>> = Mutex::new(BTreeMap::new());

pub fn enter<T: ?Sized>() -> MonitorGuard {
    let monitor = Arc::clone(
        lock(&MONITORS)
            .entry(core::any::type_name::<T>())
            .or_default(),
    );
    monitor.enter()
}
