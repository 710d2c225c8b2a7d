//! The error productions, in order of precedence. `pattern.rs` explains the notation.
//!
//! To add one, write a row. For a new construct, also name it in `error.rs`, and the compiler will
//! ask for its words in `wording/table.rs`.

use csx_diagnostics::Applicability::{self, *};
use csx_lexer::TokenKind::{Bool, Equal, If, Int, IntLit, LeftBrace, LeftParen, Print};

use super::declaration::declaration;
use super::procedures::{chain, error_token, semicolon};
use super::template::Place::{self, *};
use crate::context::Context;
use crate::error::Error::{self, *};
use crate::error::Repair;
use Production::*;

pub(super) enum Production {
    /// A pattern for what cannot be said in CSX-Lite. A filler takes its place.
    Lacks(Place, &'static str, Error),
    /// A pattern, and the template by which it is rewritten.
    Row(Place, &'static str, &'static str, Error, Applicability),
    Procedure(Place, for<'t> fn(&Context<'t>, usize) -> Option<Repair<'t>>),
}

#[rustfmt::skip]
pub(super) const PRODUCTIONS: &[Production] = &[
    Row(End, "else :? Statement", ";", Else, Recovery),
    Row(Anywhere, "&(* ^(…)", "", Comment, Recovery),
    Procedure(End, semicolon),
    // What stands around the program.
    Row(Line, "eof|$ Eof", "", EofTyped, Safe),
    Lacks(Line, "import|from|using|package|uses Rest", Import),
    Lacks(Line, "String End", Comment),
    Row(Line, "{ Prose Prose Prose Prose* }", "", Comment, Recovery),
    Row(Line, "def|if ^main|__name__ … :", "", Header, Recovery),
    Row(Stmt, "Modifier* Word? ^main (…) … { Inside }", "$7", Header, Recovery),
    Row(Program, "Modifier* Word? ^main|class|program … &{", "", Header, Recovery),
    Row(Program, "Modifier* Word ^Name (…) {…} Eof", "$5", Header, Recovery),
    Lacks(Line, "program Name Rest", Header),
    Lacks(Line, "def ^Name (…) … : Body", Function),
    Lacks(Line, "procedure|function|func|fn ^Name Rest begin…end|{…}?", Function),
    Lacks(Line, "Modifier* Type|OtherType|void ^Name (…) {…}|End", Function),
    Row(Program, "…… ^begin Inside end .|;? Eof", "{ $1 $3 }", Begin, Safe),
    Row(Program, "^Type …… @; { Inside } Eof", "{ $1 $2 $5 $6", LateDeclaration, Safe),
    Row(Program, "Word|if|print ¬{", "{ $1", MissingBraces, Safe),
    // Statements.
    Row(Stmt, "@; ^;", "", Extraneous, Safe),
    Lacks(Stmt, "else :? Statement", Else),
    Lacks(Stmt, "elif|elsif|elseif Expr :|then? Statement", Else),
    Lacks(Stmt, "while|for|foreach … do|: Statement", Loop),
    Lacks(Stmt, "while|for|foreach|loop … {…}", Loop),
    Lacks(Stmt, "while|for|foreach Expr Statement", Loop),
    Lacks(Stmt, "do …… while (…) End", Loop),
    Lacks(Stmt, "repeat Inside until Expr", Loop),
    Lacks(Stmt, "switch|match Expr {…}", Switch),
    Lacks(Stmt, "switch|match Expr : Body", Switch),
    Lacks(Stmt, "case Inside end", Switch),
    Lacks(Stmt, "return|break|continue|goto|exit|halt|pass Rest", Jump),
    Lacks(Stmt, "try :? Statement Handler*", OtherStatement),
    Lacks(Stmt, "throw|raise|assert|del|global|typedef|struct|enum|class &Word Statement", OtherStatement),
    Lacks(Stmt, "Input Rest", Input),
    Row(Stmt, "begin Inside end .|;?", "{ $2 }", Begin, Safe),
    Row(Stmt, "begin", "{", Begin, Guess),
    Row(Stmt, "end .? End", "}", Begin, Guess),
    Lacks(Line, "begin|end|endif if? .? End", LoneEnd),
    Row(Stmt, "if (…) ^Logical Expr then|:?", "if ( name )", Logical, Recovery),
    // Only in Python does the indentation say what the body is.
    Row(Stmt, "if Expr ^: Lines", "$1 %2 { $4 }", Colon, Safe),
    Row(Stmt, "if Expr ^then|do Lines", "$1 %2 { $4 }", Then, Guess),
    Row(Stmt, "if ¬( ^Expr Lines", "$1 %3 { $4 }", MissingParentheses, Guess),
    Row(Stmt, "if Expr ^:", "$1 %2", Colon, Safe),
    Row(Stmt, "if Expr ^then|do", "$1 %2", Then, Safe),
    Row(Stmt, "if ^Expr", "$1 %2", MissingParentheses, Safe),
    // Output.
    Row(Stmt, "Output|print ( Format , Expr ) End", "print ( $5 )", Output, Safe),
    Lacks(Stmt, "print (? … ^String Rest", Strings),
    Lacks(Stmt, "print (? Expr ^, Rest", SeveralValues),
    Lacks(Stmt, "Output (? … String|, Rest", OtherOutput),
    Row(Stmt, "Output ¬() Expr End", "print %3", Output, Safe),
    Row(Stmt, "cout|std::cout << ¬String Expr <<? Endl? End", "print ( $4 )", Output, Safe),
    Lacks(Stmt, "Output|cout|std::cout Rest", OtherOutput),
    Lacks(Stmt, "Core ^print Rest", BeyondCore(Print)),
    Row(Stmt, "print ^Expr End", "$1 %2", MissingParentheses, Safe),
    // Declarations.
    Lacks(Stmt, "Modifier* Type|OtherType […] ^Name Rest", Array),
    Lacks(Stmt, "Modifier* Type|OtherType? ^Name […] Rest", Array),
    Lacks(Stmt, "Var? ^Name … :|= new? Word? array|list|[…] &End|[|of Rest", Array),
    Lacks(Stmt, "Modifier* Type|OtherType ^* Name Rest", Pointer),
    Lacks(Stmt, "Modifier* ^OtherType Word Rest", OtherType),
    Lacks(Stmt, "Var? Name … : ^OtherType Rest", OtherType),
    Row(Stmt, "Type Name ~ ^- ~ Name", "$1 name", BadName, Recovery),
    Procedure(Stmt, declaration),
    Lacks(Stmt, "@) ^Type Name Rest", LateDeclaration),
    Row(Stmt, "Name ^: End", "", Label, Recovery),
    Row(Stmt, "≈if (…) &Word|if|print|{", "if $2", Misspelt(If), Guess),
    Row(Stmt, "≈print (…) End", "print $2", Misspelt(Print), Guess),
    Row(Stmt, "≈int Name &End|=|,", "int $2", Misspelt(Int), Guess),
    Row(Stmt, "≈bool Name &End|=|,", "bool $2", Misspelt(Bool), Guess),
    // Assignments.
    Row(Stmt, "Name ^+= Expr", "$1 = $1 + #3", Compound, Safe),
    Row(Stmt, "Name ^-= Expr", "$1 = $1 - #3", Compound, Safe),
    Row(Stmt, "Name ^++ End", "$1 = $1 + 1", Compound, Safe),
    Row(Stmt, "Name ^-- End", "$1 = $1 - 1", Compound, Safe),
    Row(Stmt, "++|inc (? Name )? End", "$3 = $3 + 1", Compound, Safe),
    Row(Stmt, "--|dec (? Name )? &;", "$3 = $3 - 1", Compound, Safe),
    Row(Stmt, "-- ~ Name End", "$3 = $3 - 1", Compound, Safe),
    Lacks(Stmt, "Name ^Arithmetic|Logical ~ = Rest", Arithmetic),
    Row(Stmt, "Name ^Becomes", "$1 =", AssignmentSign, Safe),
    Row(Stmt, "Name ^== &Expr", "$1 =", EqualForAssign, Guess),
    Procedure(Stmt, chain),
    Lacks(Stmt, "Name ^, … =|Becomes Rest", SeveralTargets),
    Row(Stmt, "Name ~ ^- ~ Name &=|Becomes", "name", BadName, Recovery),
    Row(Stmt, "if|int|bool|print &=|Becomes", "name", KeywordAsName, Recovery),
    Lacks(Stmt, "Path (…) Suffix* End", Call),
    Lacks(Stmt, "Path? ^Number|(…) =|Becomes Rest", NoTarget),
    Lacks(Stmt, "Unit ^+|-|Arithmetic Sum =|Becomes Rest", NoTarget),
    Lacks(Stmt, "&Name ^Sum ¬}|Eof End", NotAStatement),
    // Operands.
    Lacks(Unit, "Expr ^? Expr : Expr", Conditional),
    Lacks(Unit, "Expr ^if Expr else Expr", Conditional),
    Lacks(Unit, "int|OtherType ( ^Input Suffix* )", Input),
    Lacks(Unit, "Name . ^nextInt|nextLine|next|nextBoolean|nextDouble (…)", Input),
    Lacks(Unit, "new? ^Input (…) Suffix*", Input),
    Row(Unit, "( ^Type|OtherType ) &Unit", "", Cast, Recovery),
    Lacks(Unit, "Type|float|str (…)", Cast),
    Row(Unit, "Not &Unit", "", Not, Recovery),
    Lacks(Unit, "new? ^Path (…) Suffix*", Call),
    Lacks(Unit, "new? ^Word […] Suffix*", Array),
    Lacks(Unit, "[…] Suffix*", Array),
    Lacks(Name, "Name ~ ^.|-> ~ Word Suffix*", Field),
    Lacks(Name, "*|& ~ Name", Pointer),
    Lacks(Unit, "Name? ^String Suffix*", Strings),
    Lacks(Unit, "Number? ^. ~ Number Suffix*", Fraction),
    Lacks(Name, "Number ~ Name", DigitsAndLetters),
    Lacks(Unit, "if|int|bool|print &;|)|+|-|==|!=", KeywordAsName),
    Row(Unit, "++|-- ~ &Name", "", InnerIncrement, Recovery),
    // Operators.
    Lacks(Operator, "~ ^++|-- &End|)|+|-|==|!=", InnerIncrement),
    Row(Operator, "+ ^- &Unit", "-", UnaryMinus, Safe),
    Row(Operator, "- ^- &Unit", "+", UnaryMinus, Safe),
    // Core has no 0, but `b - b` is one.
    Row(Unit, "Core @=|( ^- Name &End|)|+|-", "$4 - $4 - $4", UnaryMinus, Safe),
    Row(Unit, "@=|( ^- Unit", "0 - $3", UnaryMinus, Safe),
    Row(Unit, "- Unit", "( 0 - $2 )", UnaryMinus, Safe),
    Row(Unit, "+ ~ &Unit", "", Extraneous, Guess),
    Row(Operator, "is not Sum", "!= #3", ComparisonSign, Safe),
    Row(Operator, "Unequal Sum", "!= #2", ComparisonSign, Safe),
    Row(Operator, "Same Sum", "== #2", ComparisonSign, Safe),
    Row(Operator, "Arithmetic &Unit", "+", Arithmetic, Recovery),
    Row(Operator, "Order &Unit", "-", Order, Recovery),
    Row(Operator, "Logical &Unit", "+", Logical, Recovery),
    Row(Operator, "= Sum &)|Logical", "== #2", AssignForEqual, Guess),
    Row(End, ",|.|: End ;?", ";", Separator, Safe),
    Row(End, ", Name =|Becomes", "; $2 $3", Separator, Guess),
    Lacks(Operator, ", Expr", SeveralValues),
    // What only the extended dialect has, and what is left.
    Lacks(Unit, "Core ^Number", BeyondCore(IntLit)),
    Row(Unit, "Core ^( Inside )", "$3", BeyondCore(LeftParen), Recovery),
    Row(Operator, "Core ^==|!=", "-", BeyondCore(Equal), Recovery),
    Row(Line, "{ Name Word … }", "", Comment, Recovery),
    Row(Stmt, "Core ^{ Inside } ;?", "$3", BeyondCore(LeftBrace), Recovery),
    Procedure(Anywhere, error_token),
];
