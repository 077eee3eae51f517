use super::{Declaration, Kind, parse};
use crate::syntax::tokens::{Span, encloses};

const EVERYTHING: &str = r#"
    /// Größe.
    @Data #[derive(Clone)] @Builder(name = JobBuilder, derive(Clone, Debug),)
    pub(crate) struct Job<'a, T: Into<Vec<u8>> = u8, const N: usize = 8> where T: for<'x> Fn(&'x u8) -> u8 {
        @ToString.Include(name = "k, v", with = |a, b| a) #[cfg(unix)] pub r#type: HashMap<u8, T> = f::<u8, T>(),
    }
    @Validate(check, error = Either<A, B>) struct Pair<T>(@Getter(name = first) pub T, (u8, u8) = (1, 2)) where T: Copy;
    @Constants(code: &'static str, map: Map<u8, u8>) enum Point { @Values("N", 0) North = 1, At { x: u8 } }
    @ExtensionMethod(name = Ext) impl<T> [T] {
        const N: usize = 1;
        fn head(&self) -> &T where T: Iterator<Item = u8> = first;
        @Synchronized pub async unsafe fn run(self: Box<Self>, (a, b): (u8, u8)) { a + b }
    }
    @Delegatable pub unsafe trait Contact: Send + Sync { type Id; fn name(&self) -> &str; }
    @Builder const extern "C" fn connect(@Into mut host: String, port: u16 = 80) {}
    unsafe impl fmt::Display for &dyn Shape {}
"#;

fn items(text: &str) -> Vec<Declaration> {
    parse(text, 0..text.len()).unwrap()
}

fn slice(span: Option<&Span>) -> &'static str {
    &EVERYTHING[span.unwrap().clone()]
}

#[test]
fn every_kind_of_item_has_its_name_and_members() {
    let outline: Vec<String> = items(EVERYTHING)
        .iter()
        .map(|item| {
            item.descendants()
                .iter()
                .map(|part| format!("{:?}:{}", part.kind, part.name))
                .collect::<Vec<_>>()
                .join(" ")
        })
        .collect();
    assert_eq!(
        outline,
        [
            "Struct:Job Field:type",
            "Struct:Pair Field:0 Field:1",
            "Enum:Point Variant:North Variant:At Field:x",
            "Impl:impl-slice Other: Function:head Parameter:self Function:run Parameter:self Parameter:",
            "Trait:Contact Other: Function:name Parameter:self",
            "Function:connect Parameter:host Parameter:port",
            "Impl:impl-Display-for-Shape",
        ]
    );
}

#[test]
fn spans_are_bytes_of_the_text() {
    let items = items(EVERYTHING);
    let (job, field) = (&items[0], &items[0].members[0]);
    assert_eq!(job.generics, ["'a", "T", "N"]);
    assert_eq!(slice(Some(&job.attributes[0].span)), "/// Größe.");
    assert!(EVERYTHING[job.start..].starts_with("pub(crate) struct"));
    assert_eq!(
        (field.kind, slice(Some(&field.name_span))),
        (Kind::Field, "r#type")
    );
    assert_eq!(slice(field.ty.as_ref()), "HashMap<u8, T>");
    assert_eq!(slice(field.initialiser.as_ref()), "f::<u8, T>()");
    assert_eq!(slice(items[3].members[1].initialiser.as_ref()), "first");
    assert_eq!(slice(items[3].members[2].body.as_ref()), "{ a + b }");
}

#[test]
fn a_comma_inside_a_value_does_not_end_the_option() {
    let items = items(EVERYTHING);
    let value = |owner: &Declaration, annotation: &str, key: &str| {
        slice(
            owner
                .annotation(annotation)
                .unwrap()
                .option(key)
                .unwrap()
                .value
                .as_ref(),
        )
    };
    assert_eq!(value(&items[0], "Builder", "derive"), "Clone, Debug");
    assert_eq!(
        value(&items[0].members[0], "ToString.Include", "with"),
        "|a, b| a"
    );
    assert_eq!(value(&items[1], "Validate", "error"), "Either<A, B>");
    assert_eq!(items[2].annotations[0].options.len(), 2);
}

#[test]
fn damaged_input_gives_an_error_or_sound_spans_and_never_a_panic() {
    let mut random = fastrand::Rng::with_seed(0x10_b0c);
    let pieces: Vec<&str> = EVERYTHING
        .split_inclusive([' ', '(', ')', ',', '<', '>', '@'])
        .collect();
    let mut accepted = 0;
    for _ in 0..600 {
        let mut damaged = pieces.clone();
        for _ in 0..random.usize(1..4) {
            let (at, other) = (
                random.usize(..damaged.len()),
                pieces[random.usize(..pieces.len())],
            );
            match random.u8(..3) {
                0 => damaged[at] = "",
                1 => damaged[at] = other,
                _ => damaged.insert(at, other),
            }
        }
        let text = damaged.concat();
        match parse(&text, 0..text.len()) {
            Err(error) => assert!(text.get(error.span).is_some(), "{text}"),
            Ok(items) => {
                accepted += 1;
                for part in items.iter().flat_map(Declaration::descendants) {
                    let annotations = part.annotations.iter().map(|annotation| &annotation.span);
                    let members = part.members.iter().map(|member| &member.span);
                    let own = [&part.ty, &part.initialiser, &part.body]
                        .into_iter()
                        .flatten();
                    for span in annotations
                        .chain(members)
                        .chain(own)
                        .chain([&part.name_span])
                    {
                        assert!(
                            encloses(&part.span, span) && text.get(span.clone()).is_some(),
                            "{text}"
                        );
                    }
                }
            }
        }
    }
    assert!(accepted > 10, "only {accepted} inputs got as far as a tree");
}
