//! Ordinary Rust that a declarative macro could trip over.

use std::fmt::Debug;
use std::marker::PhantomData;

use lombok_rt::lombok;

use crate::hash;

lombok! {
    @Getter @Setter @With @AllArgsConstructor @Builder(to_builder, name = JobBuilder)
    struct Job<'a, T: Clone + Into<Vec<u8>> + 'a, F>
    where
        F: for<'x> Fn(&'x T) -> u8,
    {
        input: &'a T,
        run: F,
    }

    @Data @Builder(name = RingBuilder)
    struct Ring<T = u8, const N: usize = { 4 * 2 }> {
        slots: [T; N],
        head: usize = N - 1,
    }

    @Getter @ToString(debug, bound(I: Debug, I::Item: Debug)) @AllArgsConstructor
    struct Peeked<I: Iterator<Item = Option<Vec<u8>>>>(
        @Getter(name = source) pub(crate) I,
        pub (u8, u8),
    )
    where
        I: Sized;
}

#[test]
fn every_legal_bound_parses() {
    let job = Job::builder()
        .input(&"four")
        .run(|text: &&str| text.len() as u8)
        .build();
    assert_eq!((job.run())(job.input()), 4);

    let ring: Ring = Ring::builder().slots([0; 8]).build();
    assert_eq!((*ring.head(), *Ring::new(['a'; 2]).head()), (7, 1));
    assert_eq!(
        format!("{:?}", Peeked::new(std::iter::empty(), (1, 2))),
        "Peeked(Empty, (1, 2))"
    );
}

lombok! {
    @Data
    /// Docs between annotations.
    #[derive(serde::Serialize, serde::Deserialize)]
    @Builder
    #[serde(rename_all = "UPPERCASE")]
    #[non_exhaustive]
    struct Ordered {
        /// First.
        #[serde(rename = "one")]
        @Getter(copy) a: u8,
        @Getter(copy) #[serde(default)]
        /// Second.
        b: u8,
        #[serde(skip)] #[rustfmt::skip]
        /// Third.
        @Getter(copy) #[doc(hidden)] @Into #[cfg_attr(any(), no_such)] c: u8 = 3,
    }
}

