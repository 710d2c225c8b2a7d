//! winnow, straight on the bytes, dispatching on the next one so that it never backtracks.
//! It skips only ASCII white space, which is a little less work than our scanner does.

use csx_ast::{Builder, Operator, ParsedExpr, Stmt, Tree};
use csx_diagnostics::Span;
use winnow::combinator::{eof, fail, opt, repeat};
use winnow::error::EmptyError;
use winnow::prelude::*;
use winnow::stream::{LocatingSlice, Stateful};
use winnow::token::{take_till, take_while};

type Input<'t> = Stateful<LocatingSlice<&'t [u8]>, State<'t>>;
type Parsed<T> = Result<T, EmptyError>;

/// winnow wants its state to be `Debug`.
struct State<'t>(Builder<'t>);

impl std::fmt::Debug for State<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("State")
    }
}

pub fn parse(text: &str) -> Option<Tree> {
    program(&mut Stateful {
        input: LocatingSlice::new(text.as_bytes()),
        state: State(Builder::new(text)),
    })
    .ok()
}

fn program(input: &mut Input<'_>) -> Parsed<Tree> {
    let (_, open, stmts, close, _) =
        (blanks, mark(b'{'), repeat(0.., stmt), mark(b'}'), eof).parse_next(input)?;
    Ok(input.state.0.program(open.to(close), Vec::new(), stmts))
}

fn stmt(input: &mut Input<'_>) -> Parsed<Stmt> {
    let (text, first) = word(input)?;
    if text.eq_ignore_ascii_case(b"if") {
        let (_, condition, _, body) = (mark(b'('), expr, mark(b')'), stmt).parse_next(input)?;
        return Ok(input.state.0.if_stmt(first, condition, body));
    }
    if is_keyword(text) {
        return fail(input);
    }
    let target = input.state.0.variable(first);
    let (_, value, end) = (mark(b'='), expr, mark(b';')).parse_next(input)?;
    Ok(input.state.0.assign(target, value, end))
}

fn expr(input: &mut Input<'_>) -> Parsed<ParsedExpr> {
    let mut left = None;
    loop {
        let (_, name) = word.verify(|(text, _)| !is_keyword(text)).parse_next(input)?;
        let ast = &mut input.state.0;
        let operand = ast.variable(name);
        let so_far = ast.join(left, operand);
        left = match input.first() {
            Some(b'+') => Some((so_far, mark(b'+').value(Operator::Add).parse_next(input)?)),
            Some(b'-') => Some((so_far, mark(b'-').value(Operator::Subtract).parse_next(input)?)),
            _ => return Ok(so_far),
        };
    }
}

fn is_keyword(word: &[u8]) -> bool {
    [&b"if"[..], b"int", b"bool", b"print"].iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
}

fn word<'t>(input: &mut Input<'t>) -> Parsed<(&'t [u8], Span)> {
    let letters = take_while(1.., |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_');
    let word = letters.verify(|text: &[u8]| !text[0].is_ascii_digit()).with_span();
    (word, blanks).map(|((text, bytes), ())| (text, Span::new(bytes))).parse_next(input)
}

fn mark<'t>(byte: u8) -> impl Parser<Input<'t>, Span, EmptyError> {
    (byte.span(), blanks).map(|(bytes, ())| Span::new(bytes))
}

fn blanks(input: &mut Input<'_>) -> Parsed<()> {
    loop {
        take_while(0.., |byte: u8| byte.is_ascii_whitespace()).parse_next(input)?;
        if opt((b"//", take_till(0.., (b'\n', b'\r')))).parse_next(input)?.is_none() {
            return Ok(());
        }
    }
}
