//! What the spelling of a field's type tells: how to hand it out, and what to import for it.

use std::collections::BTreeSet;

use anyhow::{Result, bail};
use syn::visit::{self, Visit};

use crate::project::dependency::Library;

#[rustfmt::skip]
pub const PRIMITIVES: &[&str] = &[
    "bool", "char", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8", "u16", "u32", "u64", "u128", "usize",
];

#[rustfmt::skip]
const PRELUDE: &[&str] = &[
    "AsMut", "AsRef", "Box", "Clone", "Copy", "Default", "Drop", "Eq", "Err", "Extend", "Fn", "FnMut", "FnOnce", "From",
    "Into", "IntoIterator", "Iterator", "None", "Ok", "Option", "Ord", "PartialEq", "PartialOrd", "Result", "Send",
    "Sized", "Some", "String", "Sync", "ToOwned", "ToString", "TryFrom", "TryInto", "Vec",
];

/// How a type is best handed out and filled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Copy,
    /// Owned text, which is lent as its slice and made from one.
    Text,
    /// A `Box` or a `Vec<u8>`: lent as what it points to, and set whole.
    Pointer,
    Vec,
    Collection,
    Map,
    /// Changes behind a shared reference, so it has no stable hash.
    Mutable,
    Other,
}

/// The standard types that get an import: the smallest library that has them, and their module.
#[rustfmt::skip]
const STANDARD: &[(Library, &str, Shape, &[&str])] = &[
    (Library::Alloc, "borrow", Shape::Pointer, &["Cow"]),
    (Library::Alloc, "boxed", Shape::Pointer, &["Box"]),
    (Library::Core, "cell", Shape::Mutable, &["Cell", "OnceCell", "RefCell"]),
    (Library::Alloc, "collections", Shape::Collection, &["BTreeSet", "BinaryHeap", "LinkedList", "VecDeque"]),
    (Library::Alloc, "collections", Shape::Map, &["BTreeMap"]),
    (Library::Std, "collections", Shape::Collection, &["HashSet"]),
    (Library::Std, "collections", Shape::Map, &["HashMap"]),
    (Library::Std, "ffi", Shape::Text, &["OsString"]),
    (Library::Core, "marker", Shape::Other, &["PhantomData"]),
    (Library::Core, "net", Shape::Copy, &["IpAddr", "Ipv4Addr", "Ipv6Addr", "SocketAddr"]),
    (Library::Core, "num", Shape::Copy, &["NonZero", "NonZeroU8", "NonZeroU16", "NonZeroU32", "NonZeroU64", "NonZeroUsize"]),
    (Library::Core, "ops", Shape::Other, &["Range", "RangeInclusive"]),
    (Library::Std, "path", Shape::Text, &["PathBuf"]),
    (Library::Alloc, "rc", Shape::Other, &["Rc"]),
    (Library::Alloc, "string", Shape::Text, &["String"]),
    (Library::Alloc, "sync", Shape::Other, &["Arc"]),
    (Library::Std, "sync", Shape::Mutable, &["Mutex", "OnceLock", "RwLock"]),
    (Library::Core, "sync::atomic", Shape::Mutable, &["AtomicBool", "AtomicI32", "AtomicI64", "AtomicU32", "AtomicU64", "AtomicUsize"]),
    (Library::Core, "time", Shape::Copy, &["Duration"]),
    (Library::Std, "time", Shape::Copy, &["Instant", "SystemTime"]),
    (Library::Alloc, "vec", Shape::Vec, &["Vec"]),
];

/// The row of [`STANDARD`] that has `name`.
fn standard(name: &str) -> Option<(Library, &'static str, Shape)> {
    let row = STANDARD.iter().find(|(.., names)| names.contains(&name));
    row.map(|&(library, module, shape, _)| (library, module, shape))
}

/// Where a name that the standard library has comes from.
pub enum Origin {
    InScope,
    /// A module's path, such as `std::collections`.
    Module(String),
}

pub fn is_in_prelude(name: &str) -> bool {
    PRELUDE.contains(&name)
}

