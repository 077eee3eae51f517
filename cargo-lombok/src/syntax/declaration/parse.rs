//! The grammar. Whatever is plain Rust in it is left to `syn`.

use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream, Parser as _};
use syn::{Token, braced, parenthesized, token};

use super::plain::{
    function_body, parameter_name, repeated, separated, skip_qualifier, type_word,
    where_clause_before_body,
};
use super::{Declaration, Kind};
use crate::syntax::tokens::{self, Span, SyntaxError};

/// In a syntax tree a token takes some hundred bytes, and the runtime may repeat it.
const MAX_CALL_TOKENS: usize = 200_000;

/// Parses `text[input]`, the input of one call. The spans in the result index `text`.
pub fn parse(text: &str, input: Span) -> Result<Vec<Declaration>, SyntaxError> {
    if tokens::scan(text, input.clone())
        .nth(MAX_CALL_TOKENS)
        .is_some()
    {
        let message = format!("this call has more than {MAX_CALL_TOKENS} tokens");
        return Err(SyntaxError::limit(&message, input.start..input.start));
    }
    tokens::check_runs(&tokens::lex(text, input.clone())?)?;
    let grammar = Grammar {
        offset: input.start,
    };
    let items =
        |stream: ParseStream<'_>| repeated(stream, |stream| grammar.item::<syn::Item>(stream));
    items.parse_str(&text[input.clone()]).map_err(|error| {
        let mut error = SyntaxError::from_syn(&error, input.start);
        if error.span.is_empty() {
            error.span = input.end..input.end;
        }
        error
    })
}

pub struct Grammar {
    offset: usize,
}

impl Grammar {
    /// `Plain` is how `syn` reads the items here that the language passes through.
    fn item<Plain: Parse>(&self, input: ParseStream<'_>) -> syn::Result<Declaration> {
        let mut item = self.head(input)?;
        let ahead = input.fork();
        ahead.parse::<syn::Visibility>()?;
        while skip_qualifier(&ahead)? {}
        let keyword = ahead.cursor().ident().map(|(word, _)| word.to_string());
        item.kind = match keyword.as_deref() {
            Some("struct") => Kind::Struct,
            Some("enum") => Kind::Enum,
            Some("impl") => Kind::Impl,
            Some("trait") => Kind::Trait,
            Some("fn") => Kind::Function,
            _ => {
                item.name_span = self.spanned(input, Plain::parse)?;
                return Ok(self.finish(item, input));
            }
        };
        input.advance_to(&ahead);
        input.call(Ident::parse_any)?;
        if item.kind != Kind::Impl {
            self.name(&mut item, &input.parse()?);
        }
        let generics: syn::Generics = input.parse()?;
        item.generics = generics.params.iter().map(parameter_name).collect();
        match item.kind {
            Kind::Struct => self.struct_rest(&mut item, input)?,
            Kind::Function => self.function_rest(&mut item, input)?,
            _ => self.braced_rest(&mut item, input)?,
        }
        Ok(self.finish(item, input))
    }

    fn struct_rest(&self, item: &mut Declaration, input: ParseStream<'_>) -> syn::Result<()> {
        input.parse::<Option<syn::WhereClause>>()?;
        let has_braces = input.peek(token::Brace);
        item.members = self.fields(input)?;
        if !has_braces {
            input.parse::<Option<syn::WhereClause>>()?;
            input.parse::<Token![;]>()?;
        }
        Ok(())
    }

    fn function_rest(&self, item: &mut Declaration, input: ParseStream<'_>) -> syn::Result<()> {
        let content;
        parenthesized!(content in input);
        item.members = separated(&content, |input, _| self.parameter(input))?;
        input.parse::<syn::ReturnType>()?;
        if input.peek(Token![where]) {
            where_clause_before_body(input)?;
        }
        if input.peek(token::Brace) {
            item.body = Some(self.spanned(input, function_body)?);
        } else {
            item.initialiser = self.initialiser(input)?;
            input.parse::<Token![;]>()?;
        }
        Ok(())
    }

