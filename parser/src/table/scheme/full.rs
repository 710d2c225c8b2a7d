//! The translation scheme of full CSX, and the actions that the small dialects do not have.
//!
//! Where the grammar is left-factored, the tokens of the common prefix wait on the stack. So the
//! action of `VarTail → ;` also pops the type and the name, which were matched before VarTail.

use std::mem::take;

use csx_lexer::TokenKind;

use super::lite::{
    assign, block, discard, if_stmt, int, join, parenthesized, pop_type, print, type_named,
    variable, variable_decl,
};
use crate::table::stacks::{SchemeRow, Stacks, pop};

pub(in crate::table) const FULL: &[SchemeRow] = &[
    ("Prog → class id { Members } # Eof", &[class]),
    ("Members → const id = Expr ; # Members", &[const_decl]),
    ("Method → ( Params ) { Decls Stmts } # Semi", &[method]),
    ("MoreParams → , # Param MoreParams", &[discard]),
    ("Brackets → [ ] #", &[array_param]),
    ("Brackets → λ #", &[scalar_param]),
    ("Decl → const id = Expr ; #", &[const_decl]),
    ("VarTail → ; #", &[variable_decl]),
    ("VarTail → = Expr ; #", &[initialized_decl]),
    ("VarTail → [ intlit # ] ; #", &[int, array_decl]),
    ("Stmt → While #", &[while_stmt]),
    ("Stmt → return Result ; #", &[return_stmt]),
    ("Stmt → read ( Name MoreNames ) ; #", &[read]),
    ("Stmt → print ( Expr MoreExprs ) ; #", &[print]),
    ("Stmt → break id ; #", &[break_stmt]),
    ("Stmt → continue id ; #", &[continue_stmt]),
    ("StmtSuffix → : While #", &[labelled]),
    ("StmtSuffix → ( Args ) ; #", &[call_stmt]),
    ("Change → = Expr ; #", &[assign]),
    ("Change → ++ ; #", &[increment]),
    ("Change → -- ; #", &[decrement]),
    ("If → if ( Expr ) #Enter Stmt #Leave Else", &[]),
    ("Else → else #Enter Stmt #Leave #", &[if_else]),
    ("Else → λ #", &[if_stmt]),
    ("While → while ( Expr ) #Enter Stmt #Leave #", &[while_loop]),
    ("Block → { #Enter Decls Stmts #Leave } # Semi", &[block]),
    ("Semi → ; #", &[discard]),
    ("MoreNames → , # Name MoreNames", &[discard]),
    ("ExprTail → && Relation # ExprTail", &[join]),
    ("ExprTail → || Relation # ExprTail", &[join]),
    ("RelTail → < Sum #", &[join]),
    ("RelTail → > Sum #", &[join]),
    ("RelTail → <= Sum #", &[join]),
    ("RelTail → >= Sum #", &[join]),
    ("RelTail → == Sum #", &[join]),
    ("RelTail → != Sum #", &[join]),
    ("SumTail → + Term # SumTail", &[join]),
    ("SumTail → - Term # SumTail", &[join]),
    ("TermTail → * Unary # TermTail", &[join]),
    ("TermTail → / Unary # TermTail", &[join]),
    ("Unary → ! #Enter Unary #Leave #", &[not]),
    ("Unary → ( #Enter Paren #Leave", &[]),
    ("Unary → intlit #", &[int]),
    ("Unary → charlit #", &[character]),
    ("Unary → strlit #", &[string]),
    ("Unary → true #", &[truth_value]),
    ("Unary → false #", &[truth_value]),
    ("Paren → Type ) Unary #", &[cast]),
    ("Paren → Expr ) #", &[parenthesized]),
    ("IdSuffix → ( #Enter Args #Leave ) #", &[call]),
    ("Index → [ #Enter Expr #Leave ] #", &[index]),
    ("Index → λ #", &[variable]),
    ("MoreExprs → , # Expr MoreExprs", &[discard]),
];

fn class(s: &mut Stacks) {
    let [keyword, name, _, close] = s.pop_spans();
    s.tree = Some(s.ast.class(keyword.to(close), name, take(&mut s.decls), take(&mut s.methods)));
}

fn method(s: &mut Stacks) {
    let (braces, decls, stmts) = s.pop_block();
    let body = s.ast.block(braces, decls, stmts);
    let [name, _, _] = s.pop_spans();
    let keyword = pop(&mut s.tokens);
    let result = (type_named(keyword.kind), keyword.span);
    s.methods.push(s.ast.method(result, name, take(&mut s.params), body));
}

fn scalar_param(s: &mut Stacks) {
    let [name] = s.pop_spans();
    let declared = pop_type(s);
    s.params.push(s.ast.param(declared, name, None));
}

