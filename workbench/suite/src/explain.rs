//! What there is to say about a failing program: where the trees part, which production is
//! concerned, and whether the mistake is a well-known one.

mod classic;
mod difference;
mod productions;

use csx_parser::parse_by_descent;

use crate::judge::{Failing, Fault};
use crate::word::scan;
pub use classic::{Classic, Misreading};
pub use difference::Difference;
pub(crate) use productions::Usage;
use productions::Walk;

/// What the reference can tell about a failure.
#[derive(Clone, Debug, Default)]
pub struct Explanation {
    /// The well-known mistake that gives just this answer.
    pub classic: Option<Classic>,
    /// The first place where a wrong tree differs.
    pub difference: Option<Difference>,
    /// The production concerned, such as `Etail → + Expr`.
    pub production: Option<String>,
    /// The tokens and comments that a smallest program cannot do without, although they are only
    /// another spelling of a plain token or of a space. The scanner is then the likely cause.
    pub spellings: Vec<String>,
}

/// Explains a failure whose expected result is that of the reference.
///
/// If every part of the program is needed for the failure, and the cause lies in its syntax, `usage`
/// tells with which of its productions the subject fails most.
pub(crate) fn explain(failing: &Failing, usage: Option<&Usage>) -> Explanation {
    let Failing { case, failure } = failing;
    let walk = Walk::new(&case.text, case.dialect);
    let mut explanation = Explanation::default();
    let production = match parse_by_descent(&case.text, case.dialect) {
        Ok(tree) if failure.fault == Fault::WrongTree => {
            let output = &failure.answer.output;
            let Some((difference, node)) = difference::first(&case.text, &tree, output) else {
                return explanation;
            };
            explanation.classic = classic::of_tree(case, node, output);
            let is_missing = difference.actual.is_none();
            explanation.difference = Some(difference);
            walk.production_that_adds(node).filter(|_| is_missing).or(walk.production_of(node))
        }
        Err(error) => {
            if failure.fault == Fault::Accepts {
                explanation.classic = classic::of_acceptance(case, error);
            }
            walk.stopped_in()
        }
        Ok(_) => usage.and_then(|usage| usage.weakest(&walk)),
    };
    explanation.production = production.map(|id| walk.show(id));
    if usage.is_some() {
        let unusual = scan(&case.text, case.dialect).into_iter().filter(|word| !word.is_plain());
        explanation.spellings = unusual.map(|word| word.text).collect();
    }
    explanation
}
