//! What the source of a package tells for certain about a type.
//!
//! The runtime leaves it to the compiler whether a field is a float, or has `Display`. To write the
//! same thing plainly, the tool must know. So names are resolved through the package's [scopes], to a
//! type of [std](standard) or one that is [declared] there. No `cfg` is evaluated: where
//! a name may mean several things, or comes from outside the workspace, its shape is unknown.

mod declared;
mod lookup;
mod scan;
mod scopes;
mod shape;
mod standard;

use std::collections::HashMap;

use camino::Utf8Path;
use syn::{GenericArgument, PathArguments, Type};

use self::scopes::{Meaning, Path, ScopeId, Scopes};
pub use self::shape::{Has, Order, Precision, Shape, Trait, Traits};
use crate::project::source::Sources;

/// How many aliases a type may go through. Only a cycle needs more.
const MAX_ALIASES: usize = 16;

#[derive(Default)]
pub struct Types(Scopes);

/// A place in the source, from which types are named.
pub struct Viewpoint<'a> {
    scopes: &'a Scopes,
    /// One for each time that a crate includes the file.
    places: Vec<ScopeId>,
}

/// The type parameters in scope.
pub type Parameters = Vec<(String, Shape)>;

impl Types {
    /// `dependencies` are other members of the workspace, each under the name that the package has for it.
    pub fn of(sources: &Sources, dependencies: &[(String, Sources)]) -> Self {
        let mut scopes = Scopes::default();
        let mut libraries = HashMap::new();
        for (name, sources) in dependencies {
            scopes.has_gaps |= !sources.doubts.is_empty();
            let library = sources
                .crates
                .iter()
                .find(|krate| super::is_library(&krate.target));
            libraries.extend(
                library.and_then(|krate| Some((name.clone(), scan::read(krate, &mut scopes)?))),
            );
        }
        scopes.has_gaps |= !sources.doubts.is_empty();
        // A build script has other dependencies.
        let mut roots = Vec::new();
        for krate in &sources.crates {
            let root = scan::read(krate, &mut scopes);
            roots.extend(root.filter(|_| !krate.target.is_custom_build()));
            libraries.extend(
                root.filter(|_| super::is_library(&krate.target))
                    .map(|root| (krate.name(), root)),
            );
        }
        scopes.libraries = roots
            .into_iter()
            .map(|root| (root, libraries.clone()))
            .collect();
        scopes.attach_impls();
        Self(scopes)
    }

    pub fn at(&self, file: &Utf8Path, offset: usize) -> Viewpoint<'_> {
        Viewpoint {
            scopes: &self.0,
            places: self.0.around(file, offset),
        }
    }
}

impl Viewpoint<'_> {
    pub fn shape(&self, ty: &Type, parameters: &Parameters) -> Shape {
        Shape::common(self.places.iter().map(|&scope| {
            let reader = Reader {
                scopes: self.scopes,
                scope,
                parameters,
                aliases: 0,
            };
            reader.shape(ty)
        }))
    }

    /// Whether `path` leads into std, to something of the name that it ends in.
    pub fn is_standard(&self, path: &syn::Path) -> bool {
        let path = Path::of(path);
        let ending = path.segments.join("::");
        let mut meanings =
            (self.places.iter()).flat_map(|&scope| self.scopes.resolve(scope, &path));
        !self.places.is_empty()
            && meanings.all(|it| matches!(it, Meaning::Standard(found) if found.ends_with(&ending)))
    }

    /// The trait of std that `path` names.
    pub fn standard_trait(&self, path: &syn::Path) -> Option<Trait> {
        let path = Path::of(path);
        let meanings = (self.places.iter()).flat_map(|&scope| self.scopes.resolve(scope, &path));
        let mut traits = meanings.map(|meaning| standard::trait_of(&meaning));
        let first = traits.next()??;
        traits.all(|other| other == Some(first)).then_some(first)
    }
}

struct Reader<'a> {
    scopes: &'a Scopes,
    scope: ScopeId,
    parameters: &'a Parameters,
    aliases: usize,
}

impl Reader<'_> {
    fn shape(&self, ty: &Type) -> Shape {
        let inner = |ty: &Type| Box::new(self.shape(ty));
        match ty {
            Type::Paren(outer) => self.shape(&outer.elem),
            Type::Group(outer) => self.shape(&outer.elem),
            Type::Reference(reference) => Shape::pointer(self.shape(&reference.elem)),
            Type::Array(array) => Shape::List(Order::Fixed, inner(&array.elem)),
            Type::Slice(slice) => {
                Shape::Unsized(Shape::List(Order::Fixed, inner(&slice.elem)).into())
            }
            Type::Tuple(tuple) => Shape::tuple(tuple.elems.iter().map(|part| self.shape(part))),
            Type::Path(named) if named.qself.is_none() => self.named(&named.path),
            _ => Shape::Unknown,
        }
    }

    fn named(&self, path: &syn::Path) -> Shape {
        let names = Path::of(path);
        let parameter = (self.parameters.iter())
            .find(|(name, _)| !names.is_absolute && names.segments.first() == Some(name));
        match (parameter, path.segments.len()) {
            (Some((_, shape)), 1) => return shape.clone(),
            (Some(_), _) => return Shape::Unknown,
            (None, _) => {}
        }
        let arguments: Vec<Shape> = match path.segments.last().map(|last| &last.arguments) {
            Some(PathArguments::AngleBracketed(list)) => (list.args.iter())
                .filter_map(|argument| match argument {
                    GenericArgument::Lifetime(_) => None,
                    GenericArgument::Type(ty) => Some(self.shape(ty)),
                    _ => Some(Shape::Unknown),
                })
                .collect(),
            _ => Vec::new(),
        };
        let meanings = self.scopes.resolve(self.scope, &names);
        Shape::common(meanings.iter().map(|meaning| match meaning {
            Meaning::Standard(path) => standard::shape(path, &arguments),
            Meaning::Declared(index) => self.scopes.declared[*index].shape(&arguments),
            Meaning::Alias(scope, text) if arguments.is_empty() => self.alias(*scope, text),
            _ => Shape::Unknown,
        }))
    }

    fn alias(&self, scope: ScopeId, text: &str) -> Shape {
        let reader = Reader {
            scopes: self.scopes,
            scope,
            parameters: &Parameters::new(),
            aliases: self.aliases + 1,
        };
        match syn::parse_str(text) {
            Ok(ty) if self.aliases < MAX_ALIASES => reader.shape(&ty),
            _ => Shape::Unknown,
        }
    }
}
