use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use lombok_rt::lombok;

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
enum OnlyDebug {
    On,
}

struct OnlyDisplay;

impl fmt::Display for OnlyDisplay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("shown")
    }
}

struct Neither;

lombok! {
    @ToString struct Blank;
    @ToString struct Note {
        text: Option<String>,
        page: Option<u8>,
        odd: &'static str,
        r#type: char,
    }
    @ToString struct Link {
        n: u8,
        next: Option<Box<Link>>,
    }
    @ToString struct Point(i8, i8);
    @ToString struct Crate<T> {
        item: T,
        more: Vec<T>,
    }
    @ToString(bound()) struct Id<T> {
        raw: u8,
        @ToString.Exclude of: PhantomData<T>,
    }
}

#[test]
fn display_is_in_lomboks_format() {
    assert_eq!(Blank.to_string(), "Blank()");
    let note = Note {
        text: None,
        page: Some(2),
        odd: "a, \"b\"",
        r#type: 'q',
    };
    assert_eq!(
        note.to_string(),
        "Note(text=null, page=2, odd=a, \"b\", type=q)"
    );
    let link = Link {
        n: 1,
        next: Some(Box::new(Link { n: 2, next: None })),
    };
    assert_eq!(link.to_string(), "Link(n=1, next=Link(n=2, next=null))");
    assert_eq!(format!("{:.1}", Point(-1, 20)), "Point(-1, 20)");
    assert_eq!(
        Crate {
            item: "pear",
            more: vec!["fig"]
        }
        .to_string(),
        "Crate(item=pear, more=[fig])"
    );
    assert_eq!(
        Id::<Neither> {
            raw: 1,
            of: PhantomData
        }
        .to_string(),
        "Id(raw=1)"
    );
}

mod derived {
    #![allow(dead_code)]

    #[derive(Debug)]
    pub struct Note {
        pub text: Option<String>,
        pub page: Option<u8>,
        pub odd: &'static str,
        pub r#type: char,
    }

    #[derive(Debug)]
    pub struct Point(pub i8, pub i8);
}

#[test]
fn debug_is_what_std_derives() {
    let ours = (
        Note {
            text: None,
            page: Some(17),
            odd: "\n",
            r#type: 'q',
        },
        Point(1, 2),
    );
    let theirs = (
        derived::Note {
            text: None,
            page: Some(17),
            odd: "\n",
            r#type: 'q',
        },
        derived::Point(1, 2),
    );
    assert_eq!(
        format!("{ours:?} {ours:#?} {ours:x?}"),
        format!("{theirs:?} {theirs:#?} {theirs:x?}")
    );
    assert_eq!(format!("{Blank:?}"), "Blank");
}

lombok! {
    @ToString
    struct Containers<'a> {
        gaps: Vec<Option<&'a str>>,
        grid: [Vec<u8>; 2],
        slice: &'a [char],
        shared: Rc<Vec<String>>,
        index: BTreeMap<String, Vec<Option<u8>>>,
        one: HashMap<&'a str, f32>,
        seen: BTreeSet<u8>,
    }

    @ToString struct Floats {
        one: f64,
        tiny: f64,
        nan: f32,
        zero: f64,
        some: Option<Box<f64>>,
        list: Vec<f32>,
    }

    @ToString
    struct Mixed {
        debug: OnlyDebug,
        display: OnlyDisplay,
        list: Vec<Option<OnlyDebug>>,
        keys: BTreeMap<OnlyDebug, String>,
        values: BTreeMap<String, OnlyDebug>,
        pair: (u8, String),
    }
}

#[test]
fn containers_print_as_javas_do() {
    let containers = Containers {
        gaps: vec![Some("a"), None],
        grid: [vec![1], vec![]],
        slice: &['h', 'i'],
        shared: Rc::new(vec!["s".into()]),
        index: BTreeMap::from([("owl".into(), vec![Some(1), None]), ("ant".into(), vec![])]),
        one: HashMap::from([("k", 1.0)]),
        seen: BTreeSet::from([3, 1]),
    };
    assert_eq!(
        containers.to_string(),
        "Containers(gaps=[a, null], grid=[[1], []], slice=[h, i], shared=[s], \
         index={ant=[], owl=[1, null]}, one={k=1.0}, seen=[1, 3])"
    );
}

#[test]
fn a_float_keeps_its_point() {
    let floats = Floats {
        one: 1.0,
        tiny: 0.001,
        nan: f32::NAN,
        zero: -0.0,
        some: Some(Box::new(2.0)),
        list: vec![3.0],
    };
    assert_eq!(
        floats.to_string(),
        "Floats(one=1.0, tiny=0.001, nan=NaN, zero=-0.0, some=2.0, list=[3.0])"
    );
}

