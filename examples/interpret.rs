//! An interpreter for full CSX and for the extended dialect, on the public API alone.
//!
//! Run it with `cargo run --example interpret -- examples/full/hanoi.csx`.
//!
//! The front end has done the hard part. Each name has its symbol and each call its method, so there
//! are no scopes here. Each expression has its type, so an int, a char and a bool are all just
//! numbers, as they are in a real machine.

use std::cell::RefCell;
use std::collections::HashMap;
use std::error::Error;
use std::io::{self, BufRead, Write};
use std::process::ExitCode;
use std::rc::Rc;

use csx_lite::analysis::{Analysis, SymbolId, ValueType};
use csx_lite::tree::{
    Block, Call, Decl, DeclKind, ExprId, ExprKind, Name, Operator, Program, Stmt, StmtKind, Type,
    While,
};
use csx_lite::{Diagnostic, Dialect, MessageFormat, Source, Span};

/// The most statements and expressions that may be running inside one another, over all calls.
const MAX_DEPTH: usize = 100_000;
/// Enough for that depth in a debug build.
const STACK_BYTES: usize = 512 << 20;
/// The most elements that the arrays of all running methods may have together.
const MAX_ELEMENTS: usize = 100_000_000;

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("name the program to run")?;
    let bytes = std::fs::read(&path).map_err(|error| format!("cannot read {path}: {error}"))?;
    let source = Source::decode(&path, bytes)?;
    let dialect = Dialect::of_source(&source);
    if dialect == Dialect::Core {
        return Err("a core program has no declarations and no output, so it cannot be run".into());
    }

    let program = csx_lite::analyze(source.text(), dialect)?;
    for diagnostic in program.diagnostics.iter().filter(|diagnostic| !diagnostic.is_repeat) {
        eprint!("{}", diagnostic.render(&source, MessageFormat::Human));
    }
    if program.has_errors() {
        return Ok(ExitCode::FAILURE);
    }

    match on_large_stack(|| run(&program, &mut io::stdin().lock(), &mut io::stdout()))? {
        Ok(()) => Ok(ExitCode::SUCCESS),
        Err(error) => {
            eprint!("{}", error.render(&source, MessageFormat::Human));
            Ok(ExitCode::FAILURE)
        }
    }
}

/// A recursive program makes the interpreter recurse too.
fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> io::Result<T> {
    std::thread::scope(|scope| {
        let thread =
            std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work)?;
        Ok(thread.join().expect("the interpreter does not panic"))
    })
}

/// Runs a program that has no errors of names or types.
fn run(program: &Analysis, input: &mut dyn BufRead, output: &mut dyn Write) -> Outcome<()> {
    let mut interpreter = Interpreter {
        program,
        input,
        output,
        fields: Frame::new(),
        locals: Frame::new(),
        depth: 0,
        elements: 0,
    };
    let outcome = interpreter.start();
    // What the program has printed comes before any error.
    interpreter.output.flush().map_err(unwritable)?;
    outcome.map(drop)
}

/// A result, or the error that ends the run.
type Outcome<T> = Result<T, Box<Diagnostic>>;

/// The variables of the class, or of one call.
type Frame = HashMap<SymbolId, Value>;

/// An array is shared with the methods that it is passed to, so that they can change its elements.
type Array = Rc<RefCell<Vec<i32>>>;

#[derive(Clone)]
enum Value {
    /// An int, the code of a char, or 1 for true and 0 for false.
    Scalar(i32),
    Array(Array),
}

impl Value {
    fn array(elements: Vec<i32>) -> Value {
        Value::Array(Rc::new(RefCell::new(elements)))
    }

    fn into_scalar(self) -> i32 {
        match self {
            Value::Scalar(number) => number,
            Value::Array(_) => unreachable!("the checker allows only a scalar here"),
        }
    }

    fn into_array(self) -> Array {
        match self {
            Value::Array(array) => array,
            Value::Scalar(_) => unreachable!("the checker allows only an array here"),
        }
    }
}

/// What can be read and set. The subscript of an element is evaluated once, to find its place.
enum Place {
    Variable(SymbolId),
    Element(Array, usize),
}

/// How a statement ends. A label is known by its symbol.
enum Flow {
    Next,
    Break(SymbolId),
    Continue(SymbolId),
    Return(Option<i32>),
}

struct Interpreter<'a> {
    program: &'a Analysis,
    input: &'a mut dyn BufRead,
    output: &'a mut dyn Write,
    fields: Frame,
    /// The frame of the method that is running. Its callers keep theirs on Rust's own stack.
    locals: Frame,
    /// What counts against [`MAX_DEPTH`] and [`MAX_ELEMENTS`].
    depth: usize,
    elements: usize,
}

