use std::collections::{BTreeMap, HashSet, VecDeque};
use std::fs::File;

use lombok_rt::lombok;

lombok! {
    /// A registered customer.
    @Data @Builder
    #[derive(Clone)]
    pub struct User {
        @Final @Getter(copy) id: u64,
        @Into name: String,
        @Setter(name = set_age) age: u32 = 18,
        email: Option<String>,
        @Singular(tag) tags: Vec<String>,
        @ToString.Mask password: String = String::new(),
    }
}

#[test]
fn the_front_page_example_runs() {
    let mut user = User::builder()
        .id(7)
        .name("Ann")
        .tag("vip".to_owned())
        .build();
    user.set().email(None).name("Bea");
    user.set_age(30);
    assert_eq!(
        user.to_string(),
        "User(id=7, name=Bea, age=30, email=null, tags=[vip], password=***)"
    );
}

#[test]
fn any_order_works_and_the_last_call_wins() {
    let user = User::builder()
        .name("a")
        .age(1)
        .id(1)
        .name("b")
        .age(2)
        .id(3)
        .build();
    assert_eq!((user.id, user.name.as_str(), user.age), (3, "b", 2));
}

#[test]
fn an_optional_field_keeps_the_builders_type() {
    let mut builder = User::builder().id(1);
    for tag in ["a", "b"] {
        builder = builder.tag(tag.to_owned()).age(40);
    }
    let user = builder.name("n").build();
    assert_eq!((user.tags.len(), user.age), (2, 40));
}

type Maybe = Option<u8>;

lombok! {
    @Builder(
        name = RequestBuilder,
        builder_method = start,
        build_method = send,
        derive(Clone, Debug),
        to_builder,
    )
    @ToString(exclude(cookie)) @EqualsAndHashCode
    struct Request {
        build: u8,
        alias: Maybe,
        spelled: std::option::Option<u8>,
        @NonNull host: Option<&'static str>,
        @Builder.Default retries: u8,
        @Builder.Exclude serial: u8 = 5,
        @Builder.Setter(name = kind) r#type: char = 'g',
        @ToString.Mask token: u32 = 0,
        cookie: u32 = 0,
    }
}

#[test]
fn options_name_the_builder_and_its_methods() {
    let blank: RequestBuilder = Request::start();
    let base = blank.build(1).host("h").kind('p');
    let request = base.clone().alias(Some(2)).send();
    assert_eq!(
        request.to_string(),
        "Request(build=1, alias=2, spelled=null, host=h, retries=0, serial=5, type=p, token=***)"
    );
    assert_eq!(base.send().alias, None);
}

#[test]
fn the_builders_debug_keeps_secrets() {
    let builder = Request::start().build(1).token(4321).cookie(8765);
    assert_eq!(
        format!("{builder:?}"),
        "RequestBuilder { build: 1, token: *** }"
    );
}

#[test]
fn to_builder_sets_every_field() {
    let mut request = Request::start().build(1).host("h").retries(3).send();
    request.serial = 6;
    assert_eq!(request.to_builder().send(), request);
    let changed = request.into_builder().build(2).send();
    assert_eq!((changed.build, changed.retries, changed.serial), (2, 3, 6));
}

lombok! {
    @Builder(to_builder)
    struct Bag<T: Eq + std::hash::Hash> {
        @Singular(item, clear = clear_items) items: Vec<u8> = vec![0],
        @Singular(member) members: HashSet<T>,
        @Singular(award, map) @Into awards: BTreeMap<String, u32>,
        @Singular(step) @Into steps: VecDeque<String>,
    }
}

#[test]
fn singular_adds_to_the_initialiser() {
    let bag = Bag::builder()
        .item(1)
        .items([2, 3])
        .member('a')
        .member('a')
        .award("x", 1_u8)
        .step("s")
        .steps(["t"])
        .build();
    assert_eq!(bag.items, [0, 1, 2, 3]);
    assert_eq!(
        (bag.members.len(), bag.awards["x"], bag.steps[1].as_str()),
        (1, 1, "t")
    );
    assert_eq!(bag.to_builder().item(4).build().items, [0, 1, 2, 3, 4]);
    assert_eq!(
        Bag::<u8>::builder()
            .item(1)
            .clear_items()
            .item(2)
            .build()
            .items,
        [2]
    );
    assert_eq!(Bag::<u8>::builder().build().items, [0]);
}

