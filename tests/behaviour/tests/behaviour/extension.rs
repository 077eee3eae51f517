use std::fmt::{Debug, Display};

use lombok_rt::lombok;

use crate::now;

fn repeat(text: &str, times: usize) -> String {
    text.repeat(times)
}

lombok! {
    /// More for `str`.
    @ExtensionMethod(name = StrExt)
    impl str {
        const BLANK: &'static str = "-";

        /// In capitals.
        #[inline]
        #[must_use]
        pub fn shout(&self) -> String {
            self.to_uppercase()
        }
        fn times(&self, times: usize) -> String = repeat;
        fn number<T>(&self) -> Result<T, T::Err>
        where
            T: std::str::FromStr = str::parse;
        fn between(&self, (start, end): (usize, usize), mut extra: usize, _: ()) -> &Self {
            extra += end;
            &self[start..extra]
        }
        @SneakyThrows fn byte(&self) -> u8 {
            self.parse()?
        }
        async fn later(&self) -> usize {
            self.len()
        }
        #[cfg(any())]
        fn gone(&self) -> NoSuchType {}
    }

    @ExtensionMethod(name = VecExt, pub(crate))
    impl<T> Vec<T>
    where
        T: Clone,
    {
        fn second(&self) -> Option<&T> {
            self.get(1)
        }
        fn pushed(mut self, item: T) -> Option<Self> {
            self.push(item);
            Some(self)
        }
        fn clones(&self) -> impl Iterator<Item = T> {
            self.iter().cloned()
        }
    }

    @ExtensionMethod(name = IteratorExt)
    impl<I: Iterator<Item: Display>> I {
        fn penultimate(self) -> Option<Self::Item> {
            self.collect::<Vec<_>>().into_iter().rev().nth(1)
        }
    }
}

#[test]
fn a_foreign_unsized_type_gains_methods() {
    assert_eq!(
        ("a".shout(), "ab".times(2), "abcd".between((1, 2), 1, ())),
        ("A".into(), "abab".into(), "bc")
    );
    assert_eq!(
        (
            "7".number::<u8>(),
            "8".byte(),
            now("abc".later()),
            str::BLANK
        ),
        (Ok(7), 8, 3, "-")
    );
}

#[test]
fn generic_types_gain_methods() {
    let list = vec![1].pushed(2).unwrap();
    assert_eq!((list.second(), list.clones().sum::<u8>()), (Some(&2), 3));
    assert_eq!((1..5).penultimate(), Some(3));
}

#[derive(Debug)]
struct Refused;

mod general_first {
    use super::{Debug, Refused, lombok};

    lombok! {
        @ExtensionMethod(name = General, fallback)
        impl<T: Debug> T {
            fn message(&self) -> String {
                format!("{self:?} of {} bytes", size_of::<Self>())
            }
        }

        @ExtensionMethod(name = Specific)
        impl Refused {
            fn message(&self) -> String {
                "refused".into()
            }
        }
    }
}

mod specific_first {
    use super::{Debug, Refused, lombok};

    lombok! {
        @ExtensionMethod(name = Specific)
        impl Refused {
            fn message(&self) -> String {
                "refused".into()
            }
        }

        @ExtensionMethod(name = General, fallback)
        impl<T: Debug> T {
            fn message(&self) -> String {
                format!("{self:?} of {} bytes", size_of::<Self>())
            }
        }
    }
}

mod prelude {
    pub use super::specific_first::{General as _, Specific as _};
}

#[test]
fn the_specific_extension_wins_in_either_order() {
    let (refused, number) = (&Refused, &1_u8);
    {
        use general_first::{General, Specific};
        assert_eq!(
            [refused.message(), number.message()],
            ["refused", "1 of 1 bytes"]
        );
    }
    {
        use prelude::*;
        assert_eq!(
            [refused.message(), number.message()],
            ["refused", "1 of 1 bytes"]
        );
    }
}

lombok! {
    @ExtensionMethod(name = Pairs)
    impl<I: Iterator> I {
        /// What is collected.
        pub type List: IntoIterator<Item = Self::Item> = Vec<Self::Item>;
        type Peeked<'a>
            = Option<&'a Self>
        where
            Self: 'a;

        fn halves(mut self) -> (Option<Self::Item>, [Self::List; 1]) {
            (self.next(), [Self::List::from_iter(self)])
        }
        fn peeked(&self) -> Self::Peeked<'_> {
            Some(self)
        }
    }

    @ExtensionMethod(name = Twice, fallback)
    impl<T: Clone> T {
        type Both = (Self, Self);
        fn twice(&self) -> Self::Both {
            (self.clone(), self.clone())
        }
    }
}

#[test]
fn an_extension_holds_types() {
    let (first, [rest]): (_, [<std::ops::Range<u8> as Pairs<_>>::List; 1]) = (1..4).halves();
    assert_eq!((first, rest), (Some(1), vec![2, 3]));
    assert_eq!((1..2).peeked(), Some(&(1..2)));
    let letter = &'a';
    assert_eq!(letter.twice(), ('a', 'a'));
}