// Declarations and statements.
impl Interpreter<'_> {
    /// The fields are set in their order, and then the last method runs, which is `main`.
    fn start(&mut self) -> Outcome<Flow> {
        match &self.program.tree.program {
            Program::Block(block) => self.block(block),
            Program::Class(class) => {
                self.decls(&class.fields)?;
                self.fields = std::mem::take(&mut self.locals);
                self.block(&class.methods.last().expect("the checker has found `main`").body)
            }
            _ => Err(unknown(Span::default())),
        }
    }

    fn block(&mut self, block: &Block) -> Outcome<Flow> {
        let elements_outside = self.elements;
        self.decls(&block.decls)?;
        let mut flow = Flow::Next;
        for stmt in &block.stmts {
            flow = self.stmt(stmt)?;
            if !matches!(flow, Flow::Next) {
                break;
            }
        }
        for decl in &block.decls {
            self.locals.remove(&self.symbol(&decl.name));
        }
        self.elements = elements_outside;
        Ok(flow)
    }

    /// A variable without an initializer starts as 0, and so does each element of an array.
    fn decls(&mut self, decls: &[Decl]) -> Outcome<()> {
        for decl in decls {
            let value = match decl.kind {
                DeclKind::Variable { value: None, .. } => Value::Scalar(0),
                DeclKind::Variable { value: Some(value), .. } | DeclKind::Constant(value) => {
                    self.expr(value)?
                }
                DeclKind::Array { size, .. } => {
                    let length = self.scalar(size)? as usize;
                    self.elements += length;
                    if self.elements > MAX_ELEMENTS {
                        return Err(error("out-of-memory", "the arrays are too large", decl.span));
                    }
                    Value::array(vec![0; length])
                }
                _ => return Err(unknown(decl.span)),
            };
            self.locals.insert(self.symbol(&decl.name), value);
        }
        Ok(())
    }

    fn stmt(&mut self, stmt: &Stmt) -> Outcome<Flow> {
        self.enter(stmt.span)?;
        let mut flow = Flow::Next;
        match &stmt.kind {
            StmtKind::Assign { target, value, .. } => self.assign(*target, *value)?,
            StmtKind::Increment(target) => self.step(*target, 1)?,
            StmtKind::Decrement(target) => self.step(*target, -1)?,
            StmtKind::If { condition, body, otherwise, .. } => {
                if self.scalar(*condition)? != 0 {
                    flow = self.stmt(body)?;
                } else if let Some(otherwise) = otherwise {
                    flow = self.stmt(otherwise)?;
                }
            }
            StmtKind::While(repeat) => flow = self.while_loop(None, repeat)?,
            StmtKind::Labelled { label, repeat, .. } => {
                flow = self.while_loop(Some(self.symbol(label)), repeat)?;
            }
            StmtKind::Break(label) => flow = Flow::Break(self.symbol(label)),
            StmtKind::Continue(label) => flow = Flow::Continue(self.symbol(label)),
            StmtKind::Return(None) => flow = Flow::Return(None),
            StmtKind::Return(Some(value)) => flow = Flow::Return(Some(self.scalar(*value)?)),
            StmtKind::Read(targets) => targets.iter().try_for_each(|&target| self.read(target))?,
            StmtKind::Print(values) => values.iter().try_for_each(|&value| self.print(value))?,
            StmtKind::Call(call) => _ = self.call(call)?,
            StmtKind::Block(block) => flow = self.block(block)?,
            _ => return Err(unknown(stmt.span)),
        }
        self.depth -= 1;
        Ok(flow)
    }

    /// A `break` or `continue` for another label is passed on to the loops further out.
    fn while_loop(&mut self, label: Option<SymbolId>, repeat: &While) -> Outcome<Flow> {
        while self.scalar(repeat.condition)? != 0 {
            match self.stmt(&repeat.body)? {
                Flow::Next => {}
                Flow::Continue(target) if Some(target) == label => {}
                Flow::Break(target) if Some(target) == label => break,
                further_out => return Ok(further_out),
            }
        }
        Ok(Flow::Next)
    }

    /// An array variable gets a copy of the value. The length of a parameter is known only now.
    fn assign(&mut self, target: ExprId, value: ExprId) -> Outcome<()> {
        let place = self.place(target)?;
        let new = match self.expr(value)? {
            Value::Array(source) => {
                let copy = source.borrow().clone();
                let length = self.load(&place).into_array().borrow().len();
                if copy.len() != length {
                    let message =
                        format!("{} elements do not fit an array of {length}", copy.len());
                    return Err(error("array-length", &message, self.span(value)));
                }
                Value::array(copy)
            }
            scalar => scalar,
        };
        self.store(place, new);
        Ok(())
    }

    fn step(&mut self, target: ExprId, amount: i32) -> Outcome<()> {
        let place = self.place(target)?;
        let old = self.load(&place).into_scalar();
        self.store(place, Value::Scalar(old.wrapping_add(amount)));
        Ok(())
    }
}

