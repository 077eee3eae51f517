use std::cell::{Cell, OnceCell};
use std::sync::OnceLock;

use lombok_rt::lombok;

lombok! {
    @Getter
    struct Modes {
        plain: String,
        @Getter(copy) copied: u32,
        @Getter(clone) cloned: Vec<u8>,
        @Getter(deref) text: String,
        @Getter(deref) list: Vec<u8>,
        @Getter(as_ref) maybe: Option<String>,
        @Getter(as_deref) maybe_text: Option<String>,
        @Getter(name = get_age, mut = age_mut) age: u8,
        @Getter(none) own: u8,
    }

    @Getter(copy)
    struct Point {
        x: i32,
        @Getter y: i32,
    }

    struct Pair(
        @Getter(name = left, copy) u8,
        @Getter(name = right) pub String,
    );
}

impl Modes {
    fn own(&self) -> u8 {
        self.own * 2
    }
}

#[test]
fn each_mode_returns_its_own_type() {
    let mut modes = Modes {
        plain: "p".into(),
        copied: 1,
        cloned: vec![2],
        text: "t".into(),
        list: vec![3],
        maybe: Some("m".into()),
        maybe_text: Some("n".into()),
        age: 4,
        own: 5,
    };
    let all: (&String, u32, Vec<u8>, &str, &[u8]) = (
        modes.plain(),
        modes.copied(),
        modes.cloned(),
        modes.text(),
        modes.list(),
    );
    assert_eq!(all, (&"p".to_owned(), 1, vec![2], "t", &[3][..]));
    assert_eq!(modes.maybe(), Some(&"m".to_owned()));
    assert_eq!(modes.maybe_text(), Some("n"));
    *modes.age_mut() += 1;
    assert_eq!((modes.get_age(), modes.own()), (&5, 10));
}

#[test]
fn a_fields_annotation_replaces_the_types_and_getters_are_const() {
    const POINT: Point = Point { x: 1, y: 2 };
    const BOTH: (i32, &i32) = (POINT.x(), POINT.y());
    assert_eq!(BOTH, (1, &2));
}

#[test]
fn a_tuples_fields_are_named_by_their_getters() {
    let pair = Pair(1, "two".into());
    assert_eq!((pair.left(), pair.right().as_str()), (1, "two"));
}

lombok! {
    @Data @Builder @With
    struct Circle {
        radius: u32,
        @Transient runs: Cell<u8>,
        @Getter(lazy = Self::measure) area: OnceLock<u32>,
        @Getter(lazy = |circle| circle.radius * 2, name = width) diameter: OnceCell<u32>,
    }
}

impl Circle {
    fn measure(&self) -> u32 {
        self.runs.set(self.runs.get() + 1);
        3 * self.radius * self.radius
    }
}

#[test]
fn a_lazy_getter_runs_once_and_is_no_part_of_the_value() {
    let circle = Circle::new(2);
    assert_eq!(
        (*circle.area(), *circle.area(), *circle.width()),
        (12, 12, 4)
    );
    assert_eq!(circle.runs.get(), 1);
    assert_eq!(circle.to_string(), "Circle(radius=2)");
    assert_eq!(circle, Circle::builder().radius(2).build());
    assert_eq!(*circle.with().radius(1).area(), 3);
}

mod inner {
    lombok_rt::lombok! {
        @Getter(pub(super), on_method(#[inline(always)] #[must_use]))
        @NoArgsConstructor
        @FieldDefaults(level = pub(super))
        pub struct Shared {
            open: u8 = 1,
            @PackagePrivate closed: u8 = 2,
            pub stated: u8 = 3,
        }
    }
}

#[test]
fn visibility_comes_from_the_options() {
    let shared = inner::Shared::default();
    assert_eq!((shared.open, *shared.closed(), shared.stated), (1, 2, 3));
}

mod auto {
    use std::path::{Path, PathBuf};

    #[derive(Default)]
    struct Owner;

    lombok_rt::lombok! {
        @Getter(auto) @NoArgsConstructor(bound())
        struct Entry<'a, T> {
            /// By value.
            pub size: u64 = 1 << 2,
            ratio: f32,
            label: &'a str,
            name: ::std::string::String,
            pub(crate) path: PathBuf,
            rows: Vec<Vec<T>>,
            mode: Option<u32>,
            alias: Option<&'a str>,
            note: Option<String> = Some("n".into()),
            target: std::option::Option<std::path::PathBuf>,
            blocks: Option<Vec<Option<T>>>,
            bytes: Option<Vec<u8>>,
            group: Option<Owner>,
            lent: Option<&'a mut u8>,
            walk: Option<Box<dyn Iterator<Item = u8>>> = None,
            owner: Owner,
            #[cfg(any())]
            gone: String,
            @Getter(clone) kind: String,
            @Getter(auto, name = count) total: usize,
        }

        @AllArgsConstructor
        struct Pair(
            @Getter(auto, name = key) pub String,
            (u8, u8),
            @Getter(auto, name = value) Option<char>,
        );
    }

    #[test]
    fn auto_gives_the_getter_that_a_person_would_write() {
        let mut entry = Entry::<'static, char>::default();
        let _: (u64, f32, &'static str) = (entry.size(), entry.ratio(), entry.label());
        let _: (&str, &Path, &[Vec<char>]) = (entry.name(), entry.path(), entry.rows());
        let _: (Option<u32>, Option<&'static str>) = (entry.mode(), entry.alias());
        let _: (Option<&Path>, Option<&[Option<char>]>) = (entry.target(), entry.blocks());
        let _: (Option<&[u8]>, Option<&Owner>) = (entry.bytes(), entry.group());
        let _: (Option<&&mut u8>, &Owner, String) = (entry.lent(), entry.owner(), entry.kind());
        assert!(entry.walk().is_none());
        entry.total = 3;
        assert_eq!(
            (entry.size(), entry.note(), entry.count()),
            (4, Some("n"), 3)
        );

        let pair = Pair::new("k".into(), (1, 2), Some('v'));
        assert_eq!((pair.key(), pair.1, pair.value()), ("k", (1, 2), Some('v')));
    }
}
