//! `@Synchronized`, `@Locked`, `@Locked.Read` and `@Locked.Write`.

/// Takes the lock annotations of a function; says that they need std.
#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __locks {
    (synchronized: [], locked: [], read: [], write: [], of: $of:tt) => {};
    (synchronized: $monitor:tt, locked: $lock:tt, read: $read:tt, write: $write:tt, of: { $place:tt $($of:tt)* }) => {
        $crate::__error! { $place "`@Synchronized` and `@Locked` need the feature `std` of `lombok-rt`" }
    };
}

/// Takes the lock annotations of a function; gives the statements that take the locks.
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __locks {
    (
        synchronized: [$($monitor:tt)?], locked: [$($lock:tt)?], read: [$($read:tt)?], write: [$($write:tt)?],
        of: $of:tt
    ) => {
        $crate::__locks! { @once $of $($lock)? $($read)? $($write)? }
        $($crate::__locks! { @take [Synchronized] enter $monitor $of })?
        $($crate::__locks! { @take [Locked] lock $lock $of })?
        $($crate::__locks! { @take [Locked Read] read $read $of })?
        $($crate::__locks! { @take [Locked Write] write $write $of })?
    };
    (@once $of:tt $($only:tt)?) => {};
    (@once { $place:tt $($of:tt)* } $($several:tt)*) => {
        $crate::__error! { $place [Locked] ", `@Locked.Read` and `@Locked.Write` conflict; keep one" }
    };

    (@take $annotation:tt $how:ident $options:tt { $place:tt $owner:tt [async] $receiver:tt }) => {
        $crate::__error! {
            $place $annotation " would hold a blocking lock across `.await`; use an async lock in the body instead"
        }
    };
    (
        @take $annotation:tt $how:ident ($(guard = $guard:ident)?)
        { $place:tt $owner:tt [] [$self:ident $($receiver:tt)*] }
    ) => {
        $crate::__locks! { @hold $how [$($guard)?] $self.lock }
    };
    (
        @take $annotation:tt $how:ident ($field:tt $(, guard = $guard:ident)? $(,)?)
        { $place:tt $owner:tt [] [$self:ident $($receiver:tt)*] }
    ) => {
        $crate::__locks! { @hold $how [$($guard)?] $self.$field }
    };
    (@take $annotation:tt enter () { $place:tt [] [] [] }) => {
        let __held = {
            static __MONITOR: $crate::Monitor = $crate::Monitor::new();
            __MONITOR.enter()
        };
    };
    (@take $annotation:tt enter () { $place:tt $owner:tt [] [] }) => {
        let __held = $crate::__private::type_monitor::enter::<Self>();
    };
    (
        @take $annotation:tt $how:ident ($($static:ident)::+ $(, guard = $guard:ident)? $(,)?)
        { $place:tt $owner:tt [] $receiver:tt }
    ) => {
        $crate::__locks! { @hold $how [$($guard)?] $($static)::+ }
    };
    (@take $annotation:tt $how:ident $options:tt { $place:tt $($of:tt)* }) => {
        $crate::__error! {
            $place $annotation " wants the name of a field, or of a static in a function that has no `self`"
        }
    };

    (@hold enter [$($guard:ident)?] $lock:expr) => {
        let __held = $crate::Monitor::enter(&$lock);
        $(let $guard = __held;)?
    };
    (@hold $how:ident [] $lock:expr) => { let __held = $crate::__private::lock::$how(&$lock); };
    (@hold read [$guard:ident] $lock:expr) => { let $guard = $crate::__private::lock::read(&$lock); };
    (@hold $how:ident [$guard:ident] $lock:expr) => { let mut $guard = $crate::__private::lock::$how(&$lock); };
}
