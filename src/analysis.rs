//! What [`analyze`](crate::analyze) finds: the type of each expression, and the declaration that each
//! name refers to.
//!
//! A declaration makes a [`Symbol`]. A later phase keeps what it knows of a variable under the `id` of
//! that symbol, and so needs neither scopes nor the rule for letter case:
//!
//! ```
//! use csx_lite::analysis::ValueType;
//! use csx_lite::tree::{ExprKind, Type};
//! use csx_lite::{Dialect, analyze};
//!
//! let program = analyze("{ int n; { bool N; n = 1 == 2; } }", Dialect::Extended)?;
//! assert!(!program.has_errors());
//!
//! let (target, expr) = program.tree.exprs().next().unwrap();
//! assert_eq!(program.type_of(target), Some(ValueType::Scalar(Type::Bool)));
//!
//! let ExprKind::Name(name) = &expr.kind else { panic!("not a name") };
//! assert_eq!(program.symbol_of(name).unwrap().name.text(), "N");
//! # Ok::<(), csx_lite::SyntaxErrors>(())
//! ```
//!
//! This is a whole lint. It reads a file, and warns of each variable that is never used:
//!
//! ```
//! use std::collections::HashSet;
//!
//! use csx_lite::analysis::SymbolKind;
//! use csx_lite::{Diagnostic, Dialect, MessageFormat, Source, analyze};
//!
//! fn main() -> Result<(), Box<dyn std::error::Error>> {
//!     let path = "examples/scopes.lite";
//!     let source = Source::decode(path, std::fs::read(path)?)?;
//!     let program = analyze(source.text(), Dialect::of_source(&source))?;
//!
//!     let used: HashSet<_> = program.uses().map(|(_, symbol)| symbol.id).collect();
//!     for symbol in program.symbols() {
//!         if matches!(symbol.kind, SymbolKind::Variable(_)) && !used.contains(&symbol.id) {
//!             let warning = Diagnostic::warning("unused", "this variable is never used")
//!                 .with_label(symbol.name.span, "it is declared here")
//!                 .with_help("remove the declaration");
//!             eprint!("{}", warning.render(&source, MessageFormat::Human));
//!         }
//!     }
//!     Ok(())
//! }
//! ```
//!
//! A `match` on [`SymbolKind`] or [`ValueType`] needs a `_` arm, [as one on a node does](crate::tree).

pub use csx_sema::{Analysis, Symbol, SymbolId, SymbolKind, ValueType};
