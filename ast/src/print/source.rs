//! The tree as a program again.

use std::fmt::{self, Formatter};

use super::infix::Infix;
use crate::arena::ExprId;
use crate::tree::{
    Block, Call, Class, Decl, DeclKind, Method, Program, Stmt, StmtKind, Tree, While,
};
use crate::types::Type;

/// Deeper blocks are indented no further, so that the output stays in proportion to the input.
const MAX_INDENT_LEVELS: usize = 16;

pub(super) fn write(tree: &Tree, f: &mut Formatter<'_>) -> fmt::Result {
    let mut printer = Printer { tree, f, level: 0 };
    match &tree.program {
        Program::Block(block) => printer.block(block),
        Program::Class(class) => printer.class(class),
    }
}

struct Printer<'a, 'f> {
    tree: &'a Tree,
    f: &'a mut Formatter<'f>,
    /// How far a new line is indented.
    level: usize,
}

impl<'a> Printer<'a, '_> {
    fn class(&mut self, class: &'a Class) -> fmt::Result {
        write!(self.f, "class {} {{", class.name.text())?;
        self.level += 1;
        self.decls(&class.fields)?;
        for (index, method) in class.methods.iter().enumerate() {
            if index > 0 || !class.fields.is_empty() {
                self.f.write_str("\n")?;
            }
            self.new_line()?;
            self.method(method)?;
        }
        self.level -= 1;
        self.f.write_str("\n}")
    }

    fn method(&mut self, method: &'a Method) -> fmt::Result {
        let result = method.result.map_or("void", Type::spelling);
        write!(self.f, "{result} {}(", method.name.text())?;
        for (index, param) in method.params.iter().enumerate() {
            let comma = if index > 0 { ", " } else { "" };
            let brackets = if param.is_array { "[]" } else { "" };
            write!(self.f, "{comma}{} {}{brackets}", param.declared, param.name.text())?;
        }
        self.f.write_str(") ")?;
        self.block(&method.body)
    }

    fn block(&mut self, block: &'a Block) -> fmt::Result {
        if block.decls.is_empty() && block.stmts.is_empty() {
            return self.f.write_str("{ }");
        }
        self.f.write_str("{")?;
        self.level += 1;
        self.decls(&block.decls)?;
        for stmt in &block.stmts {
            self.new_line()?;
            self.stmt(stmt)?;
        }
        self.level -= 1;
        self.new_line()?;
        self.f.write_str("}")
    }

    fn decls(&mut self, decls: &'a [Decl]) -> fmt::Result {
        for decl in decls {
            self.new_line()?;
            let name = decl.name.text();
            match &decl.kind {
                DeclKind::Variable { declared, value: None } => {
                    write!(self.f, "{declared} {name};")
                }
                DeclKind::Variable { declared, value: Some(value) } => {
                    write!(self.f, "{declared} {name} = {};", self.expr(value))
                }
                DeclKind::Array { element, size } => {
                    write!(self.f, "{element} {name}[{}];", self.expr(size))
                }
                DeclKind::Constant(value) => write!(self.f, "const {name} = {};", self.expr(value)),
            }?;
        }
        Ok(())
    }

    fn stmt(&mut self, stmt: &'a Stmt) -> fmt::Result {
        match &stmt.kind {
            StmtKind::Assign { target, value } => {
                write!(self.f, "{} = {};", self.expr(target), self.expr(value))
            }
            StmtKind::Increment(target) => write!(self.f, "{}++;", self.expr(target)),
            StmtKind::Decrement(target) => write!(self.f, "{}--;", self.expr(target)),
            StmtKind::If { condition, body, otherwise } => {
                self.if_stmt(condition, body, otherwise.as_deref())
            }
            StmtKind::While(repeat) => self.while_loop(repeat),
            StmtKind::Labelled { label, repeat } => {
                write!(self.f, "{}: ", label.text())?;
                self.while_loop(repeat)
            }
            StmtKind::Break(label) => write!(self.f, "break {};", label.text()),
            StmtKind::Continue(label) => write!(self.f, "continue {};", label.text()),
            StmtKind::Return(None) => self.f.write_str("return;"),
            StmtKind::Return(Some(value)) => write!(self.f, "return {};", self.expr(value)),
            StmtKind::Read(targets) => write!(self.f, "read({});", self.list(targets)),
            StmtKind::Print(values) => write!(self.f, "print({});", self.list(values)),
            StmtKind::Call(Call { method, args }) => {
                write!(self.f, "{}({});", method.text(), self.list(args))
            }
            StmtKind::Block(block) => self.block(block),
        }
    }

    fn if_stmt(
        &mut self,
        condition: &'a ExprId,
        body: &'a Stmt,
        otherwise: Option<&'a Stmt>,
    ) -> fmt::Result {
        write!(self.f, "if ({})", self.expr(condition))?;
        self.body(body)?;
        let Some(otherwise) = otherwise else { return Ok(()) };
        match body.kind {
            StmtKind::Block(_) => self.f.write_str(" ")?,
            _ => self.new_line()?,
        }
        self.f.write_str("else")?;
        match otherwise.kind {
            StmtKind::If { .. } => self.on_same_line(otherwise),
            _ => self.body(otherwise),
        }
    }

    fn while_loop(&mut self, repeat: &'a While) -> fmt::Result {
        write!(self.f, "while ({})", self.expr(&repeat.condition))?;
        self.body(&repeat.body)
    }

    /// In full CSX a body without braces gets an indented line, so that each `else` stands under its
    /// own `if`. The small dialects have no `else`, and keep the body on the same line.
    fn body(&mut self, body: &'a Stmt) -> fmt::Result {
        let is_small_dialect = matches!(self.tree.program, Program::Block(_));
        if is_small_dialect || matches!(body.kind, StmtKind::Block(_)) {
            return self.on_same_line(body);
        }
        self.level += 1;
        self.new_line()?;
        self.stmt(body)?;
        self.level -= 1;
        Ok(())
    }

    fn on_same_line(&mut self, stmt: &'a Stmt) -> fmt::Result {
        self.f.write_str(" ")?;
        self.stmt(stmt)
    }

    fn expr(&self, id: &'a ExprId) -> Infix<'a> {
        self.list(std::slice::from_ref(id))
    }

    fn list(&self, exprs: &'a [ExprId]) -> Infix<'a> {
        Infix { tree: self.tree, exprs }
    }

    fn new_line(&mut self) -> fmt::Result {
        self.f.write_str("\n")?;
        (0..self.level.min(MAX_INDENT_LEVELS)).try_for_each(|_| self.f.write_str("    "))
    }
}