// Expressions.
impl Interpreter<'_> {
    fn expr(&mut self, id: ExprId) -> Outcome<Value> {
        let expr = &self.program.tree[id];
        self.enter(expr.span)?;
        let value = match &expr.kind {
            ExprKind::Name(_) | ExprKind::Index { .. } => {
                let place = self.place(id)?;
                self.load(&place)
            }
            ExprKind::Int(number) => Value::Scalar(*number),
            ExprKind::Char(character) => Value::Scalar(*character as i32),
            ExprKind::Bool(truth) => Value::Scalar(i32::from(*truth)),
            ExprKind::String(text) => Value::array(text.bytes().map(i32::from).collect()),
            ExprKind::Call(call) => Value::Scalar(self.call(call)?.ok_or_else(|| {
                error("no-result", "the method has ended without `return`", expr.span)
            })?),
            ExprKind::Not(operand) => Value::Scalar(i32::from(self.scalar(*operand)? == 0)),
            ExprKind::Cast { to, operand, .. } => Value::Scalar(cast(*to, self.scalar(*operand)?)),
            ExprKind::Binary { .. } => Value::Scalar(self.operations(id)?),
            _ => return Err(unknown(expr.span)),
        };
        self.depth -= 1;
        Ok(value)
    }

    fn scalar(&mut self, id: ExprId) -> Outcome<i32> {
        Ok(self.expr(id)?.into_scalar())
    }

    /// A long sum is deep on its left side, so a loop goes from its first operand to its last.
    fn operations(&mut self, whole: ExprId) -> Outcome<i32> {
        let tree = &self.program.tree;
        let mut so_far = 0;
        for id in tree.left_spine(whole).into_iter().rev() {
            so_far = match tree[id].kind {
                ExprKind::Binary { operator, right, .. } => {
                    self.operate(so_far, operator, right)?
                }
                _ => self.scalar(id)?,
            };
        }
        Ok(so_far)
    }

    /// Both operands are always evaluated, even those of `&&` and `||`. Ints wrap around.
    fn operate(&mut self, left: i32, operator: Operator, operand: ExprId) -> Outcome<i32> {
        let right = self.scalar(operand)?;
        Ok(match operator {
            Operator::Add => left.wrapping_add(right),
            Operator::Subtract => left.wrapping_sub(right),
            Operator::Multiply => left.wrapping_mul(right),
            Operator::Divide if right == 0 => {
                return Err(error("division-by-zero", "the divisor is 0", self.span(operand)));
            }
            Operator::Divide => left.wrapping_div(right),
            Operator::Equal => i32::from(left == right),
            Operator::NotEqual => i32::from(left != right),
            Operator::Less => i32::from(left < right),
            Operator::Greater => i32::from(left > right),
            Operator::LessOrEqual => i32::from(left <= right),
            Operator::GreaterOrEqual => i32::from(left >= right),
            Operator::And => left & right,
            Operator::Or => left | right,
            _ => return Err(unknown(self.span(operand))),
        })
    }

    /// Runs a method in a frame of its own, and gives its result if it returns one.
    fn call(&mut self, call: &Call) -> Outcome<Option<i32>> {
        let method = self.program.method_of(call).expect("each call has its method");
        let mut frame = Frame::new();
        for (param, &arg) in method.params.iter().zip(&call.args) {
            frame.insert(self.symbol(&param.name), self.expr(arg)?);
        }
        let caller = std::mem::replace(&mut self.locals, frame);
        let flow = self.block(&method.body)?;
        self.locals = caller;
        Ok(if let Flow::Return(result) = flow { result } else { None })
    }

    fn enter(&mut self, span: Span) -> Outcome<()> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(error("stack-overflow", "the calls are nested too deeply", span));
        }
        Ok(())
    }

    fn span(&self, id: ExprId) -> Span {
        self.program.tree[id].span
    }
}