#[test]
fn a_field_prints_by_whichever_trait_it_has() {
    let mixed = Mixed {
        debug: OnlyDebug::On,
        display: OnlyDisplay,
        list: vec![Some(OnlyDebug::On), None],
        keys: BTreeMap::from([(OnlyDebug::On, "v".into())]),
        values: BTreeMap::from([("k".into(), OnlyDebug::On)]),
        pair: (1, "p".into()),
    };
    assert_eq!(
        mixed.to_string(),
        "Mixed(debug=On, display=shown, list=[On, null], keys={On=v}, values={k=On}, pair=(1, \"p\"))"
    );
    assert!(
        format!("{mixed:?}")
            .starts_with("Mixed { debug: On, display: shown, list: [Some(On), None]")
    );
}

fn initial(name: &str) -> char {
    name.chars().next().unwrap()
}

fn hex(number: &u8, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    write!(f, "{number:#x}")
}

lombok! {
    @ToString @AllArgsConstructor
    struct Login {
        user: u8,
        @ToString.Exclude pin: Neither,
        @ToString.Mask key: Neither,
    }

    @ToString @AllArgsConstructor
    struct Podium {
        @ToString.Include(rank = -1) a: u8,
        b: u8,
        @ToString.Include(rank = 2) c: u8,
        @ToString.Include(rank = 5, name = "the best") d: u8,
        @ToString.Include(rank = 2) e: u8,
    }

    @ToString @AllArgsConstructor
    struct Formatted {
        @ToString.Include(with = initial) name: String,
        @ToString.Include(with = hex) flags: u8,
        @ToString.Include(with = |list| list.len()) list: Vec<Neither>,
    }

    @ToString(of(c, a)) @AllArgsConstructor struct Of {
        a: u8,
        b: u8,
        c: u8,
    }
    @ToString(exclude(b), include_field_names = false) @AllArgsConstructor struct Except {
        a: u8,
        b: u8,
        c: u8,
    }
    @ToString(only_explicitly_included) @AllArgsConstructor struct Badge {
        serial: u8,
        @ToString.Include owner: u8,
    }
    @ToString(display, method(area, twice = double)) #[derive(Debug)]
    struct Tile {
        side: u8,
    }
    @ToString(call_super, include_field_names = false) struct Saw {
        teeth: u8,
        @Super tool: Tile,
    }
}

impl Tile {
    fn area(&self) -> u8 {
        self.side * self.side
    }

    fn double(&self) -> u8 {
        self.side * 2
    }
}

#[test]
fn a_secret_appears_nowhere_and_needs_no_trait() {
    let login = Login::new(1, Neither, Neither);
    assert_eq!(
        format!("{login} {login:?}"),
        "Login(user=1, key=***) Login { user: 1, key: *** }"
    );
}

#[test]
fn include_ranks_relabels_and_formats() {
    assert_eq!(
        Podium::new(1, 2, 3, 4, 5).to_string(),
        "Podium(the best=4, c=3, e=5, b=2, a=1)"
    );
    let formatted = Formatted::new("Ann".into(), 255, vec![Neither]);
    assert_eq!(
        formatted.to_string(),
        "Formatted(name=A, flags=0xff, list=1)"
    );
}

#[test]
fn options_choose_the_fields() {
    assert_eq!(Of::new(1, 2, 3).to_string(), "Of(a=1, c=3)");
    assert_eq!(Except::new(1, 2, 3).to_string(), "Except(1, 3)");
    assert_eq!(Badge::new(1, 2).to_string(), "Badge(owner=2)");
    let saw = Saw {
        teeth: 40,
        tool: Tile { side: 3 },
    };
    assert_eq!(
        saw.to_string(),
        "Saw(super=Tile(side=3, area=9, twice=6), 40)"
    );
}

mod secret_parents {
    lombok_rt::lombok! {
        @ToString #[derive(Clone, Copy)]
        pub struct Key(pub u32);

        @ToString(call_super) pub struct Marked {
            @Super @ToString.Exclude pub key: Key,
        }
        @ToString(call_super, exclude(key)) pub struct Listed {
            @Super pub key: Key,
        }
        @ToString(call_super) pub struct Masked {
            @Super @ToString.Mask pub key: Key,
        }
        @ToString pub struct Redacted {
            @Super @ToString.Include(with = |key| key.0 % 10) pub key: Key,
        }
    }
}

#[test]
fn a_parent_can_be_a_secret() {
    use secret_parents::{Key, Listed, Marked, Masked, Redacted};

    let key = Key(1234);
    let (marked, listed) = (Marked { key }, Listed { key });
    assert_eq!(
        format!("{marked} {marked:?} {listed} {listed:?}"),
        "Marked() Marked Listed() Listed"
    );
    assert_eq!(
        format!("{} {}", Masked { key }, Redacted { key }),
        "Masked(super=***) Redacted(super=4)"
    );
}
