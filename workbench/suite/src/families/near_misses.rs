//! *Near misses*: a near miss for each way in which a parser can get one production wrong.
//!
//! Take `Stmt → if ( Expr ) Stmt`, in its shortest program.
//!
//! | The parser                         | So it accepts          |
//! |------------------------------------|------------------------|
//! | takes a symbol as optional         | `if a) b = c;`         |
//! | skips a token without a look       | `if + a) b = c;`       |
//! | takes a token as often as it comes | `if ((a) b = c;`       |
//! | does not notice the end of input   | `{ if (a)`             |

use csx_ll1::Terminal;
use csx_theory::ShortestUse;
use fastrand::Rng;

use super::derived::Sentences;

pub(super) fn all(sentences: &Sentences, seed: u64) -> Vec<String> {
    let terminals = sentences.terminals();
    let mut random = Rng::with_seed(seed);
    let mut misses = Vec::new();
    for ShortestUse { before, parts, after } in sentences.shortest_uses() {
        for (position, part) in parts.iter().enumerate() {
            let left = [before.clone(), parts[..position].concat()].concat();
            let right = [parts[position + 1..].concat(), after.clone()].concat();
            misses.push([left.as_slice(), &right].concat());
            if let &[token] = part.as_slice() {
                let other = other_than(token, &terminals, &mut random);
                misses.push([left.as_slice(), &[other], &right].concat());
                misses.push([left.as_slice(), &[token, token], &right].concat());
            }
        }
        if let Some(first) = parts.first().filter(|_| parts.len() > 3) {
            misses.push([before.as_slice(), first].concat());
        }
    }
    sentences.programs(misses)
}

fn other_than(token: Terminal, terminals: &[Terminal], random: &mut Rng) -> Terminal {
    let others: Vec<_> = terminals.iter().filter(|&&other| other != token).collect();
    // A `usize` would give other numbers on a 32-bit machine.
    *others[random.u32(..others.len() as u32) as usize]
}