    /// The rest of an enum, an `impl` or a trait.
    fn braced_rest(&self, item: &mut Declaration, input: ParseStream<'_>) -> syn::Result<()> {
        if item.kind == Kind::Impl {
            let start = self.position(input);
            item.name = format!("impl-{}", type_word(&input.parse()?));
            if input.parse::<Option<Token![for]>>()?.is_some() {
                item.name = format!("{}-for-{}", item.name, type_word(&input.parse()?));
            }
            item.name_span = start..self.end(input);
        } else if item.kind == Kind::Trait && input.parse::<Option<Token![:]>>()?.is_some() {
            while !input.peek(Token![where]) && !input.peek(token::Brace) {
                input.parse::<syn::TypeParamBound>()?;
                input.parse::<Option<Token![+]>>()?;
            }
        }
        input.parse::<Option<syn::WhereClause>>()?;
        let content;
        braced!(content in input);
        content.call(syn::Attribute::parse_inner)?;
        item.members = match item.kind {
            Kind::Enum => separated(&content, |input, _| self.variant(input))?,
            Kind::Impl => repeated(&content, |input| self.item::<syn::ImplItem>(input))?,
            _ => repeated(&content, |input| self.item::<syn::TraitItem>(input))?,
        };
        Ok(())
    }

    fn variant(&self, input: ParseStream<'_>) -> syn::Result<Declaration> {
        let mut variant = Declaration {
            kind: Kind::Variant,
            ..self.head(input)?
        };
        self.name(&mut variant, &input.parse()?);
        variant.members = self.fields(input)?;
        variant.initialiser = self.initialiser(input)?;
        Ok(self.finish(variant, input))
    }

    fn fields(&self, input: ParseStream<'_>) -> syn::Result<Vec<Declaration>> {
        let content;
        if input.peek(token::Brace) {
            braced!(content in input);
            separated(&content, |input, _| self.field(input, None))
        } else if input.peek(token::Paren) {
            parenthesized!(content in input);
            separated(&content, |input, index| self.field(input, Some(index)))
        } else {
            Ok(Vec::new())
        }
    }

    fn field(
        &self,
        input: ParseStream<'_>,
        tuple_index: Option<usize>,
    ) -> syn::Result<Declaration> {
        let mut field = Declaration {
            kind: Kind::Field,
            ..self.head(input)?
        };
        input.parse::<syn::Visibility>()?;
        if tuple_index.is_none() {
            self.name(&mut field, &input.parse()?);
            input.parse::<Token![:]>()?;
        }
        let ty = self.spanned(input, syn::Type::parse)?;
        if let Some(index) = tuple_index {
            (field.name, field.name_span) = (index.to_string(), ty.clone());
        }
        field.ty = Some(ty);
        field.initialiser = self.initialiser(input)?;
        Ok(self.finish(field, input))
    }

    fn parameter(&self, input: ParseStream<'_>) -> syn::Result<Declaration> {
        let mut parameter = Declaration {
            kind: Kind::Parameter,
            ..self.head(input)?
        };
        if input.fork().parse::<syn::Receiver>().is_ok() {
            parameter.name = "self".to_owned();
            parameter.name_span = self.spanned(input, syn::Receiver::parse)?;
        } else {
            let pattern = syn::Pat::parse_single(input)?;
            parameter.name_span = parameter.start..self.end(input);
            if let syn::Pat::Ident(binding) = pattern {
                self.name(&mut parameter, &binding.ident);
            }
            input.parse::<Token![:]>()?;
            parameter.ty = Some(self.spanned(input, syn::Type::parse)?);
            parameter.initialiser = self.initialiser(input)?;
        }
        Ok(self.finish(parameter, input))
    }

    fn initialiser(&self, input: ParseStream<'_>) -> syn::Result<Option<Span>> {
        input
            .parse::<Option<Token![=]>>()?
            .map(|_| self.spanned(input, syn::Expr::parse))
            .transpose()
    }

    fn name(&self, declaration: &mut Declaration, name: &Ident) {
        declaration.name = name.unraw().to_string();
        declaration.name_span = self.span(name.span());
    }

    fn finish(&self, mut declaration: Declaration, input: ParseStream<'_>) -> Declaration {
        declaration.span.end = self.end(input);
        declaration
    }

    /// The bytes that `parser` consumes.
    pub fn spanned<T>(
        &self,
        input: ParseStream<'_>,
        parser: fn(ParseStream<'_>) -> syn::Result<T>,
    ) -> syn::Result<Span> {
        let start = self.position(input);
        parser(input)?;
        Ok(start..self.end(input))
    }

    pub fn position(&self, input: ParseStream<'_>) -> usize {
        self.span(input.span()).start
    }

    pub fn end(&self, input: ParseStream<'_>) -> usize {
        self.span(input.cursor().prev_span()).end
    }

    pub fn span(&self, span: proc_macro2::Span) -> Span {
        tokens::shift(span.byte_range(), self.offset)
    }
}
