//! Full CSX: a file that is not wrong so much as written in another language.

use csx_diagnostics::Span;
use csx_lexer::TokenKind::*;

use crate::stream::Stream;
use crate::vocabulary::is_in_class;

/// The word `class` in a file that begins with `class Name {`, and has nothing of Java or C++.
pub(crate) fn full_csx(text: &str) -> Option<Span> {
    let mut stream = Stream::new(text);
    stream.fill();
    let foreign = "public|private|static|String|System|import|new|cout|Console";
    let first_brace = stream.tokens.iter().position(|token| token.kind == LeftBrace)?;
    let [.., class, name] = stream.tokens[..first_brace] else { return None };
    let is_foreign = stream.tokens.iter().any(|token| is_in_class(token.text, foreign));
    (is_in_class(class.text, "class") && name.kind == Id && !is_foreign).then_some(class.span)
}
