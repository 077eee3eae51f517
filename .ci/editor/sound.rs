//! Right code that looks, in one way or another, like a mistake to an editor.

use lombok_rt::lombok;

lombok! {
    @Delegatable
    pub trait Named {
        fn name(&self, loud: bool) -> u8;
    }

    @Delegatable
    pub trait Measured {
        fn size(&self) -> u8;
        fn stop(&self) -> !;
    }

    pub struct Inner;

    @Builder @Validate(Self::check, error = Result<u8, u8>)
    pub struct Outer<'a, T> {
        @Final @Delegate(types(Named, Measured)) inner: Inner,
        @Singular(item) @Getter(pub(crate), deref) items: Vec<&'a T>,
        next: Option<Box<Self>>,
    }

    @ToString
    pub struct Pair(@ToString.Mask (u8, u8), @Getter(name = second, mut = second_mut) u8);

    @Constants(code: u8)
    pub enum Coin {
        @Values(ONE) Penny,
    }

    @SneakyThrows
    pub fn first(text: &str) -> u8 {
        let _whole @ Some(digit) = text.get(..1) else { panic!() };
        digit.parse()?
    }
}

const ONE: u8 = 1;

impl Named for Inner {
    fn name(&self, _: bool) -> u8 {
        0
    }
}

impl Measured for Inner {
    fn size(&self) -> u8 {
        0
    }

    fn stop(&self) -> ! {
        panic!()
    }
}

impl<T> Outer<'_, T> {
    fn check(&self) -> Result<(), Result<u8, u8>> {
        (self.name(true) < self.size()).then_some(()).ok_or(Ok(0))
    }
}

lombok! {
    @Builder
    pub struct Defaults<T: Default> {
        first: u8 = Self::FIRST,
        @Builder.Default(reads(first)) second: u8 = first + 1,
        any: T = T::default(),
    }

    impl<T: Default> Defaults<T> {
        const FIRST: u8 = 1;
    }
}