/// Where `name` is for a crate that has `library`, if it is a standard name at all.
pub fn origin(name: &str, library: Library) -> Result<Option<Origin>> {
    let is_known = is_in_prelude(name)
        || PRIMITIVES.contains(&name)
        || ["Self", "crate", "self", "str", "super"].contains(&name);
    let Some((needs, module, _)) = standard(name) else {
        return Ok(is_known.then_some(Origin::InScope));
    };
    Ok(Some(match library {
        Library::Std if is_known => Origin::InScope,
        Library::Std => Origin::Module(format!("std::{module}")),
        _ if needs <= library => Origin::Module(format!("{}::{module}", needs.name())),
        _ => bail!(
            "`{name}` needs `{}`, which this `#![no_std]` crate does not use",
            needs.name()
        ),
    }))
}

/// Judges types by their names. `is_own` says which names the project has its own types for.
pub struct Shapes<'a> {
    pub is_own: &'a dyn Fn(&str) -> bool,
}

impl Shapes<'_> {
    /// Takes every name for the standard library's.
    pub const STANDARD: Self = Self { is_own: &|_| false };

    pub fn of(&self, ty: &syn::Type) -> Shape {
        let is_copy = |ty| self.of(ty) == Shape::Copy;
        match ty {
            syn::Type::Reference(reference) if reference.mutability.is_none() => Shape::Copy,
            syn::Type::Tuple(tuple) if tuple.elems.iter().all(is_copy) => Shape::Copy,
            _ => match self.standard_name(ty) {
                Some((name, _)) if PRIMITIVES.contains(&name.as_str()) => Shape::Copy,
                Some((name, Some(inner))) if name == "Option" && is_copy(inner) => Shape::Copy,
                Some((name, Some(item))) if name == "Vec" && self.is(item, "u8") => Shape::Pointer,
                Some((name, _)) => standard(&name).map_or(Shape::Other, |(.., shape)| shape),
                None => Shape::Other,
            },
        }
    }

    /// Whether `ty` is known to own memory, and so cannot be `Copy`.
    pub fn owns_memory(&self, ty: &syn::Type) -> bool {
        !matches!(
            self.of(self.in_option(ty).unwrap_or(ty)),
            Shape::Copy | Shape::Mutable | Shape::Other
        )
    }

    /// Whether no part of `ty` is known to lack equality or a hash.
    pub fn is_comparable(&self, ty: &syn::Type) -> bool {
        !has_part(ty, &|part| {
            self.is(part, "BinaryHeap")
                || self.of(part) == Shape::Mutable
                || matches!(part, syn::Type::TraitObject(_))
        })
    }

    pub fn takes_into(&self, ty: &syn::Type) -> bool {
        let is_string = |inner| self.is(inner, "String");
        self.of(ty) == Shape::Text || self.in_option(ty).is_some_and(is_string)
    }

    /// Whether `ty` is text that a string literal becomes by `From`: `String`, `Box<str>`.
    pub fn is_made_from_str(&self, ty: &syn::Type) -> bool {
        match self.standard_name(ty) {
            Some((name, Some(target))) => {
                ["Arc", "Box", "Cow", "Rc"].contains(&name.as_str()) && self.is(target, "str")
            }
            _ => self.of(ty) == Shape::Text,
        }
    }

    pub fn in_option<'t>(&self, ty: &'t syn::Type) -> Option<&'t syn::Type> {
        self.standard_name(ty)
            .filter(|(name, _)| name == "Option")?
            .1
    }

    fn is(&self, ty: &syn::Type, standard: &str) -> bool {
        self.standard_name(ty)
            .is_some_and(|(name, _)| name == standard)
    }

    /// The name and first argument of `ty`, unless it belongs to the project or another crate.
    pub fn standard_name<'t>(&self, ty: &'t syn::Type) -> Option<(String, Option<&'t syn::Type>)> {
        let syn::Type::Path(syn::TypePath {
            qself: None, path, ..
        }) = ty
        else {
            return None;
        };
        let first = path.segments.first()?.ident.to_string();
        let last = path.segments.last()?;
        let is_standard = match path.segments.len() {
            1 => !(self.is_own)(&first),
            _ => Library::is_name(&first),
        };
        let argument = match &last.arguments {
            syn::PathArguments::AngleBracketed(list) => {
                list.args.iter().find_map(|argument| match argument {
                    syn::GenericArgument::Type(ty) => Some(ty),
                    _ => None,
                })
            }
            _ => None,
        };
        is_standard.then(|| (last.ident.to_string(), argument))
    }
}

