// The features that need std.

runtime::lombok! {
    /// An error.
    @StandardException pub struct Failure;

    /// Collections and locks.
    @Data @Builder
    pub struct Store {
        @Singular(tag, clear = clear_tags) @Into tags: ::std::vec::Vec<::std::string::String>,
        @Singular(price, map) prices: ::std::collections::HashMap<u8, f64>,
        @Into @Getter(as_deref) note: ::core::option::Option<::std::string::String>,
        @Transient lock: runtime::Monitor,
        @Transient mutex: ::std::sync::Mutex<()>,
        @Transient table: ::std::sync::RwLock<()>,
    }

    impl Store {
        /// Holds the monitor.
        @Synchronized pub fn size(&self) -> usize { self.tags.len() }
        /// Holds the type's monitor.
        @Synchronized pub fn shared() {}
        /// Holds the mutex.
        @Locked(mutex) pub fn locked(&self) {}
        /// Holds the lock to read.
        @Locked.Read(table) pub fn read(&self) {}
        /// Holds the lock to write.
        @Locked.Write(table) pub fn write(&self) {}
    }

    /// Holds its own monitor.
    @Synchronized pub fn alone() {}
}
