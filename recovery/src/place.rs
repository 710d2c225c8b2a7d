//! Where the parser stands.
//!
//! The parser is at a *place* if one of that place's nonterminals can begin with the next token. So
//! it can be at several places at once. After the `{` of a block, both Decls and Stmt can begin.

/// What can begin with the next token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    Program,
    /// A field or a method.
    Member,
    Field,
    Parameter,
    Declaration,
    Type,
    Statement,
    Operand,
    Operator,
}

impl Place {
    /// The places that a nonterminal of the grammar files stands for.
    pub(crate) fn of(nonterminal: &str) -> &'static [Place] {
        match nonterminal {
            "Prog" => &[Place::Program],
            "Members" => &[Place::Member, Place::Field],
            "Methods" => &[Place::Member],
            "Param" => &[Place::Parameter],
            "Decls" => &[Place::Declaration],
            "Type" => &[Place::Type],
            "Stmt" => &[Place::Statement],
            "Expr" | "Unit" | "Unary" => &[Place::Operand],
            "Etail" | "ExprTail" | "RelTail" | "SumTail" | "TermTail" => &[Place::Operator],
            _ => &[],
        }
    }
}
