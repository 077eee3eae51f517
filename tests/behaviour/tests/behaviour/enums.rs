use lombok_rt::lombok;

use crate::hash;

struct Neither;

lombok! {
    @ToString @EqualsAndHashCode(ord)
    enum Shape<T = u8> {
        /// Nothing at all.
        Empty,
        Circle {
            radius: f64,
            @ToString.Exclude @EqualsAndHashCode.Exclude cache: u8,
        },
        Pair(T, @ToString.Mask (u8, u8)),
        Named(
            @ToString.Include(name = "label") @EqualsAndHashCode.Include(key = str::len) String,
        ),
        #[cfg(any())]
        Gone(NoSuchType),
        Partly {
            #[cfg(any())]
            gone: NoSuchType,
            kept: u8,
        },
    }

    @ToString(only_explicitly_included)
    enum Token {
        Word(@ToString.Include u8, Neither),
        End,
    }

    @ToString(method(cents)) @EqualsAndHashCode(ord)
    @Constants(
        cents: u8,
        /** What it looks like. */
        pub(crate) colour: &'static str,
    )
    #[derive(Clone, Copy, Default)]
    #[repr(u8)]
    enum Coin {
        @Values(1, "copper") #[default]
        Penny = 1,
        #[cfg(any())]
        @Values(5, NO_SUCH_VALUE) Nickel,
        @Values(2 * 5, "silver") Dime = 10,
        @Values(0, "brass") Token = 0,
    }

    @ToString @EqualsAndHashCode(ord) enum Never {}
}

#[test]
fn a_variant_prints_after_its_type() {
    let shapes: [Shape; 5] = [
        Shape::Empty,
        Shape::Circle {
            radius: 1.0,
            cache: 9,
        },
        Shape::Pair(1, (2, 3)),
        Shape::Named("n".into()),
        Shape::Partly { kept: 1 },
    ];
    assert_eq!(
        shapes.each_ref().map(ToString::to_string),
        [
            "Shape.Empty",
            "Shape.Circle(radius=1.0)",
            "Shape.Pair(1, ***)",
            "Shape.Named(label=n)",
            "Shape.Partly(kept=1)"
        ]
    );
    assert_eq!(
        format!("{shapes:?}"),
        r#"[Empty, Circle { radius: 1.0 }, Pair(1, ***), Named("n"), Partly { kept: 1 }]"#
    );
    assert_eq!(
        format!("{} {}", Token::Word(1, Neither), Token::End),
        "Token.Word(1) Token.End"
    );
    assert_eq!(format!("{:?}", None::<Never>), "None");
}

#[test]
fn variants_compare_by_position_and_then_by_fields() {
    let circle = |radius, cache| Shape::<u8>::Circle { radius, cache };
    assert_eq!(
        (circle(f64::NAN, 1), hash(&circle(f64::NAN, 1))),
        (circle(f64::NAN, 2), hash(&circle(f64::NAN, 2)))
    );
    assert_eq!(Shape::<u8>::Named("a".into()), Shape::Named("b".into()));
    let sorted = [
        Shape::Empty,
        circle(1.0, 9),
        circle(2.0, 0),
        Shape::Pair(0, (0, 0)),
        Shape::Pair(0, (0, 1)),
    ];
    assert!(sorted.is_sorted_by(|left, right| left < right && left != right));
}

#[test]
fn constants_are_const_functions() {
    const CENTS: u8 = Coin::Dime.cents();
    assert_eq!(
        (CENTS, Coin::default().colour(), Coin::Dime as u8),
        (10, "copper", 10)
    );
    assert_eq!(Coin::Dime.to_string(), "Coin.Dime(cents=10)");
}

#[test]
fn variants_are_ordered_by_discriminant() {
    assert!(Coin::Token < Coin::Penny && Coin::Penny < Coin::Dime);
}

lombok! {
    @EqualsAndHashCode(ord)
    #[cfg_attr(all(), repr(u64))]
    enum Wide {
        Top = !0,
        Middle = Self::HALF,
        Next,
        Bottom = 0,
    }

    @EqualsAndHashCode(ord)
    #[repr(C, i16)]
    enum Signed {
        Above(u8) = 1,
        Below { by: u8 } = i16::MIN,
        Zero = 0,
    }
}

impl Wide {
    const HALF: u64 = i64::MAX as u64;
}

#[test]
fn variants_go_by_discriminant_whatever_the_repr() {
    assert!([Wide::Bottom, Wide::Middle, Wide::Next, Wide::Top].is_sorted());
    assert!(Wide::Middle < Wide::Next);
    assert!(Signed::Below { by: 9 } < Signed::Zero && Signed::Zero < Signed::Above(0));
}
