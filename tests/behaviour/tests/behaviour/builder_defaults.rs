use std::cell::{Cell, OnceCell};

use lombok_rt::lombok;

fn step() -> u32 {
    5
}

lombok! {
    @Builder @Jacksonized @RequiredArgsConstructor @ToString
    @Validate(
        |window| {
            if window.end < window.start {
                Err("backwards")
            } else {
                Ok(())
            }
        },
        error = &'static str,
    )
    struct Window {
        @Into name: String,
        start: u32,
        #[cfg(any())]
        gone: NoSuchType,
        width: u32 = 10,
        @Builder.Default(reads(start, width)) end: u32 = start + width,
        @Builder.Exclude @Builder.Default(reads(name, end)) label: String = format!("{name}-{end}"),
    }

    @Builder @ToString
    #[derive(Default)]
    struct Ramp<T: Clone + Default> {
        step: u32 = 1,
        first: T,
        @Builder.Default(reads(first)) last: T = first.clone(),
        @Builder.Default(reads(last)) rest: Vec<T> = vec![last.clone(); Self::count(step())],
    }

    @Builder
    fn span(
        start: u32,
        @Builder.Default(reads(start)) end: u32 = start + step(),
        step: u32 = 0,
    ) -> [u32; 3] {
        [start, end, step]
    }
}

impl<T: Clone + Default> Ramp<T> {
    fn count(steps: u32) -> usize {
        steps as usize - 3
    }
}

#[test]
fn an_initialiser_reads_the_fields_that_it_names() {
    let window = || Window::builder().name("w").start(1);
    let text = "Window(name=w, start=1, width=10, end=11, label=w-11)";
    assert_eq!(window().build().unwrap().to_string(), text);
    assert_eq!(window().end(2).build().unwrap().label, "w-2");
    assert_eq!(window().end(0).build().err(), Some("backwards"));
    assert_eq!(span().start(1).call(), [1, 6, 0]);
}

#[test]
fn every_way_in_reads_them_alike() {
    let text = "Window(name=w, start=1, width=10, end=11, label=w-11)";
    assert_eq!(Window::new("w", 1).unwrap().to_string(), text);
    let read = |json| serde_json::from_str::<Window>(json).unwrap();
    assert_eq!(read(r#"{"start": 1, "name": "w"}"#).to_string(), text);
    assert_eq!(read(r#"{"end": 4, "start": 1, "name": "w"}"#).label, "w-4");
    assert_eq!(Ramp::<u8>::default().rest, [0, 0]);
}

#[test]
fn a_name_that_is_not_read_keeps_its_meaning() {
    let ramp = Ramp::builder().first('a').build();
    assert_eq!(
        ramp.to_string(),
        "Ramp(step=1, first=a, last=a, rest=[a, a])"
    );
}

thread_local! {
    static MADE: Cell<u8> = const { Cell::new(0) };
}

lombok! {
    @Builder @Builder.Default @Jacksonized @RequiredArgsConstructor
    struct Fixture<T> {
        name: String,
        size: T,
        tries: u8 = 3,
        @NonNull owner: Option<u8>,
    }

    @Builder @Builder.Default(from = Self::standard()) @Jacksonized
    struct Theme {
        colour: String,
        width: u8,
        depth: u8 = 1,
        @Singular(font) fonts: Vec<char>,
        @Getter(lazy = |theme| theme.width * 2) double: OnceCell<u8>,
    }
}

impl Theme {
    fn standard() -> Self {
        MADE.set(MADE.get() + 1);
        Self {
            colour: "black".into(),
            width: 2,
            depth: 9,
            fonts: vec!['a'],
            double: 4.into(),
        }
    }
}

impl Drop for Theme {
    fn drop(&mut self) {}
}

#[test]
fn on_the_type_it_makes_every_field_optional() {
    let built = Fixture::<u8>::builder().owner(1).build();
    let read: Fixture<u8> = serde_json::from_str(r#"{"owner": 1}"#).unwrap();
    for fixture in [built, read, Fixture::new(String::new(), 0, 1)] {
        assert_eq!((fixture.name.len(), fixture.size), (0, 0));
        assert_eq!((fixture.tries, fixture.owner), (3, Some(1)));
    }
    assert!(serde_json::from_str::<Fixture<u8>>("{}").is_err());
}

#[test]
fn from_gives_the_fields_that_have_no_initialiser() {
    let built = Theme::builder().width(9).build();
    assert_eq!(MADE.get(), 1);
    let read: Theme = serde_json::from_str(r#"{"width": 9}"#).unwrap();
    for theme in [built, read] {
        assert_eq!((theme.colour.as_str(), theme.depth), ("black", 1));
        assert_eq!((&theme.fonts[..], *theme.double()), (&['a'][..], 18));
    }
    assert_eq!(Theme::builder().font('b').build().fonts, ['a', 'b']);
}

lombok! {
    @Builder
    @Builder.Default(
        from = Self {
            side_length: 2,
            turns: 5,
        },
    )
    @Jacksonized
    #[derive(serde::Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Square {
        side_length: u8,
        turns: u8 = 1,
    }

    @Builder @Validate(|_| Ok(()), error = String)
    #[derive(serde::Deserialize)]
    struct Pair {
        low: u8,
        @Builder.Default(reads(low)) high: u8 = low,
    }
}

#[test]
fn beside_serdes_derive_only_jacksonized_brings_the_defaults() {
    let square: Square = serde_json::from_str("{}").unwrap();
    assert_eq!((square.side_length, square.turns), (2, 1));
    let square: Square = serde_json::from_str(r#"{"sideLength": 3}"#).unwrap();
    assert_eq!(square.side_length, 3);

    let pair: Pair = serde_json::from_str(r#"{"low": 1, "high": 2}"#).unwrap();
    assert_eq!((pair.low, pair.high), (1, 2));
    assert!(serde_json::from_str::<Pair>(r#"{"low": 1}"#).is_err());
}
