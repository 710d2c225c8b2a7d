//! The words, signs and expressions of other languages, under the names that patterns use.

#[rustfmt::skip]
const CLASSES: &[(&str, &str)] = &[
    ("Arithmetic", "** * / % ^ << >> × ÷ · mod div"),
    ("Order", "<= >= =< => < > ≤ ≥ in"),
    ("Logical", "&& || & | ∧ ∨ and or xor"),
    ("Not", "! ~ ¬ not"),
    ("Becomes", ":= <- ← ⟵"),
    ("Unequal", "<> !== =/= =! ~= /="),
    ("Same", "=== is"),
    ("BoolType", "bool boolean _Bool"),
    ("OtherType", "float double real char string str std::string long short byte unsigned longint"),
    ("Modifier", "const final static public private"),
    ("Var", "var let auto dim val"),
    ("Input", "read readln scanf scanf_s cin std::cin input raw_input gets getchar Scanner"),
    ("Output", "System.out.println System.out.print System.out.printf System.println \
        Console.WriteLine console.log fmt.Println println printline printf writeln write puts echo"),
    ("Format", r#""%d" "%d\n" "%d%n" "%i" "%i\n""#),
    ("Endl", r#"endl std::endl "\n" '\n'"#),
];

/// Each is a pattern; see `productions/pattern.rs`.
#[rustfmt::skip]
pub(crate) const NONTERMINALS: &[(&str, &str)] = &[
    ("Expr", "Sum Clause*"), ("Clause", "¬End Unequal|Same|Order|Logical|==|!=|= Sum"),
    // In `cout << a << endl`, the value is `a`.
    ("Sum", "Unit Term*"), ("Term", "¬End ¬<< Arithmetic|+|- Unit"),
    ("Unit", "Prefix* (…)|[…]|Operand"), ("Prefix", "Not|+|-"),
    ("Operand", "Name|Number|String|Odd|Cast Suffix*"), ("Cast", "int|bool &("),
    ("Suffix", "¬End (…)|[…]|Dotted|Glued|Step"),
    ("Dotted", "~ . ~ Word|Number"), ("Glued", "~ Name|String"), ("Step", "~ ++|-- End"),
    ("Word", "Name|int|bool"), ("Path", "Word Dotted*"), ("Type", "int|integer|BoolType"),
    ("Typed", ": Type"), ("Given", "=|Becomes Expr"), ("Prose", "Name|Number|if|print|,|."),
    ("Statement", "{…}|begin…end|Indented|Simple"), ("Indented", "¬; End Body"), ("Simple", "Piece* ;|{…}?"),
    ("Handler", "catch|except|finally (…)|Name? :? Statement"), ("Rest", "Piece* ;?"), ("Piece", "¬End Elements|Group"),
    ("Head", "ForHead|Parameters"), ("ForHead", "@for"), ("Parameters", "( Var? Name :|,"),
    ("Elements", "@=|] {…}"), ("Group", "¬{ (…)|[…]|Token"),
];

/// The spellings that a symbol stands for: `Not|-` is `!`, `~`, `¬`, `not` and `-`.
pub(crate) fn spellings(symbol: &str) -> impl Iterator<Item = &str> {
    symbol.split('|').flat_map(|word| {
        CLASSES.iter().find(|class| class.0 == word).map_or(word, |class| class.1).split(' ')
    })
}

/// Whether the text is one of those spellings, in any letter case.
pub(crate) fn is_in_class(text: &str, symbol: &str) -> bool {
    spellings(symbol).any(|spelling| spelling.eq_ignore_ascii_case(text))
}
