//! Calls inside a user's own macro, which hands over fragments that cannot be looked into.

use lombok_rt::lombok;

macro_rules! record {
    ($(#[$meta:meta])* $vis:vis $name:ident { $($(#[$field_meta:meta])* $field_vis:vis $field:ident: $ty:ty = $init:expr),* }) => {
        lombok! {
            $(#[$meta])* @Data @With @Builder(to_builder) @Getter($vis)
            $vis struct $name {
                $($(#[$field_meta])* @Setter(pub(crate)) $field_vis $field: $ty = $init,)*
            }
        }
    };
}

macro_rules! wrapper {
    ($vis:vis $name:ident($inner_vis:vis $ty:ty), $item:item) => {
        lombok! {
            @Value $vis struct $name(@Getter(name = get) $inner_vis $ty);
            @Builder @ToString $vis struct Optional { @Into $inner_vis name: String, maybe: $ty }
            @ToString $vis enum Either { Left($ty), Right { value: $ty } }
            $item
        }
    };
}

record! {
    /// Settings.
    #[derive(Clone)]
    pub Settings {
        /// The port.
        pub port: u16 = 40 * 2,
        parents: Vec<Self> = Vec::new()
    }
}

wrapper!(pub Wrapped(pub Option<u8>), fn one() -> u8 { 1 });

#[test]
fn forwarded_fragments_give_the_same_api() {
    let mut settings = Settings::builder()
        .parents(vec![Settings::new()])
        .build()
        .with()
        .port(1);
    settings.set().port(2);
    assert_eq!(
        settings.to_string(),
        "Settings(port=2, parents=[Settings(port=80, parents=[])])"
    );
    assert_eq!(settings.to_builder().build(), settings);

    assert_eq!(Wrapped::new(Some(one())).get(), &Some(1));
    assert_eq!(
        Optional::builder().name("n").build().to_string(),
        "Optional(name=n, maybe=null)"
    );
    assert_eq!(
        format!(
            "{} {}",
            Either::Left(None),
            Either::Right { value: Some(1) }
        ),
        "Either.Left(null) Either.Right(value=1)"
    );
}

macro_rules! converting {
    ($option:ty, $plain:ty) => {
        lombok! {
            @Data @Builder
            struct Converted {
                @Into a: $option, @NonNull b: $option, @Into @NonNull c: $option, @Into d: $plain, @NonNull e: $plain,
            }
        }
    };
}

converting!(Option<String>, u32);

#[test]
fn a_forwarded_option_is_still_an_option() {
    let built = Converted::builder()
        .a("a")
        .b("b".to_owned())
        .c("c")
        .d(1_u8)
        .e(2)
        .build();
    assert_eq!(built.to_string(), "Converted(a=a, b=b, c=c, d=1, e=2)");
    assert_eq!(Converted::new(None, String::new(), "", 1_u8, 2).a(), &None);
}

macro_rules! documented {
    ($(#[$meta:meta])* $name:ident, $($derive:path),*) => {
        lombok! {
            $(#[$meta])* #[derive(Debug, Default, $($derive),*)]
            struct $name { @ToString.Mask pin: u16 = 1234 }
        }
    };
}

documented!(
    /// Not `Debug` by std's derive, nor `Default`.
    #[non_exhaustive]
    Card,
    Clone,
    std::cmp::PartialEq
);

#[test]
fn a_derive_in_sight_is_taken_over_beside_forwarded_ones() {
    assert_eq!(Card::default().clone(), Card { pin: 1234 });
    assert_eq!(format!("{:?}", Card::default()), "Card { pin: *** }");
}
