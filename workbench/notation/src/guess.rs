//! Every choice that a reader makes between two readings.

/// How a part of the text was read. A payload is that part, unless its variant says otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Guess {
    /// A line around the rules is a title, a count or a list.
    Prose,
    /// Such a line gives this start symbol, which is not the first nonterminal.
    Start(String),
    /// This nonterminal is the start symbol, since it leads to most rules and the first to few.
    Root(String),
    /// A list of terminals has this name, which also has a rule.
    ListedWithRule(String),
    /// A line is left out, though it looks somewhat like a rule.
    BrokenRule,
    /// A row of a table has a second rule, which is left out.
    SecondCell,
    /// The rest of a line, or `/* … */`, is a comment.
    Comment,
    /// This sign is a terminal, though it may begin a comment.
    MayBeComment(String),
    /// `{ E.val = T.val }` or `#save` is a semantic action, and no symbol.
    Actions,
    /// The rules have a column of numbers or sets beside them.
    Column,
    /// The end of each line is part of its rule, though it looks like a predict set.
    MayBeColumn,
    /// Words at the end of a line are terminals, though they are aligned like remarks.
    MayBeRemark,
    /// An unusual sign is the arrow.
    Arrow(String),
    /// The first word of each line is a left side.
    NoArrows,
    /// An arrow on a right side is a terminal.
    MayBeArrow(String),
    /// A line has several rules.
    SeveralRules,
    /// A name in quotes is a nonterminal, since it is a left side in the same quotes.
    QuotedLeftSide,
    /// Quotes with spaces inside them are a terminal, though they hold this nonterminal.
    QuotedNonterminal(String),
    /// A quote without a partner is a terminal.
    LoneQuote,
    /// A word is a terminal, though a nonterminal, given second, has that name in brackets.
    Namesake(String, String),
    /// A line without an arrow or a bar is more of the alternative above it.
    Continuation,
    /// Each line below a left side is an alternative.
    LineAlternatives,
    /// This sign ends the rules, so it is no terminal there.
    Terminator(String),
    /// This sign ends the other rules, but not this one.
    MissingTerminator(String),
    /// This sign is a terminal, though it ends most rules.
    MayBeTerminator(String),
    /// Square brackets only enclose each right side.
    Frames,
    /// This sign separates alternatives.
    Bar(String),
    /// This sign is a terminal, though no bar separates alternatives.
    MayBeBar(String),
    /// The bar in this row of signs separates alternatives.
    BarAmongSigns(String),
    /// `||` is a terminal, or else two bars.
    DoubleBar {
        /// Which of the two.
        is_terminal: bool,
    },
    /// A bar before the first alternative is only layout, or else follows the empty string.
    LeadingBar {
        /// Which of the two.
        is_layout: bool,
    },
    /// A bar that is a whole right side is a terminal.
    LoneBar,
    /// Commas join the symbols of a sequence.
    Commas,
    /// The terminals are quoted, so brackets and `* + ?` are operators.
    Ebnf,
    /// Some of those signs are operators, since they are written like operators.
    EvidentEbnf,
    /// They are terminals, though one is written like an operator.
    MayBeEbnf,
    /// Nothing shows what these brackets are, in a grammar that has both kinds.
    Brackets {
        /// What they are taken for.
        are_operators: bool,
    },
    /// A sign between two nonterminals repeats the first.
    MayBeInfix,
    /// `{4}` after a symbol does not count its repetitions.
    Count(String),
    /// Parentheses are a group that changes nothing.
    NeedlessGroup,
    /// A sign without quotes is a terminal, in a grammar that quotes the others.
    Unquoted(String),
    /// A class or a range stands for its characters.
    Class,
    /// Dots are a terminal, since no range can be made of what is around them.
    Dots,
    /// A description or a pattern is one terminal.
    Opaque(String),
    /// Each character is a symbol, which here gives these.
    Unspaced(String),
    /// A run is taken apart at its punctuation, into these.
    Split(String),
    /// A run is one terminal, though its letters could be several.
    MayBeLetters(String),
    /// The letters of a run are symbols, though they could be a word.
    MayBeWord(String),
    /// A symbol is the empty string.
    Empty(String),
    /// A symbol is a terminal, though it could be the empty string.
    MayBeEmpty(String),
    /// A terminal looks like what a change of encoding has left of another character.
    Garbled(String),
    /// An alternative has nothing in it, though the text spells the empty string elsewhere.
    EmptyAlternative,
    /// The empty string stands beside other symbols.
    NeedlessEmpty(String),
    /// This spelling of the end marker stands where the input cannot end.
    NotEndMarker(&'static str),
    /// The end marker closes a rule of a start symbol that is used again.
    NestedEndMarker,
    /// A LaTeX macro is a terminal.
    UnknownMacro(String),
    /// yacc's `error` is a terminal.
    ErrorToken,
    /// ANTLR's `.` or `~…` is one terminal.
    Wildcard(String),
    /// Something that bears on the verdict is left out.
    SetAside(SetAside),
}

/// What a text says that the grammar leaves out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SetAside {
    /// Precedence and associativity.
    Precedence,
    /// A condition in code.
    Predicate,
    /// The rules of another file.
    Import,
    /// The `- b` of `a - b`.
    Exception,
    /// A second grammar in the same file.
    OtherGrammar,
}
