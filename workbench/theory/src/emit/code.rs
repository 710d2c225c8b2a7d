//! The text of a program: its lines, its string literals, and the template around it.

use super::plan::Plan;

/// How many calls may be pending. At that depth, C still fits the 1 MiB stack of Windows.
const MAX_DEPTH: &str = "10000";

/// Lines of code, each at its own depth.
#[derive(Default)]
pub(super) struct Code(pub(super) String);

impl Code {
    pub(super) fn line(&mut self, depth: usize, text: &str) {
        self.0 += &"    ".repeat(depth);
        self.0 += text;
        self.0.push('\n');
    }
}

/// A string literal as all four languages write it. No symbol holds a control character.
pub(super) fn literal(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""))
}

/// Replaces each `@NAME@` by its value, and leaves out what stands between `@IF_RUN@` and
/// `@END_IF@` if there is no use for the trampoline. It reads only the template, so none of the
/// user's text is taken for a placeholder.
pub(super) fn fill(template: &str, plan: &Plan, values: &[(&str, &str)]) -> String {
    let has_trampoline = plan.procedures.iter().any(|procedure| procedure.returns_next);
    let (mut program, mut is_kept) = (String::new(), true);
    for (index, piece) in template.split('@').enumerate() {
        match piece {
            _ if index % 2 == 0 => program += if is_kept { piece } else { "" },
            "IF_RUN" => is_kept = has_trampoline,
            "END_IF" => is_kept = true,
            "MAX_DEPTH" => program += MAX_DEPTH,
            _ => {
                program += values.iter().find(|(name, _)| *name == piece).expect(piece).1.trim_end()
            }
        }
    }
    program
}