fn array_param(s: &mut Stacks) {
    let [name, _, close] = s.pop_spans();
    let declared = pop_type(s);
    s.params.push(s.ast.param(declared, name, Some(close)));
}

fn initialized_decl(s: &mut Stacks) {
    let [name, _, end] = s.pop_spans();
    let declared = pop_type(s);
    let value = pop(&mut s.exprs);
    s.decls.push(s.ast.variable_decl(declared, name, Some(value), end));
}

fn array_decl(s: &mut Stacks) {
    let [name, _, _, end] = s.pop_spans();
    let element = pop_type(s);
    let size = pop(&mut s.exprs);
    s.decls.push(s.ast.array_decl(element, name, size, end));
}

fn const_decl(s: &mut Stacks) {
    let [keyword, name, _, end] = s.pop_spans();
    let value = pop(&mut s.exprs);
    s.decls.push(s.ast.const_decl(keyword, name, value, end));
}

fn increment(s: &mut Stacks) {
    let [_, end] = s.pop_spans();
    let target = pop(&mut s.exprs);
    s.stmts.push(s.ast.increment(target, end));
}

fn decrement(s: &mut Stacks) {
    let [_, end] = s.pop_spans();
    let target = pop(&mut s.exprs);
    s.stmts.push(s.ast.decrement(target, end));
}

fn if_else(s: &mut Stacks) {
    let [keyword, _, _, _] = s.pop_spans();
    let condition = pop(&mut s.exprs);
    let otherwise = pop(&mut s.stmts);
    let body = pop(&mut s.stmts);
    s.stmts.push(s.ast.if_else(keyword, condition, body, otherwise));
}

fn while_loop(s: &mut Stacks) {
    let [keyword, _, _] = s.pop_spans();
    let condition = pop(&mut s.exprs);
    let body = pop(&mut s.stmts);
    s.loops.push(s.ast.while_loop(keyword, condition, body));
}

fn while_stmt(s: &mut Stacks) {
    let repeat = pop(&mut s.loops);
    s.stmts.push(s.ast.while_stmt(repeat));
}

fn labelled(s: &mut Stacks) {
    let [label, _] = s.pop_spans();
    let repeat = pop(&mut s.loops);
    s.stmts.push(s.ast.labelled(label, repeat));
}

fn break_stmt(s: &mut Stacks) {
    let [keyword, label, end] = s.pop_spans();
    s.stmts.push(s.ast.break_stmt(keyword, label, end));
}

fn continue_stmt(s: &mut Stacks) {
    let [keyword, label, end] = s.pop_spans();
    s.stmts.push(s.ast.continue_stmt(keyword, label, end));
}

fn return_stmt(s: &mut Stacks) {
    let [keyword, end] = s.pop_spans();
    let value = s.pop_exprs_after(keyword).pop();
    s.stmts.push(s.ast.return_stmt(keyword, value, end));
}

fn read(s: &mut Stacks) {
    let [keyword, open, _, end] = s.pop_spans();
    let targets = s.pop_exprs_after(open);
    s.stmts.push(s.ast.read(keyword, &targets, end));
}

fn call_stmt(s: &mut Stacks) {
    let [method, open, _, end] = s.pop_spans();
    let args = s.pop_exprs_after(open);
    s.stmts.push(s.ast.call_stmt(method, &args, end));
}

fn call(s: &mut Stacks) {
    let [method, open, close] = s.pop_spans();
    let args = s.pop_exprs_after(open);
    s.exprs.push(s.ast.call(method, &args, close));
}

fn index(s: &mut Stacks) {
    let [array, _, close] = s.pop_spans();
    let index = pop(&mut s.exprs);
    s.exprs.push(s.ast.index(array, index, close));
}

fn not(s: &mut Stacks) {
    let [sign] = s.pop_spans();
    let operand = pop(&mut s.exprs);
    s.exprs.push(s.ast.not(sign, operand));
}

fn cast(s: &mut Stacks) {
    let [_close] = s.pop_spans();
    let (to, _) = pop_type(s);
    let [open] = s.pop_spans();
    let operand = pop(&mut s.exprs);
    s.exprs.push(s.ast.cast(open, to, operand));
}

fn character(s: &mut Stacks) {
    let [literal] = s.pop_spans();
    s.exprs.push(s.ast.char(literal));
}

fn string(s: &mut Stacks) {
    let [literal] = s.pop_spans();
    s.exprs.push(s.ast.string(literal));
}

fn truth_value(s: &mut Stacks) {
    let keyword = pop(&mut s.tokens);
    s.exprs.push(s.ast.bool(keyword.kind == TokenKind::True, keyword.span));
}
