//! Whether an answer is right.

use csx_diagnostics::words::clip;

use crate::case::{Case, Expected};
use crate::sexpr;
use crate::subject::{Answer, Ending};

/// How many characters of an answer are kept, beyond the length of the expected tree.
const KEPT: usize = 2000;

/// What must be as the reference has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compare {
    /// The verdict, and the tree of an accepted program.
    Tree,
    /// Only whether the program is accepted.
    Verdict,
}

/// The way in which an answer is wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Fault {
    /// It rejects a right program.
    Rejects,
    /// It accepts a right program, but prints another tree.
    WrongTree,
    /// It accepts a wrong program.
    Accepts,
    /// It dies of a signal.
    Crash,
    /// It takes too long.
    Timeout,
    /// It prints too much.
    Flood,
}

/// A wrong answer.
#[derive(Clone, Debug)]
pub struct Failure {
    /// What is wrong with it.
    pub fault: Fault,
    /// The answer, with long texts cut. A wrong tree is spaced as the reference prints it.
    pub answer: Answer,
}

/// A program with the subject's wrong answer to it.
#[derive(Clone, Debug)]
pub struct Failing {
    /// The program.
    pub case: Case,
    /// The answer.
    pub failure: Failure,
}

/// The failure, if the answer is wrong. An answer that holds one of the `rejections` is a rejection
/// whatever its exit code is.
pub(crate) fn judge(
    expected: &Expected,
    mut answer: Answer,
    compare: Compare,
    rejections: &[String],
) -> Option<Failure> {
    let says = |text: &String| answer.output.contains(text) || answer.errors.contains(text);
    let is_accepted = answer.ending == Ending::Exit(0) && !rejections.iter().any(says);
    let fault = match (answer.ending, expected.tree()) {
        (Ending::Signal(_), _) => Fault::Crash,
        (Ending::Timeout, _) => Fault::Timeout,
        (Ending::Flood, _) => Fault::Flood,
        (Ending::Exit(_), None) if is_accepted => Fault::Accepts,
        (Ending::Exit(_), None) => return None,
        (Ending::Exit(_), Some(_)) if !is_accepted => Fault::Rejects,
        (Ending::Exit(_), Some(_)) if compare == Compare::Verdict => return None,
        (Ending::Exit(_), Some(tree)) if sexpr::texts(tree).eq(sexpr::texts(&answer.output)) => {
            return None;
        }
        (Ending::Exit(_), Some(_)) => Fault::WrongTree,
    };
    if fault == Fault::WrongTree {
        answer.output = sexpr::tidy(&answer.output);
    }
    let tree_length = expected.tree().map_or(0, str::len);
    answer.output = clip(&answer.output, tree_length + KEPT).into_owned();
    answer.errors = keep_both_ends(&answer.errors);
    Some(Failure { fault, answer })
}

/// Java names an exception at the start of its trace, and Python at the end.
fn keep_both_ends(text: &str) -> String {
    match text.char_indices().nth_back(KEPT / 2) {
        Some((tail, _)) if text.chars().count() > KEPT => {
            format!("{}\n{}", clip(text, KEPT / 2), &text[tail..])
        }
        _ => text.to_owned(),
    }
}
