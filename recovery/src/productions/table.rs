//! The error productions, in order of precedence. `pattern.rs` explains the notation.
//!
//! To add one, write a row. For a new construct, also name it in `error.rs`, and the compiler will
//! ask for its words in `wording/constructs.rs`.

use csx_diagnostics::Applicability::*;
use csx_lexer::TokenKind::{Equal, IntLit, LeftBrace, LeftParen, Print};

use super::declaration::declaration;
use super::procedures::{
    chain, condition, enclosure, error_token, misspelling, separator, unary_minus,
};
use super::rule::Place::*;
use super::rule::{Rule, lacks, procedure, row};
use crate::error::Construct::*;

#[rustfmt::skip]
pub(super) const PRODUCTIONS: &[Rule] = &[
    // What ends a statement.
    row(End, "else :?", ";", Else, Recovery),
    lacks(End, "//", FloorDivision),
    row(Anywhere, "&(* ^(…)", "", Comment, Recovery),
    procedure(End, separator),

    // What stands around the program.
    row(Line, "eof|$ Eof", "", EofTyped, Safe),
    lacks(Line, "import|from|using|package|uses Rest", Import),
    lacks(Line, "String End", Comment),
    row(Line, "def ^main (…) … :", "", Header, Recovery),
    row(Line, "if ^__name__ … :", "", Header, Recovery),
    row(Stmt, "Modifier? Modifier? Word? ^main (…) … { Inside }", "$8", Header, Recovery),
    row(Program, "Modifier? Modifier? Word? ^main (…) … &{", "", Header, Recovery),
    row(Program, "Modifier? ^class|program Name … &{", "", Header, Recovery),
    row(Program, "Modifier? Modifier? Word ^Name (…) {…} Eof", "$6", Header, Recovery),
    lacks(Line, "program Name Rest", Header),
    lacks(Line, "def ^Name (…) … : Body", Function),
    lacks(Line, "procedure|function|func|fn ^Name Rest begin…end|{…}?", Function),
    lacks(Line, "Modifier? Modifier? IntType|BoolType|OtherType|void ^Name (…) {…}|End", Function),
    row(Program, "^{ Name Word … } &Word", "", Comment, Recovery),
    procedure(Program, enclosure),

    // Statements.
    row(Stmt, "else :?", "", Else, Recovery),
    row(Stmt, "elif|elsif|elseif Expr :|then?", "if ( $2 )", Else, Recovery),
    row(Stmt, "while|for|foreach … do|:", "", Loop, Recovery),
    row(Stmt, "while|for|foreach Expr ;?", "", Loop, Recovery),
    row(Stmt, "do {…} while (…) ;?", "$2", Loop, Recovery),
    row(Stmt, "repeat Inside until Expr ;?", "$2", Loop, Recovery),
    lacks(Stmt, "switch|match Expr {…}", Switch),
    lacks(Stmt, "switch|match Expr : Body", Switch),
    lacks(Stmt, "case Inside end", Switch),
    lacks(Stmt, "return|break|continue|goto|exit|halt|pass Rest", Jump),
    lacks(Stmt, "Input Rest", Input),
    row(Stmt, "begin Inside end .|;?", "{ $2 }", Begin, Safe),
    row(Stmt, "begin", "{", Begin, Guess),
    row(Stmt, "end .? End", "}", Begin, Guess),
    lacks(Line, "begin|end|endif if? .? End", LoneEnd),
    row(Stmt, "if (…) ^Logical Expr then|:?", "if ( name )", Logical, Recovery),
    procedure(Stmt, condition),

    // Output.
    row(Stmt, "Output|print ( Format , Value ) End", "print ( $5 )", Output, Safe),
    row(Stmt, "Output ( Value ) End", "print $2 $3 $4", Output, Safe),
    row(Stmt, "cout|std::cout << Value <<? Endl? End", "print ( $3 )", Output, Safe),
    lacks(Stmt, "print (? Name? ^String Rest", Strings),
    lacks(Stmt, "print ^Text", Strings),
    lacks(Stmt, "print (? Expr ^, Rest", SeveralValues),
    lacks(Stmt, "Output|cout|std::cout Rest", OtherOutput),
    lacks(Stmt, "print Rest", BeyondCore(Print)),
    row(Stmt, "print ^Value End", "$1 ( $2 )", MissingParentheses, Safe),

    // Declarations.
    lacks(Stmt, "Modifier? IntType|BoolType|OtherType Name? ^[…] Rest", Array),
    lacks(Stmt, "Var? Name … : ^array|list Rest", Array),
    lacks(Stmt, "Modifier? IntType|BoolType|OtherType ^* Name Rest", Pointer),
    lacks(Stmt, "Modifier? ^OtherType Word Rest", OtherType),
    lacks(Stmt, "Var? Name … : ^OtherType Rest", OtherType),
    row(Stmt, "IntType|BoolType Name ~ ^- ~ Name", "$1 name", BadName, Recovery),
    procedure(Stmt, declaration),
    procedure(Stmt, misspelling),

    // Assignments.
    row(Stmt, "Name ^+= Expr", "$1 = $1 + ($3)", Compound, Safe),
    row(Stmt, "Name ^-= Expr", "$1 = $1 - ($3)", Compound, Safe),
    row(Stmt, "Name ^++ End", "$1 = $1 + 1", Compound, Safe),
    row(Stmt, "Name ^-- End", "$1 = $1 - 1", Compound, Safe),
    row(Stmt, "++|inc (? Name )? End", "$3 = $3 + 1", Compound, Safe),
    row(Stmt, "--|dec (? Name )? End", "$3 = $3 - 1", Compound, Safe),
    lacks(Stmt, "Name ^Arithmetic|Logical ~ = Rest", Arithmetic),
    row(Stmt, "Name ^Becomes", "$1 =", AssignmentSign, Safe),
    row(Stmt, "Name ^== &Expr", "$1 =", EqualForAssign, Guess),
    procedure(Stmt, chain),
    lacks(Stmt, "Name ^, … =|Becomes Rest", SeveralTargets),
    row(Stmt, "Name ~ ^- ~ Name &=|Becomes", "name", BadName, Recovery),
    row(Stmt, "if|int|bool|print &=|Becomes", "name", KeywordAsName, Recovery),
    lacks(Stmt, "Path (…) Tail End", Call),
    lacks(Stmt, "Name ^[…] Tail Rest", Array),
    lacks(Stmt, "Number|(…) =|Becomes Rest", NoTarget),
    lacks(Stmt, "Unit ^+|-|Arithmetic Sum =|Becomes Rest", NoTarget),
    lacks(Stmt, "Unit ^+|-|Arithmetic Sum End", NotAStatement),

    // Operands.
    lacks(Unit, "Expr ^? Expr : Expr", Conditional),
    lacks(Unit, "Expr ^if Expr else Expr", Conditional),
    lacks(Unit, "int|OtherType ( ^Input Tail )", Input),
    lacks(Unit, "Name . ^nextInt|nextLine|next|nextBoolean|nextDouble (…)", Input),
    lacks(Unit, "Input (…) Tail", Input),
    row(Unit, "Not &Unit", "", Not, Recovery),
    lacks(Unit, "new? ^Path (…) Tail", Call),
    lacks(Unit, "new? Word? ^[…] Tail", Array),
    lacks(Name, "Name ~ ^.|-> ~ Word Tail", Field),
    lacks(Name, "*|& ~ Name", Pointer),
    lacks(Unit, "Name? ^String Tail", Strings),
    lacks(Unit, "Number? ^. ~ Number Tail", Fraction),
    lacks(Name, "Number ~ Name", DigitsAndLetters),
    lacks(Unit, "if|int|bool|print &;|)|+|-|==|!=", KeywordAsName),
    row(Unit, "++|-- ~ &Name", "", InnerIncrement, Recovery),
    procedure(Unit, unary_minus),

    // Operators.
    lacks(Operator, "~ ^++|-- &End|)|+|-|==|!=", InnerIncrement),
    row(Operator, "is not Sum", "!= ($3)", ComparisonSign, Safe),
    row(Operator, "Unequal Sum", "!= ($2)", ComparisonSign, Safe),
    row(Operator, "Same Sum", "== ($2)", ComparisonSign, Safe),
    row(Operator, "Arithmetic &Unit", "+", Arithmetic, Recovery),
    row(Operator, "Order &Unit", "-", Order, Recovery),
    row(Operator, "Logical &Unit", "+", Logical, Recovery),
    row(Operator, "= Sum &)|Logical", "== ($2)", AssignForEqual, Guess),
    lacks(Operator, ", Expr", SeveralValues),

    // What only the extended dialect has, and what is left.
    lacks(Unit, "Number", BeyondCore(IntLit)),
    row(Unit, "( Inside )", "$2", BeyondCore(LeftParen), Recovery),
    row(Operator, "==|!=", "-", BeyondCore(Equal), Recovery),
    row(Line, "{ Name Word … }", "", Comment, Recovery),
    row(Stmt, "{ Inside } ;?", "$2", BeyondCore(LeftBrace), Recovery),
    procedure(Anywhere, error_token),
];