#[test]
fn attributes_pass_through_in_any_order() {
    let ordered = Ordered::builder().a(1).b(2).c(0).build();
    let json = serde_json::to_string(&ordered).unwrap();
    assert_eq!(json, r#"{"one":1,"B":2}"#);
    assert_eq!(serde_json::from_str::<Ordered>(&json).unwrap(), ordered);
    assert_eq!((ordered.a(), ordered.b(), ordered.c()), (1, 2, 0));
}

lombok! {
    @Data @With @WithBy @NoArgsConstructor @Builder(to_builder, derive(Clone, Debug))
    @EqualsAndHashCode(ord)
    struct Socket {
        #[cfg(all())]
        fd: i32,
        #[cfg(not(all()))]
        fd: usize,
        #[cfg(any())]
        @Singular(gone) @ToString.Include(rank = 1) all_gone: NoSuchType = NO_SUCH_VALUE,
        #[cfg(all())]
        #[cfg(any())]
        @NonNull absent: Option<NoSuchType>,
        port: u16 = 80,
    }

    #[cfg(any())]
    @Data @Builder struct Gone {
        field: NoSuchType,
    }
    #[cfg(any())]
    @ToString enum AlsoGone {
        Variant(NoSuchType),
    }
}

#[test]
fn cfg_reaches_everything_generated() {
    let mut socket = Socket::builder().fd(-1).build().with().port(81);
    socket.set().fd(-2);
    assert_eq!(socket.to_string(), "Socket(fd=-2, port=81)");
    assert_eq!(socket.to_builder().port(80).build(), Socket::new(-2));
}

lombok! {
    @Data @With @WithBy @Builder(to_builder)
    #[derive(Clone)]
    struct Tree<T> {
        value: T,
        @Singular(kid) kids: Vec<Self>,
        @NonNull twin: Option<Box<Self>> = None,
        @Into depth: u8 = Self::DEPTH,
    }

    @Data struct Chain<T> {
        next: Option<Box<Chain<T>>>,
        marker: PhantomData<T> = PhantomData,
    }
    @Getter @ToString @EqualsAndHashCode struct Frame<B: ?Sized> {
        id: u8,
        body: B,
    }
}

impl<T> Tree<T> {
    const DEPTH: u8 = 5;
}

#[test]
fn self_is_the_type_everywhere() {
    let mut tree = Tree::builder().value(1).kid(Tree::new(2)).build();
    tree.set().twin(Box::new(Tree::new(3)));
    let tree = tree.with_by().kids(|kids| [kids.clone(), kids].concat());
    assert_eq!(
        (tree.kids.len(), tree.depth, tree.twin.unwrap().value),
        (2, 5, 3)
    );
}

#[test]
fn recursive_and_unsized_types_work() {
    let chain = Chain::<u8>::new(Some(Box::new(Chain::new(None))));
    assert_ne!(hash(&chain), hash(&Chain::<u8>::new(None)));

    let frame: &Frame<[u8]> = &Frame {
        id: 1,
        body: [2, 3],
    };
    assert_eq!(
        (frame.body().len(), format!("{frame:?}")),
        (2, "Frame { id: 1, body: [2, 3] }".into())
    );
    assert_eq!(
        frame,
        &Frame {
            id: 1,
            body: [2_u8, 3]
        } as &Frame<[u8]>
    );
}

lombok! {
    @Data @Getter(copy) @Builder @With
    #[repr(C, packed)]
    struct Header {
        tag: u8,
        length: u32,
    }

    @Data(static_constructor = of) @Setter(view = edit) @With
    @Builder(build_method = finish, to_builder, derive(Clone, Debug))
    #[derive(Clone)]
    struct Awkward {
        build: u8,
        new: u8,
        set: u8,
        clone: u8,
        fmt: u8,
        eq: u8,
        hash: u8,
        f: u8,
        other: u8,
        value: u8,
        r#type: u8,
    }
}

#[test]
fn a_packed_struct_is_read_by_copy() {
    let mut header = Header::builder().tag(1).length(2).build().with().tag(3);
    header.set().length(4);
    assert_eq!(
        (header.length(), header.to_string()),
        (4, "Header(tag=3, length=4)".into())
    );
    assert_eq!(
        (hash(&header), header),
        (hash(&Header::new(3, 4)), Header::new(3, 4))
    );
}

#[test]
fn generated_code_never_calls_a_getter_by_accident() {
    let mut awkward = Awkward::of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    awkward.edit().set(20).r#type(21);
    assert_eq!(
        awkward.to_builder().build(0).finish(),
        Clone::clone(&awkward)
    );
    assert_eq!(
        awkward.to_string(),
        "Awkward(build=0, new=1, set=20, clone=3, fmt=4, eq=5, hash=6, f=7, other=8, value=9, type=21)"
    );
}

#[test]
fn a_call_holds_any_items_and_may_stand_in_a_function() {
    lombok! {
        use std::collections::{BTreeMap, BTreeSet};
        const ORIGIN: Spot = Spot { x: 0 };
        static FAR: Spot = Spot { x: 9 };
        type Map = BTreeMap<u8, BTreeSet<u8>>;
        @Value struct Spot {
            x: u8,
        }
        impl Spot {
            const ONE: u8 = if true { 1 } else { 2 };
            fn far(&self) -> bool {
                *self == FAR
            }
        }
        fn empty() -> Map {
            Map::new()
        }
    }
    assert_eq!((ORIGIN.far(), Spot::ONE, empty().len()), (false, 1, 0));
}

#[test]
fn self_in_a_where_clause_is_the_type() {
    lombok! {
        @Builder @Setter struct Source<T>
        where
            T: for<'a> From<&'a Self>,
        {
            id: u8,
            marker: Option<T>,
        }
    }
    impl From<&Source<u64>> for u64 {
        fn from(source: &Source<u64>) -> u64 {
            source.id.into()
        }
    }
    assert_eq!(u64::from(&Source::<u64>::builder().id(3).build()), 3);
}

mod literals {
    struct Private<const N: usize>;

    lombok_rt::lombok! {
        @Setter @ToString @RequiredArgsConstructor
        pub struct Public {
            offset: i8 = -1,
            @Setter(none) @ToString.Exclude inner: Private<3> = Private,
        }
    }
}

#[test]
fn literals_do_not_make_a_private_field_type_public() {
    let mut public = literals::Public::new();
    assert_eq!(public.to_string(), "Public(offset=-1)");
    public.set().offset(2);
    assert_eq!(public.to_string(), "Public(offset=2)");
}

mod sealed {
    #[derive(Debug, Default)]
    struct Private;

    lombok_rt::lombok! {
        #[derive(Default)]
        @ToString
        pub struct Node {
            part: Private,
            next: Option<Box<Self>>,
        }
    }
}

#[test]
fn a_public_type_that_mentions_itself_may_hold_a_private_one() {
    let node = sealed::Node::default();
    assert_eq!(node.to_string(), "Node(part=Private, next=null)");
}

lombok! {
    @Builder @ToString @EqualsAndHashCode
    #[cfg_attr(all(), repr(C, packed))]
    #[expect(non_snake_case)]
    struct Wire {
        tag: u8,
        bodyLength: u32,
        #[cfg_attr(all(), cfg(any()))]
        gone: NoSuchType,
    }

    @Data
    #[cfg_attr(any(), repr(packed))]
    struct Loose {
        #[cfg_attr(any(), cfg(any()))]
        name: String,
    }
}

#[test]
fn attributes_inside_cfg_attr_hold_where_it_does() {
    let wire = || Wire::builder().tag(1).bodyLength(2).build();
    assert_eq!(wire().to_string(), "Wire(tag=1, bodyLength=2)");
    assert_eq!(wire(), wire());
    assert_eq!(Loose::new("n".into()).name(), "n");
}

/// rustfmt ends a list of generic arguments with a comma when it gives each a line.
#[test]
fn a_comma_after_a_types_argument_changes_nothing() {
    #[rustfmt::skip]
    lombok! {
        @Getter(auto) @AllArgsConstructor
        struct Named { @Into nick: Option<String,>, @NonNull list: Option<Vec<u8,>,>, bytes: Vec<u8,> }
        @AllArgsConstructor struct Tuple(@NonNull Option<u8,>);
    }
    let named = Named::new("a", vec![1], vec![2]);
    assert_eq!(named.nick(), Some("a"));
    let slices: (Option<&[u8]>, &[u8]) = (named.list(), named.bytes());
    assert_eq!(slices, (Some(&[1][..]), &[2][..]));
    assert_eq!(Tuple::new(3).0, Some(3));
}
