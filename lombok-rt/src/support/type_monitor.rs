//! The lock that a type's `@Synchronized` functions without `self` share. An `impl` cannot hold a
//! static, so the locks are kept here by the type's name.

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
            .entry(core::any::type_name::<T>())
            .or_default(),
    );
    monitor.enter()
}