// Variables.
impl Interpreter<'_> {
    fn symbol(&self, name: &Name) -> SymbolId {
        self.program.symbol_of(name).expect("each name has its symbol").id
    }

    fn place(&mut self, target: ExprId) -> Outcome<Place> {
        match &self.program.tree[target].kind {
            ExprKind::Name(name) => Ok(Place::Variable(self.symbol(name))),
            ExprKind::Index { array: name, index, .. } => {
                let array = self.load(&Place::Variable(self.symbol(name))).into_array();
                let subscript = self.scalar(*index)?;
                let length = array.borrow().len();
                match usize::try_from(subscript) {
                    Ok(position) if position < length => Ok(Place::Element(array, position)),
                    _ => {
                        let message = format!(
                            "`{}` has the elements 0 to {}, but not {subscript}",
                            name.text(),
                            length - 1
                        );
                        Err(error("out-of-bounds", &message, self.span(*index)))
                    }
                }
            }
            _ => Err(unknown(self.span(target))),
        }
    }

    fn load(&self, place: &Place) -> Value {
        match place {
            Place::Variable(id) => self.locals.get(id).unwrap_or_else(|| &self.fields[id]).clone(),
            Place::Element(array, position) => Value::Scalar(array.borrow()[*position]),
        }
    }

    fn store(&mut self, place: Place, value: Value) {
        match place {
            Place::Variable(id) if self.fields.contains_key(&id) => {
                _ = self.fields.insert(id, value)
            }
            Place::Variable(id) => _ = self.locals.insert(id, value),
            Place::Element(array, position) => array.borrow_mut()[position] = value.into_scalar(),
        }
    }
}

// Input and output.
impl Interpreter<'_> {
    /// Only the type tells whether 1 is printed as `1`, as `true` or as a character.
    fn print(&mut self, id: ExprId) -> Outcome<()> {
        let mut bytes = match (self.expr(id)?, self.program.type_of(id)) {
            (Value::Array(codes), _) => codes.borrow().iter().map(|&code| code as u8).collect(),
            (Value::Scalar(code), Some(ValueType::Scalar(Type::Char))) => vec![code as u8],
            (Value::Scalar(truth), Some(ValueType::Scalar(Type::Bool))) => {
                (truth != 0).to_string().into_bytes()
            }
            (Value::Scalar(number), _) => number.to_string().into_bytes(),
        };
        // The extended dialect has no strings, so its `print` ends the line itself.
        if let Program::Block(_) = self.program.tree.program {
            bytes.push(b'\n');
        }
        self.output.write_all(&bytes).map_err(unwritable)
    }

    fn read(&mut self, target: ExprId) -> Outcome<()> {
        let place = self.place(target)?;
        // The user should see the question before the program waits for the answer.
        self.output.flush().map_err(unwritable)?;
        let value = match self.program.type_of(target) {
            Some(ValueType::Scalar(Type::Char)) => self.next_byte_if(|_| true).map(i32::from),
            _ => self.read_int(),
        };
        let value =
            value.ok_or_else(|| error("no-input", "the input has ended", self.span(target)))?;
        self.store(place, Value::Scalar(value));
        Ok(())
    }

    /// Skips to the next digits, which are negative after `-` or `~`. A number that is too large
    /// becomes the nearest int.
    fn read_int(&mut self) -> Option<i32> {
        let mut sign = 1;
        while let Some(skipped) = self.next_byte_if(|byte| !byte.is_ascii_digit()) {
            sign = if matches!(skipped, b'-' | b'~') { -1 } else { 1 };
        }
        let mut number = None;
        while let Some(digit) = self.next_byte_if(|byte| byte.is_ascii_digit()) {
            let tens = number.unwrap_or(0_i32).saturating_mul(10);
            number = Some(tens.saturating_add(sign * i32::from(digit - b'0')));
        }
        number
    }

    fn next_byte_if(&mut self, is_wanted: fn(u8) -> bool) -> Option<u8> {
        let byte = self.input.fill_buf().ok()?.first().copied().filter(|&byte| is_wanted(byte))?;
        self.input.consume(1);
        Some(byte)
    }
}

/// A char has the seven bits of ASCII, and every number but 0 is true.
fn cast(to: Type, number: i32) -> i32 {
    match to {
        Type::Char => number & 0x7F,
        Type::Bool => i32::from(number != 0),
        _ => number,
    }
}

fn error(code: &'static str, message: &str, span: Span) -> Box<Diagnostic> {
    Diagnostic::error(code, message).with_label(span, "the program stops here").into()
}

/// For the `_` arms. Only a later release of csx-lite, with a new kind of node, can reach them.
fn unknown(span: Span) -> Box<Diagnostic> {
    error("unknown-node", "this interpreter does not know this construct", span)
}

fn unwritable(cause: io::Error) -> Box<Diagnostic> {
    Diagnostic::error("unwritable", format!("the output cannot be written: {cause}")).into()
}

#[cfg(test)]
#[path = "../tests/interpreter/programs.rs"]
mod tests;