lombok! {
    @Builder(to_builder) struct Wrapper<T> {
        inner: T,
        spare: Option<T>,
    }
    @Builder(to_builder) struct Log {
        file: File,
    }
    @Builder struct Counter<T> {
        @Builder.Default start: T,
    }
    @Builder struct Size(
        @Builder.Setter(name = width) u8,
        @Builder.Setter(name = height) u8 = 2,
    );
    @Builder struct Nothing;
}

#[test]
fn a_builder_asks_for_no_trait_that_it_does_not_use() {
    let open = || File::open(std::env::current_exe().unwrap()).unwrap();
    let wrapper = Wrapper::builder()
        .inner(open())
        .build()
        .into_builder()
        .build();
    assert!(wrapper.spare.is_none() && wrapper.inner.metadata().is_ok());
    assert!(
        Log::builder()
            .file(open())
            .build()
            .into_builder()
            .build()
            .file
            .metadata()
            .is_ok()
    );
    assert_eq!(Counter::<u8>::builder().build().start, 0);
}

#[test]
fn tuples_and_units_have_builders() {
    let size = Size::builder().width(1).build();
    assert_eq!((size.0, size.1), (1, 2));
    assert_eq!(size_of_val(&Nothing::builder().build()), 0);
}

lombok! {
    @Builder(to_builder)
    struct Tree {
        children: Vec<Self>,
        @Transient visits: u8 = 3,
        @Transient parent: std::rc::Weak<Self>,
        @Getter(lazy = |tree| tree.children.len()) size: std::cell::OnceCell<usize>,
    }
}

#[test]
fn a_type_that_mentions_itself_may_have_hidden_fields() {
    let leaf = Tree::builder().children(Vec::new()).build();
    let tree = Tree::builder().children(vec![leaf]).build();
    let tree = tree.into_builder().build();
    assert_eq!((tree.visits, *tree.size()), (3, 1));
    assert!(tree.parent.upgrade().is_none());
}

lombok! {
    @Builder(derive(Clone, Debug))
    struct Window<'a, T, const N: usize> {
        title: &'a str,
        panes: [T; N],
        @ToString.Mask key: u8 = 1,
    }
}

#[test]
fn a_builder_without_a_name_derives_too() {
    let base = Window::builder().title("t").key(2);
    assert_eq!(format!("{base:?}"), r#"Builder { title: "t", key: *** }"#);
    let (one, other) = (base.clone().panes([1]).build(), base.panes([2]).build());
    assert_eq!((one.title, one.panes, one.key), ("t", [1], 2));
    assert_eq!((other.title, other.panes, other.key), ("t", [2], 2));
}

lombok! {
    @Builder
    struct Wide {
        a: u8,
        b: Maybe,
        c: Maybe,
        d: Maybe,
        e: Maybe,
        f: Maybe,
        g: Maybe,
        h: Maybe,
        i: Maybe,
        j: Maybe,
        k: Maybe,
        l: Maybe,
        m: Maybe,
        n: Maybe,
        o: Maybe,
        p: Maybe,
        q: u8,
    }
}

#[test]
fn a_builder_keeps_track_of_more_than_sixteen_fields() {
    let wide = Wide::builder().q(17).a(1).p(Some(16)).build();
    assert_eq!((wide.a, wide.q), (1, 17));
    let left_out = [
        wide.b, wide.c, wide.d, wide.e, wide.f, wide.g, wide.h, wide.i, wide.j, wide.k, wide.l,
        wide.m, wide.n, wide.o,
    ];
    assert_eq!((left_out, wide.p), ([None; 14], Some(16)));
}

mod vault {
    struct Key(u8);

    lombok_rt::lombok! {
        @Builder pub struct Vault {
            key: Key,
            #[cfg(all())]
            tries: u8,
        }
    }

    lombok_rt::lombok! {
        @Builder(name = SafeBuilder, strip_option) @Setter
        pub struct Safe {
            @Builder.Setter(pub(self)) @Setter(pub(self)) key: Key,
            inner: Option<Box<Self>>,
        }
    }

    pub fn open_nested() -> Option<u8> {
        let inner = Box::new(Safe::builder().key(Key(1)).build());
        let mut safe = Safe::builder().key(Key(2)).inner(inner).build();
        safe.set().key(Key(3));
        Some(safe.key.0 + safe.inner?.key.0)
    }

    pub fn open() -> u8 {
        let vault = Vault::builder().key(Key(4)).tries(3).build();
        vault.key.0 + vault.tries
    }
}

#[test]
fn a_private_type_may_stand_beside_a_cfg() {
    assert_eq!(vault::open(), 7);
}

#[test]
fn a_private_type_may_stand_beside_self() {
    assert_eq!(vault::open_nested(), Some(4));
}
