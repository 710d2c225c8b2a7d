//! Each kind of syntax error. `wording/` has their words.

use csx_diagnostics::Span;
use csx_lexer::TokenKind;

use crate::lack::Lack;

#[derive(Clone, PartialEq)]
pub(crate) enum Error {
    /// A construct that the dialect lacks.
    Lack(&'static Lack),

    // Around the program.
    EofTyped,
    Heading,
    MissingBraces,
    MissingClass,
    BeginEnd,
    Function,

    // In a class.
    ClassHeading,
    Modifier,
    MainParameters,
    VoidParameter,
    NoResultType,
    NoParameterList,
    NoParameterType,
    MethodHeading,
    Prototype,
    InnerMethod,
    OutsideMethod,

    // Declarations.
    SeveralNames,
    Initializer,
    LateDeclaration,
    LateField,
    DeclarationAsBody,
    DeclarationWord,
    TypeAfterName,
    TypeSpelling(TokenKind),
    TypedConstant,
    NoConstantValue,
    BracketsBeforeName,
    ArrayResult,
    ArrayInitializer,
    ArraySize,
    ParameterSize,
    SubscriptInParentheses,

    // Statements.
    Separator,
    SemicolonAsBody,
    SemicolonInParentheses,
    FloorDivision,
    MissingParentheses(TokenKind),
    WrongBrackets(TokenKind),
    NoCondition,
    Colon,
    Then,
    /// It holds the same loop with `while`, if that is a small change.
    ForLoop(Option<String>),
    DoLoop,
    ElseIf,
    ElseWithoutIf,
    NoLabel,
    Output,

    // Assignments.
    Compound,
    Increment,
    EqualForAssign,
    Chain,
    SeveralTargets,
    NoTarget,
    CallWithoutParentheses,
    NotAStatement,
    NameWithHyphen,
    NameWithSpace,

    // Expressions.
    UnaryMinus,
    /// Another language's spelling of this token.
    Spelling(TokenKind),
    SplitOperator,
    AssignForEqual,
    ComparisonChain,
    Conditional,
    Cast,
    ValueInRead,
    DeclarationAsArgument,

    // Text that is no token.
    Comment,
    UnclosedComment,
    UnclosedLiteral,
    StrayQuote,
    QuoteInString,
    CurlyQuotes,
    LongCharacter,
    /// A literal holds this character or escape, and may not.
    InLiteral(String),
    Fraction,
    GroupedDigits,
    DigitsAndLetters,
    LiteralTooLarge,
    LoneTilde,
    /// It holds the name without its `_`.
    Underscore(String),
    NonAsciiName,
    LookAlike(TokenKind),
    InvalidCharacter,

    // What token repair finds.
    Missing(TokenKind),
    Wrong(TokenKind),
    Extraneous,
    DoubledOperand,
    Misspelt(TokenKind),
    KeywordAsName,
    EarlyEnd,

    // What is left for panic mode.
    Unexpected,
    CutShort,
    Empty,
}

/// What the indentation says is wrong with the braces.
#[derive(Clone, Copy)]
pub(crate) enum BraceError {
    NoOpener { place: Span, closer: Span },
    NoCloser { place: Span, opener: Span },
    ExtraCloser(Span),
}
