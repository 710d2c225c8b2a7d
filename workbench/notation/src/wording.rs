//! The guesses of the readers, in words.
//!
//! Where the text decides, a guess is a note. Where both readings are likely, it is a warning.

use csx_diagnostics::words::quote;
use csx_diagnostics::{Diagnostic, Span};

use crate::guess::{Guess, SetAside};

impl Guess {
    pub(crate) fn diagnostic(&self, span: Span) -> Diagnostic {
        let note = |message: &str, label: &str| {
            Diagnostic::note("notation", message).with_label(span, label)
        };
        let doubt = |message: &str, label: &str| {
            Diagnostic::warning("notation", message).with_label(span, label)
        };
        let terminal = |text: &str| format!("{} is read as a terminal", quote(text));
        let one_terminal = |text: &str| format!("{} is read as one terminal", quote(text));
        let operator = "an operator; in quotes it would be a terminal";
        let in_quotes = "in quotes it would be a terminal";
        match self {
            Guess::Aside => note(
                "the lines around the rules are not read as rules",
                "a title, a count or a list",
            ),
            Guess::Start(name) => {
                note(&format!("the start symbol is {}", quote(name)), "given here")
            }
            Guess::Root(name) => doubt(
                &format!("{} is read as the start symbol", quote(name)),
                "it leads to most rules, and the first nonterminal to few",
            ),
            Guess::ListedWithRule(name) => doubt(
                &format!("{} is read as a nonterminal, since it has a rule", quote(name)),
                "listed as a terminal; remove its rule if it is one",
            ),
            Guess::BrokenRule => doubt(
                "this line is left out",
                "if it is a rule, begin it with one symbol and an arrow",
            ),
            Guess::Comment => {
                note("this is read as a comment", "in quotes its first sign would be a terminal")
            }
            Guess::MayBeComment => {
                doubt(&terminal("//"), "put two spaces before it if it begins a comment")
            }
            Guess::Actions => {
                note("semantic actions are left out", "an action; in quotes it would be a terminal")
            }
            Guess::Column => note("the column beside the rules is left out", "no part of the rule"),
            Guess::Arrow(sign) => note(
                &format!("{} is read as the arrow", quote(sign)),
                "it follows the first word of most lines",
            ),
            Guess::NoArrows => note(
                "there are no arrows, so the first word of each line is read as its left side",
                "a left side",
            ),
            Guess::MayBeArrow(sign) => {
                doubt(&terminal(sign), "if another rule starts here, give it a line of its own")
            }
            Guess::SeveralRules => note("a line is read as several rules", "another begins here"),
            Guess::QuotedLeftSide => note(
                "a name in quotes is read as a nonterminal, since it has a rule",
                "a left side in quotes",
            ),
            Guess::QuotedNonterminal(name) => doubt(
                &format!("this is read as one terminal, though it holds {}", quote(name)),
                "a quote that is itself a terminal is written \"'\" or '\"'",
            ),
            Guess::LoneQuote => doubt(
                "this quote has no partner, so it is read as a terminal",
                "write \"'\" or '\"' if it is one",
            ),
            Guess::Namesake(word, written) => doubt(&terminal(word), "without brackets")
                .with_help(format!("the nonterminal is written {}", quote(written))),
            Guess::Continuation => doubt(
                "this line is read as more of the alternative above it",
                "begin it with `|` if it is an alternative of its own",
            ),
            Guess::LineAlternatives => {
                note("each line below a left side is read as an alternative", "no rule has a `|`")
            }
            Guess::Closer(sign) => note(
                &format!("`{sign}` closes every rule, so it is not read as a terminal there"),
                "ignored; in quotes it would be a terminal",
            ),
            Guess::MissingCloser(sign) => doubt(
                &format!("this rule has no closing `{sign}`"),
                "read as ending where the next begins",
            ),
            Guess::MayBeCloser(sign) => doubt(
                &format!("`{sign}` is read as a terminal, though it may only close the rules"),
                "remove it if it does",
            ),
            Guess::Wrapped => {
                note("square brackets enclose every right side, so they are left out", in_quotes)
            }
            Guess::Bar(sign) => {
                note(&format!("{} is read as separating alternatives", quote(sign)), in_quotes)
            }
            Guess::MayBeBar => doubt(&terminal("/"), "write `|` if it separates alternatives"),
            Guess::DoubleBar { is_terminal: true } => {
                doubt(&terminal("||"), "write `| |` if an empty alternative is meant")
            }
            Guess::DoubleBar { is_terminal: false } => {
                doubt("`||` is read as an empty alternative", in_quotes)
            }
            Guess::LeadingBar => note(
                "a `|` before the first alternative is left out",
                "write `λ` before it if the empty string is meant",
            ),
            Guess::LoneBar => note(&terminal("|"), "it is the whole right side"),
            Guess::Commas => note("commas are read as joining symbols", in_quotes),
            Guess::Ebnf => {
                note("the grammar is read as EBNF, since it quotes a terminal", operator)
            }
            Guess::EvidentEbnf => note(
                "the grammar is read as EBNF, where a sign is written like an operator",
                operator,
            ),
            Guess::MayBeEbnf => doubt(
                "the grammar is not read as EBNF, since it quotes no terminal",
                "read as a terminal",
            ),
            Guess::Brackets { are_operators: true } => {
                doubt("these brackets are read as EBNF", "put them in quotes if they are terminals")
            }
            Guess::Brackets { are_operators: false } => doubt(
                "these brackets are read as terminals",
                "other signs in this grammar are EBNF",
            ),
            Guess::MayBeInfix => {
                doubt("this sign is read as repeating the symbol before it", in_quotes)
            }
            Guess::NoOperand(sign) => doubt(
                &format!("`{sign}` is read as a terminal, since it follows nothing"),
                "elsewhere it needs quotes to be one",
            ),
            Guess::NeedlessGroup => {
                Diagnostic::warning("needless-group", "these parentheses change nothing")
                    .with_label(span, "read as an EBNF group")
                    .with_help("write '(' and ')' in quotes if they are terminals")
            }
            Guess::Unquoted(sign) => {
                doubt(&terminal(sign), "the others are in quotes; remove it if it is notation")
            }
            Guess::Class => {
                note("a class or a range is read as a choice of its characters", "one of these")
            }
            Guess::Dots => doubt(
                "the dots are read as a terminal",
                "a range needs one character at each end, as in `0 | ... | 9`",
            ),
            Guess::Opaque(text) => note(&one_terminal(text), "taken to overlap no other"),
            Guess::Unspaced(symbols) => note(
                "the grammar is read as unspaced: each character is a symbol",
                &format!("read as {}", quote(symbols)),
            ),
            Guess::Split(symbols) => note(
                "symbols are taken apart at their punctuation",
                &format!("read as {}", quote(symbols)),
            ),
            Guess::OneTerminal(run) => {
                doubt(&one_terminal(run), "put spaces in it if it is several")
            }
            Guess::MayBeLetters(run) => doubt(
                &format!("{} is read as one terminal, not as a string of letters", quote(run)),
                "put spaces in it if it is several",
            ),
            Guess::MayBeWord(run) => doubt(
                &format!("{} is read letter by letter", quote(run)),
                "put spaces around each symbol if it holds a word",
            ),
            Guess::Empty(symbol) => {
                note(&format!("{} is read as the empty string", quote(symbol)), in_quotes)
            }
            Guess::MayBeEmpty(symbol) => {
                doubt(&terminal(symbol), "write `λ` if the empty string is meant")
            }
            Guess::Spoilt(symbol) => doubt(
                &format!(
                    "{} is read as a terminal, but may be a λ that a pipe has spoilt",
                    quote(symbol)
                ),
                "write `lambda` for the empty string, or name the file and do not pipe it",
            ),
            Guess::NeedlessEmpty(symbol) => doubt(
                &format!("{} is read as the empty string, which adds nothing here", quote(symbol)),
                in_quotes,
            ),
            Guess::NotEndMarker(word) => doubt(
                &format!("`{word}` is read as an ordinary terminal"),
                "an end marker can only close a rule of the start symbol",
            ),
            Guess::NestedEndMarker => doubt(
                "the end marker is read as following the whole input only",
                "left out of this rule, since the start symbol is used again",
            ),
            Guess::UnknownMacro(name) => doubt(
                &format!("the macro {} is read as a symbol", quote(name)),
                "write what it stands for if it is more",
            ),
            Guess::ErrorToken => note(
                &terminal("error"),
                "its productions are for recovery, and count like any others",
            ),
            Guess::Wildcard(name) => doubt(
                &one_terminal(name),
                "it matches other tokens too, so conflicts with those are missed",
            ),
            Guess::SetAside(what) => {
                let (message, effect) = what.words();
                Diagnostic::warning("set-aside", message).with_label(span, effect)
            }
        }
    }
}

impl SetAside {
    fn words(self) -> (&'static str, &'static str) {
        let unsettled = "the conflicts that they settle are still reported";
        match self {
            SetAside::Precedence => ("precedence declarations are set aside", unsettled),
            SetAside::Predicate => ("predicates are set aside", unsettled),
            SetAside::Import => {
                ("imported grammars are set aside", "their rules are read as terminals")
            }
            SetAside::Exception => {
                ("exceptions are set aside", "the rule is read as allowing this too")
            }
            SetAside::OtherGrammar => (
                "only the first grammar in the file is read",
                "this one has other rules for its nonterminals",
            ),
        }
    }
}
