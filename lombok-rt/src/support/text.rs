//! Writers for the text of a type. All three take the same calls:
//! `field` with a member's name, `renamed` and `labelled` with a label, and `finish`.

use core::fmt::{self, Debug, DebugStruct, DebugTuple, Formatter};

use super::name::unraw;

/// Writes Lombok's format: `User(id=7, name=Ann)`.
pub struct Fields<'a, 'f> {
    f: &'a mut Formatter<'f>,
    result: fmt::Result,
    labels: bool,
    separator: &'static str,
    end: &'static str,
}

impl<'a, 'f> Fields<'a, 'f> {
    #[inline]
    pub fn of_type(f: &'a mut Formatter<'f>, name: &str, labels: bool) -> Self {
        let result = f.write_str(unraw(name));
        Self {
            f,
            result,
            labels,
            separator: "(",
            end: "()",
        }
    }

    #[inline]
    pub fn of_variant(f: &'a mut Formatter<'f>, name: &str, variant: &str, labels: bool) -> Self {
        let result = write!(f, "{}.{}", unraw(name), unraw(variant));
        Self {
            f,
            result,
            labels,
            separator: "(",
            end: "",
        }
    }

    /// The number of a tuple's field is no label.
    #[inline]
    pub fn field(&mut self, member: &str, value: &dyn Debug) {
        match member.as_bytes() {
            [b'0'..=b'9', ..] => self.write("", "", value),
            _ => self.renamed(unraw(member), value),
        }
    }

    #[inline]
    pub fn renamed(&mut self, label: &str, value: &dyn Debug) {
        if self.labels {
            self.labelled(label, value)
        } else {
            self.write("", "", value)
        }
    }

    /// Writes the label even where fields have none.
    #[inline]
    pub fn labelled(&mut self, label: &str, value: &dyn Debug) {
        self.write(label, "=", value);
    }

    #[inline]
    pub fn finish(&mut self) -> fmt::Result {
        self.result?;
        self.f.write_str(self.end)
    }

    /// The formatter's own flags, such as a precision, are not passed on to the fields.
    #[inline]
    fn write(&mut self, label: &str, equals: &str, value: &dyn Debug) {
        if self.result.is_ok() {
            self.result = write!(self.f, "{}{}{}{:?}", self.separator, label, equals, value);
        }
        self.separator = ", ";
        self.end = ")";
    }
}

/// Writes std's format for named fields: `User { id: 7 }`.
pub struct Record<'a, 'f>(DebugStruct<'a, 'f>);

impl<'a, 'f> Record<'a, 'f> {
    #[inline]
    pub fn new(f: &'a mut Formatter<'f>, name: &str) -> Self {
        Self(f.debug_struct(unraw(name)))
    }

    #[inline]
    pub fn field(&mut self, member: &str, value: &dyn Debug) {
        self.labelled(unraw(member), value);
    }

    #[inline]
    pub fn renamed(&mut self, label: &str, value: &dyn Debug) {
        self.labelled(label, value);
    }

    #[inline]
    pub fn labelled(&mut self, label: &str, value: &dyn Debug) {
        self.0.field(label, value);
    }

    #[inline]
    pub fn finish(&mut self) -> fmt::Result {
        self.0.finish()
    }
}

/// Writes std's format for a tuple, which has no labels: `Point(1, 2)`.
pub struct Tuple<'a, 'f>(DebugTuple<'a, 'f>);

impl<'a, 'f> Tuple<'a, 'f> {
    #[inline]
    pub fn new(f: &'a mut Formatter<'f>, name: &str) -> Self {
        Self(f.debug_tuple(unraw(name)))
    }

    #[inline]
    pub fn field(&mut self, _member: &str, value: &dyn Debug) {
        self.0.field(value);
    }

    #[inline]
    pub fn renamed(&mut self, label: &str, value: &dyn Debug) {
        self.field(label, value);
    }

    #[inline]
    pub fn labelled(&mut self, label: &str, value: &dyn Debug) {
        self.field(label, value);
    }

    #[inline]
    pub fn finish(&mut self) -> fmt::Result {
        self.0.finish()
    }
}

/// Visits ranks from the highest down. Each pass over the fields finds the rank of the next.
pub struct Ranks {
    current: i64,
    next: Option<i64>,
}

impl Ranks {
    #[inline]
    pub fn new() -> Self {
        Self {
            current: i64::MAX,
            next: Some(i64::MAX),
        }
    }

    /// Starts a pass, if there is a rank left.
    #[inline]
    pub fn descend(&mut self) -> bool {
        self.next.take().map(|rank| self.current = rank).is_some()
    }

    /// Whether a field of this rank belongs in this pass.
    #[inline]
    pub fn is_at(&mut self, rank: i32) -> bool {
        let rank = i64::from(rank);
        if rank < self.current {
            self.next = self.next.max(Some(rank));
        }
        rank == self.current
    }
}

impl Default for Ranks {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}
