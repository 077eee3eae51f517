//! Takes the values out of a builder.

/// Takes a builder, twice, and its fields; gives the items that finishing needs, and continues with
/// `builder`, `self`, the `bounds` under which it can finish, and `values: [{ cfg member name value }..]`.
/// In a dynamic builder a value may return early with an error.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_finish {
    (
        then: $then:tt, builder: $builder:tt,
        {
            name: $builder_name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, host: $host:tt,
            receiver: $receiver:tt, state: $state:tt
        },
        required: $required:tt, optional: [],
    ) => {
        $crate::__builder_finish! { @required $state $required $then $builder $this $host self [] bounds: [], }
    };
    (
        then: $then:tt, builder: $builder:tt,
        {
            name: $builder_name:tt, vis: $vis:tt, this: $this:tt, open: $open:tt, host: $host:tt,
            receiver: $receiver:tt, state: $state:tt
        },
        required: $required:tt, optional:
        [$(
            {
                { name: $name:tt, member: $member:tt, ty: $ty:tt, cfg: [$($cfg:tt)*], attrs: $attrs:tt }
                $outer:tt $input:tt [$($init:expr)?] $place:tt $marks:tt
            }
            $index:tt
        )*],
    ) => {
        $($crate::__builder_initial! { @define $this [$($cfg)*] [$host $outer $index [$($init)?]] })*
        $crate::__default_bounds! {
            then: [
                __builder_finish @required $state $required $then $builder $this $host self
                [
                    $(
                        {
                            [$($cfg)*] $member $name [
                                $crate::__builder_initial!([$host $outer $index [$($init)?]] self.$name)
                            ]
                        }
                    )*
                ]
            ],
            $this $([$($cfg)* $($init)?] $outer;)*
        }
    };

    // Dynamic.
    (
        @required []
        [$(
            {
                { name: $name:tt, member: $member:tt, ty: $ty:tt, cfg: $cfg:tt, attrs: $attrs:tt }
                $outer:tt $input:tt $init:tt $place:tt { [$need:ident $($else:tt)*] $($marks:tt)* }
            }
            $key:tt
        )*]
        [$next:ident $($state:tt)*] $builder:tt $this:tt $host:tt $self:ident [$($optional:tt)*] bounds: $bounds:tt,
    ) => {
        use $crate::__private::slot::Otherwise as _;

        $crate::$next! {
            $($state)*
            builder: $builder, self: $self, bounds: $bounds,
            values: [
                $({
                    $cfg $member $name
                    [match $crate::__private::slot::$need($self.$name).value() {
                        ::core::option::Option::Some(__value) => __value,
                        ::core::option::Option::None => return
                        $crate::__private::slot::missing(::core::stringify!($name)),
                    }]
                })*
                $($optional)*
            ],
        }
    };
    // Checked.
    (
        @required $checked:tt
        [$(
            {
                { name: $name:tt, member: $member:tt, ty: $ty:tt, cfg: [], attrs: $attrs:tt }
                $outer:tt $input:tt $init:tt $place:tt { [$need:ident $($else:tt)*] $($marks:tt)* }
            }
            { $get:tt $set:tt }
        )*]
        $($job:tt)*
    ) => {
        $crate::__builder_finish! { @checked [$([] $member $name $need $get [$outer] [__field::$name])*] $($job)* }
    };
    // A bound cannot have a `cfg`, so it is made of types that depend on one.
    (@required $checked:tt [$($row:tt $cell:tt)*] $($job:tt)*) => {
        $crate::__number! {
            then: [__builder_finish @conditional [$($row $cell)*] { $($job)* }], place: [], indices: [$($row)*]
        }
    };
    (
        @conditional
        [$(
            {
                {
                    name: $name:tt, member: $member:tt, ty: $ty:tt, cfg: [$(#[cfg($($predicate:tt)*)])*],
                    attrs: $attrs:tt
                }
                $outer:tt $input:tt $init:tt $place:tt { [$need:ident $($else:tt)*] $($marks:tt)* }
            }
            { $get:tt $set:tt }
        )*]
        { $then:tt $builder:tt $this:tt $host:tt $($job:tt)* } indices: [$($index:tt)*],
    ) => {
        $($crate::__builder_finish! { @slot $this $index $name $outer $(($($predicate)*))* })*
        $crate::__builder_finish! {
            @checked
            [$(
                [$(#[cfg($($predicate)*)])*] $member $name $need $get
                [<$host as $crate::__private::builder::Conditional<$index>>::Value]
                [<$host as $crate::__private::builder::Conditional<$index>>::Name]
            )*]
            $then $builder $this $host $($job)*
        }
    };
    (@slot $this:tt $index:tt $name:tt $outer:tt $(($($predicate:tt)*))*) => {
        $crate::__impl! {
            $this, attrs: [$(#[cfg($($predicate)*)])*], trait: [$crate::__private::builder::Conditional<$index>],
            bounds: [],
            { type Value = $outer; type Name = __field::$name; }
        }
        $crate::__builder_finish! { @absent $this $index $(($($predicate)*))* }
    };
    (@absent $this:tt $index:tt) => {};
    (@absent $this:tt $index:tt $(($predicate:meta $(,)?))+) => {
        $crate::__impl! {
            $this, attrs: [#[cfg(not(all($($predicate),+)))]], trait: [$crate::__private::builder::Conditional<$index>],
            bounds: [],
            { type Value = $crate::__private::builder::Absent; type Name = (); }
        }
    };

    (
        @checked [$([$($cfg:tt)*] $member:tt $name:tt $need:ident [$($get:tt)*] [$($value:tt)*] [$($marker:tt)*])*]
        [$next:ident $($state:tt)*] $builder:tt $this:tt $host:tt $self:ident [$($optional:tt)*]
        bounds: [$($bound:tt)*],
    ) => {
        /// A type for each required field, by which an error can name it.
        #[allow(non_camel_case_types)]
        mod __field {
            $($($cfg)* pub enum $name {})*
        }

        $crate::$next! {
            $($state)*
            builder: $builder, self: $self,
            bounds: [$($($value)*: $crate::__private::builder::$need<$($get)*, $($marker)*>,)* $($bound)*],
            values: [
                $({
                    [$($cfg)*] $member $name
                    [<$($value)* as $crate::__private::builder::$need<$($get)*, $($marker)*>>::value($self.$name)]
                })*
                $($optional)*
            ],
        }
    };
}

/// Takes `[host type number initialiser]` and a slot; gives its value or else the field's default.
/// With `@define` it gives the `impl` that holds the initialiser, in which `Self` means the host.
#[doc(hidden)]
#[macro_export]
macro_rules! __builder_initial {
    ([$host:tt $ty:tt $index:tt []] $slot:expr) => { $slot.unwrap_or_default() };
    ([$host:tt $ty:tt $index:tt $init:tt] $slot:expr) => {
        $slot.unwrap_or_else(<$host as $crate::__private::builder::Initial<$ty, $index>>::initial)
    };
    (@define $this:tt $cfg:tt [$host:tt $ty:tt $index:tt []]) => {};
    (@define $this:tt $cfg:tt [$host:tt $ty:tt $index:tt [$init:expr]]) => {
        $crate::__impl! {
            $this, attrs: $cfg, trait: [$crate::__private::builder::Initial<$ty, $index>], bounds: [], {
                #[inline]
                fn initial() -> $ty { $init }
            }
        }
    };
}