/// Whether no part of `ty` is a trait object that promises neither `Display` nor `Debug`.
pub fn is_printable(ty: &syn::Type) -> bool {
    !has_part(ty, &|part| match part {
        syn::Type::TraitObject(object) => !object.bounds.iter().any(promises_text),
        _ => false,
    })
}

fn promises_text(bound: &syn::TypeParamBound) -> bool {
    let syn::TypeParamBound::Trait(bound) = bound else {
        return false;
    };
    let name = bound
        .path
        .segments
        .last()
        .map(|last| last.ident.to_string());
    matches!(name.as_deref(), Some("Debug" | "Display" | "Error"))
}

/// Whether `ty`, or a type in it, passes `test`.
fn has_part(ty: &syn::Type, test: &dyn Fn(&syn::Type) -> bool) -> bool {
    struct Search<'a> {
        test: &'a dyn Fn(&syn::Type) -> bool,
        found: bool,
    }
    impl Visit<'_> for Search<'_> {
        fn visit_type(&mut self, ty: &syn::Type) {
            self.found |= (self.test)(ty);
            visit::visit_type(self, ty);
        }
    }
    let mut search = Search { test, found: false };
    search.visit_type(ty);
    search.found
}

/// Collects the names that paths start with, and that therefore must be in scope.
#[derive(Default)]
pub struct FirstNames(pub BTreeSet<String>);

impl Visit<'_> for FirstNames {
    fn visit_path(&mut self, path: &syn::Path) {
        let first = path
            .segments
            .first()
            .filter(|_| path.leading_colon.is_none());
        self.0.extend(first.map(|first| first.ident.to_string()));
        visit::visit_path(self, path);
    }

    // These bind names of their own, or use a name space that is not tracked.
    fn visit_expr_closure(&mut self, _: &syn::ExprClosure) {}
    fn visit_block(&mut self, _: &syn::Block) {}
    fn visit_arm(&mut self, _: &syn::Arm) {}
    fn visit_macro(&mut self, _: &syn::Macro) {}
}

/// Refuses what parses as a type, but cannot be that of a field in a type with no parameters.
pub fn check(ty: &syn::Type) -> Result<()> {
    const BORROWS: &str =
        "a new type has no lifetime parameter; own the value, or borrow it for `'static`";
    struct Fault(Option<&'static str>);
    impl Visit<'_> for Fault {
        fn visit_type(&mut self, ty: &syn::Type) {
            match ty {
                syn::Type::ImplTrait(_) | syn::Type::Infer(_) | syn::Type::Never(_) => {
                    self.0 = Some("a field's type must be spelled out, with no `impl`, `_` or `!`");
                }
                syn::Type::Reference(reference) if reference.lifetime.is_none() => {
                    self.0 = Some(BORROWS)
                }
                // Lifetimes in a signature are its own.
                syn::Type::FnPtr(_) | syn::Type::TraitObject(_) => {}
                _ => visit::visit_type(self, ty),
            }
        }

        fn visit_lifetime(&mut self, lifetime: &syn::Lifetime) {
            if lifetime.ident != "static" {
                self.0 = Some(BORROWS);
            }
        }
    }
    let is_str = matches!(ty, syn::Type::Path(ty) if ty.path.is_ident("str"));
    let is_unsized = is_str || matches!(ty, syn::Type::Slice(_) | syn::Type::TraitObject(_));
    let mut fault =
        Fault(is_unsized.then_some("this type has no size; use `String`, `Vec` or `Box`"));
    fault.visit_type(ty);
    match fault.0 {
        Some(message) => bail!(message),
        None => Ok(()),
    }
}
