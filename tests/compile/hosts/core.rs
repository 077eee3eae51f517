// Every feature that needs no allocator. Its own paths are absolute, for the host that has no prelude.

runtime::lombok! {
    /// A struct with most things.
    @Data @With @WithBy @NoArgsConstructor(name = empty) @FieldNameConstants(as_enum = UserField) @Log
    @Builder(name = UserBuilder, to_builder, derive(Clone, Debug)) @EqualsAndHashCode(ord) @ToString(method(id))
    pub struct User<'a, T = u8, const N: usize = 2> {
        /// Documented.
        @Final @Getter(copy) @EqualsAndHashCode.Include(key = |id| id / 2) id: u64,
        @Getter(deref) @ToString.Include(name = "who", rank = 1, with = str::len) name: &'a str,
        @Setter(name = set_age) @Accessors(chain) @With(name = with_age) @Into age: u32 = 18,
        @Getter(as_ref, mut = extra_mut) @Into extra: ::core::option::Option<T>,
        @NonNull @ToString.Mask score: ::core::option::Option<f32> = ::core::option::Option::Some(0.0),
        @Builder.Default @ToString.Exclude @FieldNameConstants.Exclude @Getter(clone) seen: u8,
        @Builder.Exclude @EqualsAndHashCode.Exclude grid: [u8; N] = [0; N],
        @Builder.Setter(name = kind) r#type: char,
        @Transient hits: ::core::cell::Cell<u8>,
        @Getter(lazy = |user| user.age * 2) double: ::core::cell::OnceCell<u32>,
        #[cfg(any())] gone: NoSuchType,
    }

    /// A struct that mentions itself.
    @Value @Setter @Builder(dynamic) @FieldDefaults(level = pub(crate))
    @Validate(|node| if node.depth > 0 { ::core::result::Result::Ok(()) } else { ::core::result::Result::Err(Refused) }, error = Refused)
    #[derive(::core::clone::Clone, ::core::marker::Copy)]
    pub struct Node<'a> {
        @NonFinal depth: u8 = Self::DEPTH,
        @PackagePrivate @Getter(copy) parent: ::core::option::Option<&'a Self>,
    }

    /// Why a node was refused.
    @ToString #[derive(::core::clone::Clone, ::core::marker::Copy)]
    pub struct Refused;

    impl ::core::convert::From<runtime::MissingField> for Refused {
        fn from(_: runtime::MissingField) -> Self { Self }
    }

    impl Node<'_> {
        const DEPTH: u8 = 1;
    }

    /// A child.
    @SuperBuilder @ToString(call_super) @EqualsAndHashCode(call_super)
    pub struct Admin<'a> { @Super(deref) user: User<'a> }

    /// A tuple.
    @Value #[derive(::core::clone::Clone, ::core::marker::Copy)]
    pub struct Pair(@Getter(name = left) u8, @WithBy(name = map_right) @Delegate u8);

    /// An enum.
    @ToString @EqualsAndHashCode(ord) @Constants(code: u8) @Log
    #[derive(::core::clone::Clone, ::core::marker::Copy)]
    pub enum Shape {
        /// Unit.
        @Values(0) Empty,
        /// Named.
        @Values(1) Circle { /** Its size. */ radius: f64 },
        /// Tuple.
        @Values(2) Line(u8, @ToString.Mask u8),
    }

    /// A namespace.
    @UtilityClass #[derive(::core::fmt::Debug, ::core::clone::Clone, ::core::marker::Copy)]
    pub struct Maths;

    impl Maths {
        /// A method with a builder.
        @Builder
        pub fn sum(a: u8, b: u8 = 1, c: u8 = 0, d: u8 = 0, e: u8 = 0, f: u8 = 0, g: u8 = 0, h: u8 = 0) -> u8 {
            a + b + c + d + e + f + g + h
        }
    }

    /// A function with a builder.
    @Builder @SneakyThrows
    pub fn parse<'a>(text: &'a str, @Into fallback: u32 = 0) -> u32 {
        if text.is_empty() { return fallback; }
        text.parse()?
    }

    /// An extension.
    @ExtensionMethod(name = StrExt)
    impl str {
        /// Documented.
        fn size(&self) -> usize = str::len;
        fn halves(&self, (from, to): (usize, usize)) -> &Self { &self[from..to] }
    }

    @ExtensionMethod(name = Sizes, fallback)
    impl<T> T { fn bytes(&self) -> usize { ::core::mem::size_of_val(self) } }

    /// A trait to forward.
    @Delegatable
    pub trait Count {
        /// How many.
        fn count(&self) -> u8;
    }

    /// A trait that nothing forwards.
    @Delegatable pub trait Unused {}

    impl Count for Pair {
        fn count(&self) -> u8 { 2 }
    }

    /// Forwards.
    @ToString
    pub struct Outer<'a> {
        @Delegate(types(Count)) pair: Pair,
        @Delegate(fn len(&self) -> usize; fn is_empty(&self) -> bool;) text: &'a str,
    }

    // Most of what this generates is never used.
    @Data @With @Builder(to_builder) @NoArgsConstructor
    struct Private { id: u8, @Setter(name = set_other) other: u8 }
}

/// Uses the private type, and `cleanup!`.
#[must_use]
pub fn closed() -> u8 {
    runtime::cleanup! { let private = Private::new(1, 2).id => count_ones; }
    *private
}
