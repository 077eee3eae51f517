//! The types and traits of std, by their path from `std`, `core` or `alloc`.

use super::scopes::Meaning;
use super::{Has, Order, Precision, Shape, Trait, Traits};

const PRIMITIVES: &str =
    "bool char str f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize";

const PRELUDE: &str =
    "boxed::Box cmp::Eq default::Default ops::Drop option::Option string::String vec::Vec";

/// They have `Debug`, `Display` and `Eq`.
const DISPLAYED: &str = "\
    string::String net::IpAddr net::Ipv4Addr net::Ipv6Addr net::SocketAddr net::SocketAddrV4 net::SocketAddrV6 \
    num::NonZeroI8 num::NonZeroI16 num::NonZeroI32 num::NonZeroI64 num::NonZeroI128 num::NonZeroIsize \
    num::NonZeroU8 num::NonZeroU16 num::NonZeroU32 num::NonZeroU64 num::NonZeroU128 num::NonZeroUsize";

/// They have `Debug` and `Eq`, and no `Display`.
const DEBUGGED: &str = "\
    cmp::Ordering ffi::CString ffi::OsString path::PathBuf time::Duration time::Instant time::SystemTime";

pub fn is_primitive(name: &str) -> bool {
    is_among(PRIMITIVES, name)
}

/// What `name` means where nothing shadows it.
pub fn implicit(name: &str) -> Option<String> {
    let mut entries = PRELUDE.split(' ');
    let entry = entries.find(|entry| entry.rsplit("::").next() == Some(name));
    (entry.or(is_primitive(name).then_some(name))).map(str::to_owned)
}

/// Whether `path` is any of those known here.
pub fn is_known(path: &str) -> bool {
    let arguments = [(); 2].map(|()| leaf(Has::Yes));
    trait_at(path).is_some()
        || (0..=2).any(|count| shape(path, &arguments[..count]) != Shape::Unknown)
}

pub fn trait_of(meaning: &Meaning) -> Option<Trait> {
    match meaning {
        Meaning::Standard(path) => trait_at(path),
        _ => None,
    }
}

fn trait_at(path: &str) -> Option<Trait> {
    match path.split_once("::")? {
        ("cmp" | "fmt" | "ops", name) => Trait::named(name),
        _ => None,
    }
}

pub fn shape(path: &str, arguments: &[Shape]) -> Shape {
    use Order::{Arbitrary, Fixed};
    let boxed = |shape: &Shape| Box::new(shape.clone());
    // A collection is also in a module of its own, as in `collections::hash_map::HashMap`.
    let name = match path.strip_prefix("collections::") {
        Some(rest) => rest.rsplit("::").next().unwrap_or(rest),
        None => path.strip_prefix("primitive::").unwrap_or(path),
    };
    match (name, arguments) {
        ("f32", []) => Shape::Float(Precision::Single),
        ("f64", []) => Shape::Float(Precision::Double),
        ("str", []) => Shape::Unsized(leaf(Has::Yes).into()),
        ("path::Path" | "ffi::CStr" | "ffi::OsStr", []) => Shape::Unsized(leaf(Has::No).into()),
        (_, []) if is_primitive(name) || is_among(DISPLAYED, name) => leaf(Has::Yes),
        (_, []) if is_among(DEBUGGED, name) => leaf(Has::No),
        ("num::NonZero", [Shape::Leaf(_)]) => leaf(Has::Yes),
        ("marker::PhantomData", [_]) => leaf(Has::No),
        ("option::Option", [content]) => Shape::Option(boxed(content)),
        ("vec::Vec" | "VecDeque" | "LinkedList" | "BTreeSet", [item]) => {
            Shape::List(Fixed, boxed(item))
        }
        ("HashSet", [item]) => Shape::List(Arbitrary, boxed(item)),
        ("BTreeMap", [key, value]) => Shape::Map(Fixed, boxed(key), boxed(value)),
        ("HashMap", [key, value]) => Shape::Map(Arbitrary, boxed(key), boxed(value)),
        ("boxed::Box" | "rc::Rc" | "sync::Arc", [target])
        | ("borrow::Cow", [target @ Shape::Unsized(_)]) => Shape::pointer(target.clone()),
        _ => Shape::Unknown,
    }
}

fn leaf(display: Has) -> Shape {
    Shape::Leaf(Traits::from_fn(|wanted| match wanted {
        Trait::Debug | Trait::Eq => Has::Yes,
        Trait::Display => display,
        Trait::Drop => Has::Maybe,
    }))
}

fn is_among(list: &str, name: &str) -> bool {
    list.split(' ').any(|entry| entry == name)
}
