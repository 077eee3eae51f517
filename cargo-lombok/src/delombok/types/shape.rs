//! A type, as far as text, equality and hashing tell types apart.

/// Std's tuples have their traits up to this length.
const LONGEST_TUPLE: usize = 12;

#[derive(Clone, PartialEq)]
pub enum Shape {
    Unknown,
    Float(Precision),
    /// A type that the runtime does not look into.
    Leaf(Traits),
    Option(Box<Shape>),
    List(Order, Box<Shape>),
    /// Its keys and its values.
    Map(Order, Box<Shape>, Box<Shape>),
    /// A reference, or a smart pointer that stands for its target.
    Pointer(Box<Shape>),
    Tuple(Vec<Shape>),
    /// Such as `str`, where it is not behind a pointer.
    Unsized(Box<Shape>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Precision {
    Single,
    Double,
}

/// Whether equal collections have their items in the same order.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Fixed,
    Arbitrary,
}

/// The traits that decide how generated code treats a value.
#[derive(Clone, Copy, PartialEq)]
pub enum Trait {
    Debug,
    Display,
    Drop,
    Eq,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Has {
    No,
    Maybe,
    Yes,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Traits([Has; Trait::ALL.len()]);

impl Trait {
    pub const ALL: [Self; 4] = [Self::Debug, Self::Display, Self::Drop, Self::Eq];

    pub fn name(self) -> &'static str {
        match self {
            Self::Debug => "Debug",
            Self::Display => "Display",
            Self::Drop => "Drop",
            Self::Eq => "Eq",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|known| known.name() == name)
    }
}

impl Traits {
    pub fn from_fn(has: impl FnMut(Trait) -> Has) -> Self {
        Self(Trait::ALL.map(has))
    }

    pub fn get(self, wanted: Trait) -> Has {
        self.0[wanted as usize]
    }

    /// Takes in more evidence that the type has `found`.
    pub fn raise(&mut self, found: Trait, has: Has) {
        self.0[found as usize] = self.get(found).max(has);
    }
}

impl Shape {
    /// What holds whichever of `shapes` a type has.
    pub fn common(shapes: impl Iterator<Item = Self>) -> Self {
        let agree = |one: Self, other: Self| match (one, other) {
            (Self::Leaf(one), Self::Leaf(other)) => Self::Leaf(Traits::from_fn(|wanted| {
                let is_shared = one.get(wanted) == other.get(wanted);
                if is_shared {
                    one.get(wanted)
                } else {
                    Has::Maybe
                }
            })),
            (one, other) if one == other => one,
            _ => Self::Unknown,
        };
        shapes.reduce(agree).unwrap_or(Self::Unknown)
    }

    pub fn pointer(target: Self) -> Self {
        Self::Pointer(match target {
            Self::Unsized(inner) => inner,
            sized => sized.into(),
        })
    }

    pub fn tuple(parts: impl ExactSizeIterator<Item = Self>) -> Self {
        if parts.len() > LONGEST_TUPLE {
            return Self::Unknown;
        }
        Self::Tuple(parts.collect())
    }

    /// Whether it has `wanted`, in every configuration.
    pub fn has(&self, wanted: Trait) -> Has {
        match (self, wanted) {
            (Self::Leaf(traits), _) => traits.get(wanted),
            (Self::Unknown | Self::Unsized(_), _) | (_, Trait::Drop) => Has::Maybe,
            (Self::Float(_), Trait::Eq) => Has::No,
            (Self::Float(_), _) => Has::Yes,
            (Self::Pointer(target), _) => target.has(wanted),
            (_, Trait::Display) => Has::No,
            _ => (self.parts().iter().map(|part| part.has(wanted))).fold(Has::Yes, Has::min),
        }
    }

    /// Whether the runtime compares and orders it as std does, for it holds no float.
    pub fn compares_natively(&self) -> bool {
        !matches!(self, Self::Unknown | Self::Float(_) | Self::Unsized(_))
            && self.parts().iter().all(|part| part.compares_natively())
    }

    /// Whether the runtime hashes it as std does, for it holds no hash table either.
    pub fn hashes_natively(&self) -> bool {
        use Order::Arbitrary;
        self.compares_natively()
            && !matches!(self, Self::List(Arbitrary, _) | Self::Map(Arbitrary, ..))
            && self.parts().iter().all(|part| part.hashes_natively())
    }

    fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Unknown | Self::Float(_) | Self::Leaf(_) => Vec::new(),
            Self::Option(part)
            | Self::List(_, part)
            | Self::Pointer(part)
            | Self::Unsized(part) => {
                vec![part]
            }
            Self::Map(_, key, value) => vec![key, value],
            Self::Tuple(parts) => parts.iter().collect(),
        }
    }
}
