//! What in a call is not Rust, and must be hidden from rustfmt.

use super::annotation::{Layout, Reader};
use super::calls::Call;
use super::check::Contents;
use super::lines;
use super::piece::{Host, Piece};
use crate::project::rustfmt::Style;
use crate::project::source::Macro;
use crate::syntax::declaration::{self, Annotation, Declaration, Kind};
use crate::syntax::tokens::{self, Span, SyntaxError};

pub struct Plan {
    pub call: Call,
    /// `None` for a call that is to stay as it is.
    pub contents: Option<Contents>,
    /// In the order of the source.
    pub marks: Vec<Mark>,
    pub pieces: Vec<Piece>,
    /// Each `=>` of a `cleanup!`.
    pub arrows: Vec<Span>,
}

/// What one marker stands for: annotations that share a line, the default of what follows, or both.
pub struct Mark {
    /// The annotations, or else the start of the declaration.
    pub span: Span,
    pub annotations: Vec<Layout>,
    /// Whether more of the declaration is on their line.
    pub shares_line: bool,
    pub default: Option<DefaultValue>,
    pub room: Room,
    /// Whether columns for it have been seen to leave too few for the type, so that it keeps lines.
    pub breaks_type: bool,
}

/// The `= expression` of a field or a parameter, or of a function that forwards.
pub struct DefaultValue {
    pub piece: usize,
    /// What ends its declaration.
    pub terminator: char,
}

/// What rustfmt must leave for a mark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Room {
    /// Nothing, as its declaration starts a line in any case.
    Given,
    /// So many columns, in a list that may be put on one line.
    Columns(usize),
    /// That list must have a line for each entry.
    Lines,
}

impl Plan {
    pub fn untouched(call: Call) -> Self {
        Self {
            call,
            contents: None,
            marks: Vec::new(),
            pieces: Vec::new(),
            arrows: Vec::new(),
        }
    }

    /// `None` for a `cleanup!` that is some other crate's.
    pub fn of(call: Call, text: &str, style: &Style) -> Result<Option<Self>, SyntaxError> {
        let mut plan = Self::untouched(call);
        let mut items = Vec::new();
        match plan.call.callee {
            Macro::Lombok => items = declaration::parse(text, plan.call.input.clone())?,
            Macro::Cleanup => match arrows(text, &plan.call.input) {
                Some(arrows) => plan.arrows = arrows,
                None if text.contains("lombok_rt") => {
                    let message = "`cleanup!` wants `let mut name = value => method;`";
                    return Err(SyntaxError::new(message.to_owned(), plan.call.name));
                }
                None => return Ok(None),
            },
        }
        plan.contents = Some(Contents::of(text, &plan.call.span, &items));
        for item in &items {
            plan.add(item, 0, text, style);
        }
        let as_written: Vec<&str> =
            (plan.pieces.iter().map(|piece| &text[piece.span.clone()])).collect();
        for mark in &mut plan.marks {
            mark.measure(&as_written, style);
        }
        Ok(Some(plan))
    }

    fn add(&mut self, declaration: &Declaration, depth: usize, text: &str, style: &Style) {
        let is_tuple_field = declaration.ty.as_ref() == Some(&declaration.name_span);
        let is_in_list = is_tuple_field || declaration.kind == Kind::Parameter;
        let mark = |span: Span, annotations| Mark {
            shares_line: span.is_empty() || lines::goes_on(text, span.end),
            span,
            annotations,
            default: None,
            breaks_type: false,
            room: if is_in_list { Room::Lines } else { Room::Given },
        };
        let are_neighbours = |left: &Annotation, right: &Annotation| {
            lines::goes_on(text, left.span.end)
                && lines::skip_space(text, left.span.end) == right.span.start
        };
        let mut reader = Reader {
            text,
            pieces: &mut self.pieces,
        };
        let mut marks = Vec::new();
        for run in declaration.annotations.chunk_by(are_neighbours) {
            let layouts = run
                .iter()
                .map(|annotation| reader.annotation(annotation, depth));
            marks.push(mark(
                run[0].span.start..run[run.len() - 1].span.end,
                layouts.collect(),
            ));
        }
        if let Some(span) = default_span(declaration, text) {
            let lead = style.width(lines::last(&text[declaration.start..span.start]));
            let host = Host::Value { lead };
            self.pieces.push(Piece { host, span, depth });
            let start = declaration.start;
            let adjacent = marks.pop_if(|last| lines::skip_space(text, last.span.end) == start);
            marks.push(Mark {
                default: Some(DefaultValue {
                    piece: self.pieces.len() - 1,
                    terminator: if declaration.kind == Kind::Function {
                        ';'
                    } else {
                        ','
                    },
                }),
                ..adjacent.unwrap_or_else(|| mark(start..start, Vec::new()))
            });
        }
        self.marks.extend(marks);
        for member in &declaration.members {
            self.add(member, depth + 1, text, style);
        }
    }
}

impl Mark {
    /// Sets its room, for the call's `pieces` as they now are.
    pub fn measure(&mut self, pieces: &[&str], style: &Style) {
        if self.room == Room::Given || self.breaks_type {
            return;
        }
        let annotations = (self.annotations.iter()).map(|layout| Some(layout.flat(pieces)? + " "));
        let default = (self.default.iter()).map(|default| Some(pieces[default.piece].to_owned()));
        let line: Option<String> = annotations.chain(default).collect();
        let line = line.filter(|line| self.shares_line && !line.contains('\n'));
        // rustfmt gives up on an attribute that is wider than the line.
        self.room = match line.map(|line| style.width(&line)) {
            Some(width) if width <= style.max_width / 2 => Room::Columns(width),
            _ => Room::Lines,
        };
    }
}

/// From the end of what has the default to the end of its expression. A discriminant is plain Rust.
fn default_span(declaration: &Declaration, text: &str) -> Option<Span> {
    let value = (declaration.initialiser.as_ref()).filter(|_| declaration.kind != Kind::Variant)?;
    let head = tokens::lex(text, declaration.start..value.start).ok()?;
    let [.., last, _equals] = &head[..] else {
        return None;
    };
    Some(last.span.end..value.end)
}

/// `None` unless `input` is a run of `let .. => method;`.
fn arrows(text: &str, input: &Span) -> Option<Vec<Span>> {
    let tokens = tokens::lex(text, input.clone()).ok()?;
    let arrow = |statement: &[tokens::Token]| match statement {
        [first, .., equals, angle, _, end] if first.is_word("let") && end.is_punct(';') => {
            Some(equals.span.start..angle.span.end).filter(|arrow| &text[arrow.clone()] == "=>")
        }
        _ => None,
    };
    let statements = tokens.split_inclusive(|token| token.is_punct(';'));
    statements
        .map(arrow)
        .collect::<Option<Vec<_>>>()
        .filter(|arrows| !arrows.is_empty())
}
