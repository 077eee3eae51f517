//! The lock behind `@Synchronized`.

use core::fmt;
use core::marker::PhantomData;
use std::sync::{Arc, Condvar, Mutex, OnceLock, PoisonError};
use std::thread::{self, ThreadId};

use super::lock::lock;

/// A lock that the thread holding it may take again, and that a panic does not poison.
///
/// It guards no data of its own. A clone is a new lock, so that a type with one can be `Clone`.
#[derive(Default)]
pub struct Monitor {
    /// Shared with each guard, so that a `&mut self` method can hold the lock without borrowing it.
    state: OnceLock<Arc<State>>,
}

#[derive(Default)]
struct State {
    holder: Mutex<Holder>,
    released: Condvar,
}

#[derive(Default)]
struct Holder {
    thread: Option<ThreadId>,
    depth: usize,
    waiting: usize,
}

impl Monitor {
    /// A lock that nobody holds.
    #[must_use]
    #[inline]
    pub const fn new() -> Self {
        Self {
            state: OnceLock::new(),
        }
    }

    /// Waits until no other thread holds the lock, and holds it until the guard is dropped.
    #[inline]
    pub fn enter(&self) -> MonitorGuard {
        let state = Arc::clone(self.state.get_or_init(Arc::default));
        let me = Some(thread::current().id());
        let mut holder = lock(&state.holder);
        while holder.depth > 0 && holder.thread != me {
            holder.waiting += 1;
            holder = state
                .released
                .wait(holder)
                .unwrap_or_else(PoisonError::into_inner);
            holder.waiting -= 1;
        }
        holder.thread = me;
        holder.depth += 1;
        drop(holder);
        MonitorGuard {
            state,
            same_thread: PhantomData,
        }
    }
}

impl Clone for Monitor {
    #[inline]
    fn clone(&self) -> Self {
        Self::new()
    }
}

impl fmt::Debug for Monitor {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Monitor")
    }
}

/// Holds a [`Monitor`] until it is dropped.
#[must_use = "the lock is released at once if the guard is not kept"]
pub struct MonitorGuard {
    state: Arc<State>,
    same_thread: PhantomData<*const ()>,
}

impl Drop for MonitorGuard {
    #[inline]
    fn drop(&mut self) {
        let mut holder = lock(&self.state.holder);
        holder.depth -= 1;
        if holder.depth == 0 && holder.waiting > 0 {
            self.state.released.notify_one();
        }
    }
}

impl fmt::Debug for MonitorGuard {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("MonitorGuard")
    }
}
