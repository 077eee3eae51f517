//! The grammar. Whatever is plain Rust in it is left to `syn`.

use proc_macro2::{Ident, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream, Parser as _};
use syn::{Token, braced, parenthesized, token};

use super::{Annotation, AnnotationOption, Attribute, Declaration, Kind};
use crate::tokens::{self, Span, SyntaxError};

/// Parses `text[input]`, the input of one call. The spans in the result index `text`.
pub fn parse(text: &str, input: Span) -> Result<Vec<Declaration>, SyntaxError> {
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

struct Grammar {
    offset: usize,
}

impl Grammar {
    /// `Plain` is how `syn` reads the items here that the language passes through.
    fn item<Plain: Parse>(&self, input: ParseStream<'_>) -> syn::Result<Declaration> {
        let mut item = self.head(input)?;
        let ahead = input.fork();
        ahead.parse::<syn::Visibility>()?;
        while skip_qualifier(&ahead)? {}
        item.kind = match ahead
            .cursor()
            .ident()
            .map(|(word, _)| word.to_string())
            .as_deref()
        {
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
        item.generics = input
            .parse::<syn::Generics>()?
            .params
            .iter()
            .map(parameter_name)
            .collect();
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

    /// The attributes and annotations, in any order, that begin every declaration.
    fn head(&self, input: ParseStream<'_>) -> syn::Result<Declaration> {
        let first = self.position(input);
        let (mut attributes, mut annotations) = (Vec::new(), Vec::new());
        loop {
            if input.peek(Token![#]) {
                attributes.extend(
                    input
                        .call(syn::Attribute::parse_outer)?
                        .iter()
                        .map(|attribute| self.attribute(attribute)),
                );
            } else if input.peek(Token![@]) {
                annotations.push(self.annotation(input)?);
            } else {
                break;
            }
        }
        let start = self.position(input);
        Ok(Declaration {
            kind: Kind::Other,
            span: first..start,
            start,
            name: String::new(),
            name_span: start..start,
            attributes,
            annotations,
            generics: Vec::new(),
            ty: None,
            initialiser: None,
            body: None,
            members: Vec::new(),
        })
    }

    fn attribute(&self, attribute: &syn::Attribute) -> Attribute {
        let segments: Vec<String> = attribute
            .path()
            .segments
            .iter()
            .map(|segment| segment.ident.to_string())
            .collect();
        let span = self.span(attribute.pound_token.span).start
            ..self.span(attribute.bracket_token.span.join()).end;
        Attribute {
            path: segments.join("::"),
            span,
        }
    }

    fn annotation(&self, input: ParseStream<'_>) -> syn::Result<Annotation> {
        let start = self.position(input);
        input.parse::<Token![@]>()?;
        let mut name = input.parse::<Ident>()?.to_string();
        while input.parse::<Option<Token![.]>>()?.is_some() {
            name = format!("{name}.{}", input.parse::<Ident>()?);
        }
        let name_span = start..self.end(input);
        let (mut arguments, mut options) = (None, Vec::new());
        if input.peek(token::Paren) {
            let content;
            arguments = Some(self.span(parenthesized!(content in input).span.join()));
            options = separated(&content, |input, _| self.option(input))?;
        }
        Ok(Annotation {
            name,
            span: start..self.end(input),
            name_span,
            arguments,
            options,
        })
    }

    fn option(&self, input: ParseStream<'_>) -> syn::Result<AnnotationOption> {
        let start = self.position(input);
        let key = input
            .cursor()
            .ident()
            .map(|(word, _)| word.unraw().to_string())
            .unwrap_or_default();
        let mut value = None;
        if !key.is_empty() && input.peek2(Token![=]) && !input.peek2(Token![==]) {
            input.call(Ident::parse_any)?;
            input.parse::<Token![=]>()?;
            value = Some(self.spanned(input, skip_to_comma)?);
        } else {
            if !key.is_empty() && input.peek2(token::Paren) {
                input.call(Ident::parse_any)?;
                value = Some(tokens::interior(
                    &self.span(input.fork().parse::<TokenTree>()?.span()),
                ));
            }
            skip_to_comma(input)?;
        }
        Ok(AnnotationOption {
            key,
            span: start..self.end(input),
            value,
        })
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
    fn spanned<T>(
        &self,
        input: ParseStream<'_>,
        parser: fn(ParseStream<'_>) -> syn::Result<T>,
    ) -> syn::Result<Span> {
        let start = self.position(input);
        parser(input)?;
        Ok(start..self.end(input))
    }

    fn position(&self, input: ParseStream<'_>) -> usize {
        self.span(input.span()).start
    }

    fn end(&self, input: ParseStream<'_>) -> usize {
        self.span(input.cursor().prev_span()).end
    }

    fn span(&self, span: proc_macro2::Span) -> Span {
        tokens::shift(span.byte_range(), self.offset)
    }
}

fn repeated<T>(
    input: ParseStream<'_>,
    one: impl Fn(ParseStream<'_>) -> syn::Result<T>,
) -> syn::Result<Vec<T>> {
    let mut all = Vec::new();
    while !input.is_empty() {
        all.push(one(input)?);
    }
    Ok(all)
}

fn separated<T>(
    input: ParseStream<'_>,
    one: impl Fn(ParseStream<'_>, usize) -> syn::Result<T>,
) -> syn::Result<Vec<T>> {
    let mut all = Vec::new();
    while !input.is_empty() {
        all.push(one(input, all.len())?);
        if !input.is_empty() {
            input.parse::<Token![,]>()?;
        }
    }
    Ok(all)
}

/// Skips one `const`, `async`, `unsafe` or `extern "abi"`, and says whether there was one.
fn skip_qualifier(input: ParseStream<'_>) -> syn::Result<bool> {
    if input.peek(Token![const]) || input.peek(Token![async]) || input.peek(Token![unsafe]) {
        return input.call(Ident::parse_any).map(|_| true);
    }
    Ok(input.parse::<Option<syn::Abi>>()?.is_some())
}

/// Skips an option's value, in which a comma may belong to a type or a closure.
fn skip_to_comma(input: ParseStream<'_>) -> syn::Result<()> {
    fn skip<T: Parse>(input: ParseStream<'_>) -> bool {
        let ahead = input.fork();
        let is_whole = ahead.parse::<T>().is_ok() && (ahead.is_empty() || ahead.peek(Token![,]));
        if is_whole {
            input.advance_to(&ahead);
        }
        is_whole
    }
    if input.is_empty() || input.peek(Token![,]) {
        return Err(input.error("expected an option or its value"));
    }
    while !(input.is_empty()
        || input.peek(Token![,])
        || skip::<syn::Type>(input)
        || skip::<syn::Expr>(input))
    {
        input.parse::<TokenTree>()?;
    }
    Ok(())
}

/// `syn` does not expect the `=` of a forwarding function after a `where` clause.
fn where_clause_before_body(input: ParseStream<'_>) -> syn::Result<()> {
    input.parse::<Token![where]>()?;
    let mut open_angles = 0_usize;
    while open_angles > 0
        || !(input.peek(token::Brace) || input.peek(Token![;]) || input.peek(Token![=]))
    {
        if input.parse::<Option<Token![->]>>()?.is_some() {
            continue;
        }
        match input.parse()? {
            TokenTree::Punct(punct) if punct.as_char() == '<' => open_angles += 1,
            TokenTree::Punct(punct) if punct.as_char() == '>' => {
                open_angles = open_angles.saturating_sub(1)
            }
            _ => {}
        }
    }
    Ok(())
}

fn function_body(input: ParseStream<'_>) -> syn::Result<()> {
    let content;
    braced!(content in input);
    content.call(syn::Attribute::parse_inner)?;
    content.call(syn::Block::parse_within).map(drop)
}

fn parameter_name(parameter: &syn::GenericParam) -> String {
    match parameter {
        syn::GenericParam::Lifetime(parameter) => parameter.lifetime.to_string(),
        syn::GenericParam::Type(parameter) => parameter.ident.to_string(),
        syn::GenericParam::Const(parameter) => parameter.ident.to_string(),
    }
}

/// The one word that best names a type.
fn type_word(ty: &syn::Type) -> String {
    let last = |path: &syn::Path| {
        path.segments
            .last()
            .map(|segment| segment.ident.unraw().to_string())
    };
    let word = match ty {
        syn::Type::Path(ty) => last(&ty.path),
        syn::Type::Reference(ty) => Some(type_word(&ty.elem)),
        syn::Type::Paren(ty) => Some(type_word(&ty.elem)),
        syn::Type::TraitObject(ty) => ty.bounds.iter().find_map(|bound| match bound {
            syn::TypeParamBound::Trait(bound) => last(&bound.path),
            _ => None,
        }),
        syn::Type::Slice(_) => Some("slice".to_owned()),
        syn::Type::Array(_) => Some("array".to_owned()),
        syn::Type::Tuple(_) => Some("tuple".to_owned()),
        _ => None,
    };
    word.unwrap_or_else(|| "type".to_owned())
}
