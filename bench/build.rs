//! Generates the LALRPOP parser.

fn main() {
    lalrpop::process_src().expect("the LALRPOP grammar compiles");
}
