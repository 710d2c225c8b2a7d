//! Grammars as people bring them. Each row has a text, its productions, and what the reader says,
//! where `?` marks a warning. A start symbol that is not the first stands before the productions.

pub(crate) type Readings = &'static [(&'static str, &'static str, &'static str)];

pub(crate) const ALL: [Readings; 10] = [
    ARROWS_AND_LINES,
    PROSE,
    TERMINATORS_AND_BARS,
    EMPTY_STRINGS,
    SPACING,
    EBNF,
    LINTS,
    LATEX,
    MARKDOWN,
    TOOLS,
];

/// Arrows, left sides, and how rules are laid out in lines.
#[rustfmt::skip]
const ARROWS_AND_LINES: Readings = &[
    ("S --> A\nA ⟶ B\nB ::= C\nC : D\nD = E\nE → f", "S: A / A: B / B: C / C: D / D: E / E: f", ""),
    ("s->a|b\n  |c\ns->d\n ->f", "s: a / s: b / s: c / s: d / s: f", ""),
    ("s -> a |\n     b\nt ->\n  id = s", "s: a / s: b / t: id = s", "LikelyStart?"),
    ("s = id = f : g", "s: id = f : g", ""),
    ("s : t\nt -> a", "s: t / t: a", ""),
    ("s −→ a ∣ 𝜖\n  ∣ b", "s: a / s: / s: b", ""),
    ("S ==> a | a b", "S: a / S: a b", ""),
    ("S <- a S\nS <- b", "S: a S / S: b", "Arrow"),
    ("S :- a S\nS :- b", "S: a S / S: b", "Arrow"),
    ("S-aSb|X\nX-c", "S: a S b / S: X / X: c", "Arrow Unspaced"),
    ("if-stmt - if x | y", "if-stmt: if x / if-stmt: y", "Arrow"),
    ("S#A,b\nA#a,A,c,d\nA#f", "S: A b / A: a A c d / A: f", "Arrow Unspaced Commas"),
    ("L I M\nM , I M\nM ~\nI id", "L: I M / M: , I M / M: / I: id", "NoArrows Empty"),
    ("2 2\nS A\na b\nS A A\nS b\nA a", "S: A A / S: b / A: a", "Prose NoArrows"),
    ("s -> a\n     b", "s: a b", "Continuation?"),
    ("s -> 'a'\n     b", "s: a b", ""),
    ("Stmt:\n  id\n  if Expr Stmt\nExpr:\n  id\n  Expr + id", "Stmt: id / Stmt: if Expr Stmt / Expr: id / Expr: Expr + id", "LineAlternatives"),
    ("t:\n  | t + f\n  | f\nf:\n  | id\n  | n", "t: t + f / t: f / f: id / f: n", "LeadingBar"),
    ("list:\n  | list x", "list: / list: list x", ""),
    ("S → aA, A → bA | c.", "S: a A / A: b A / A: c", "Unspaced SeveralRules"),
    ("S → a A A → b", "S: a A / A: b", "SeveralRules"),
    ("a = 'x' b; b = 'y';", "a: x b / b: y", "SeveralRules"),
    ("Type -> Type -> Type | int", "Type: Type -> Type / Type: int", "MayBeArrow?"),
    ("1) <S> -> <if  stmt><S>\n2. ⟨if stmt⟩ -> 'a' a\n(3) | \"|\" 'epsilon'\n4 <S> ->", "S: if stmt S / if stmt: a a / if stmt: | epsilon / S:", ""),
    ("- S → a\n• S → b\nR3: S → c", "S: a / S: b / S: c", ""),
    ("\"S\" : \"a\" \"S\" | ;", "S: a S / S:", "QuotedLeftSide Terminator"),
    ("S -> 'S' a", "S: S a", ""),
    ("<IF> ::= IF c <IF> | x", "IF: IF c IF / IF: x", "Namesake?"),
    ("<EXPR> ::= x + EXPR | y", "EXPR: x + EXPR / EXPR: y", ""),
    ("S -> a S a\u{304} S | c", "S: a S a\u{304} S / S: c", ""),
    ("S -> aSa\u{304}S | c", "S: a S a\u{304} S / S: c", "Unspaced"),
    ("<num> ::= num | <num> < <num> > x", "num: num / num: num < num > x", "Namesake?"),
    ("E -> x E′ E''\nE' -> y\nE″ -> z", "E: x E' E″ / E': y / E″: z", ""),
    ("# A = B\n# B = C\n# C = 'c'", "A: B / B: C / C: c", ""),
    ("S - > a S | b", "S: a S / S: b", ""),
];

/// What stands above, between, beside and below the rules.
#[rustfmt::skip]
const PROSE: Readings = &[
    ("# title\n\ns -> a # b // c\n// d", "s: a # b", ""),
    ("Grammar: my own\ns -> a", "s: a", "Prose"),
    ("3\nNonterminals: S A\nTerminals = { a b }\nStart: S\n\nA -> a\nS -> A b", "[S] A: a / S: A b", "Prose Start"),
    ("G = ({A, S}, {a, b}, P, S)\nA -> a\nS -> A b", "[S] A: a / S: A b", "Prose Start"),
    ("N = { S A }\nS = S\nP = {\n  A -> a\n  S -> A b\n}", "[S] A: a / S: A b", "Prose Start"),
    ("P = {S → aA | b, A → aS}", "S: a A / S: b / A: a S", "Prose Unspaced SeveralRules"),
    ("G[S]: S->aS|b", "S: a S / S: b", "Prose Unspaced"),
    ("A\nS\n2\nA -> a\nS -> A b\nS", "[S] A: a / S: A b", "Prose Start"),
    ("%start s\nt -> a\ns -> t", "[s] t: a / s: t", "Prose Start"),
    ("S -> A\n\nThe tokens\nA -> a\nEND", "S: A / A: a", "Prose"),
    ("S -> A b\nA a | c", "S: A b", "NoRule? BrokenRule?"),
    ("E T R\nR -> + T R | λ\nT -> n", "R: + T R / R: / T: n", "BrokenRule?"),
    ("Terminals: ID\nS -> ID\nID -> a", "S: ID / ID: a", "Prose ListedWithRule?"),
    ("Production\tPredict\nL → { M } Eof\t{\nM → x M\t{ x }\nM → λ\t{ } }", "L: { M } Eof / M: x M / M:", "Prose Column"),
    ("1  S → A    a b\n2  A → a b  a\n3  A → b    b", "S: A / A: a b / A: b", "Column"),
    ("E → T E'  { id }\nE' → ε  { $ }\nT → id  { id }", "E: T E' / E': / T: id", "Column"),
    ("E -> E + n (1)\nE -> n (2)", "E: E + n / E: n", "Column"),
    ("S -> A x  |  a\nA -> B y  |  b\nB -> z  |  c", "S: A x / S: a / A: B y / A: b / B: z / B: c", ""),
    ("S → λ  |  aSb     (1) (2)", "S: / S: a S b", "Unspaced Column"),
    ("S -> A  b\nA -> a", "S: A b / A: a", ""),
    ("E -> E + n  # a sum\n | n -- just one number", "E: E + n / E: n", "Comment"),
    ("T -> T // F | F\nF -> n", "T: T // F / T: F / F: n", "MayBeComment?"),
    ("Op -> / | //", "Op: / / Op: //", ""),
    ("(* a\n   b -> c *)\ns -> a /* d */ | b", "s: a / s: b", "Comment"),
    ("op -> /*|+", "op: /* / op: +", ""),
    ("E → E + T { E.val = E.val + T.val } | T\nT → n", "E: E + T / E: T / T: n", "Actions"),
    ("S -> id #save = n #assign", "S: id = n", "Actions"),
    ("S -> #include n | #define n", "S: #include n / S: #define n", ""),
    ("d -> 0\nn -> d n | d\nf -> n | ( s )\nt -> f\nu -> t\ns -> u ;", "[s] d: 0 / n: d n / n: d / f: n / f: ( s ) / t: f / u: t / s: u ;", "Root?"),
    ("t -> a\ns -> t b", "t: a / s: t b", "LikelyStart?"),
    ("S a A\nA -> b", "A: b", "BrokenRule?"),
    ("S -> a S   (rule 1)\nS -> b   ← the base", "S: a S / S: b", "Comment"),
    ("S -> a S | ε (empty)", "S: a S / S:", "Comment"),
    ("S -> f  ( x , y )", "S: f ( x , y )", ""),
    ("| # | Production | Predict |\n|---|---|---|\n| 1 | S → a S | a |\n| 2 | S → ε | $ |", "S: a S / S:", "Prose"),
    ("S → a S b | c\nS ⇒ a S b ⇒ a c b", "S: a S b / S: c", "BrokenRule?"),
];

/// Signs that close rules or separate alternatives, and the same signs as terminals.
#[rustfmt::skip]
const TERMINATORS_AND_BARS: Readings = &[
    ("Homework 3\r\n\r\nlist : item ;\r\nitem\r\n : ',' x\r\n   y\r\n | %empty\r\n ;", "list: item / item: , x y / item:", "Prose Terminator"),
    ("S -> a S b .\nS -> .", "S: a S b / S:", "Terminator"),
    ("s -> a ;\ns -> b ;", "s: a ; / s: b ;", ""),
    ("s -> a ; | b ;", "s: a ; / s: b ;", ""),
    ("S -> A B ;\nA -> a | ε ;\nB -> b ;", "S: A B / A: a / A: / B: b", "Terminator"),
    ("P -> begin S end ;\nS -> id = n ;", "P: begin S end ; / S: id = n ;", "MayBeTerminator?"),
    ("s : t u ;\nt : a ;\nu : b", "s: t u ; / t: a ; / u: b", "MayBeTerminator?"),
    ("s = t 'x' ;\nt = u\nu = 'a' ;", "s: t x / t: u / u: a", "Terminator MissingTerminator?"),
    ("S -> A b #\nA -> a A #\nA -> #\n##", "S: A b / A: a A / A:", "Terminator"),
    ("S -> A b,\nA -> a", "S: A b / A: a", "Terminator"),
    ("E -> [ E + T | T ]\nT -> [ F ]\nF -> [ id ]", "E: E + T / E: T / T: F / F: id", "Wrapped"),
    ("S → aSb / ab / ∈", "S: a S b / S: a b / S:", "Unspaced Bar Empty"),
    ("S -> aA/b\nA -> c/d", "S: a A / S: b / A: c / A: d", "Unspaced Bar"),
    ("T -> T / F | F\nF -> n", "T: T / F / T: F / F: n", ""),
    ("T -> T / F\nT -> F\nF -> n", "T: T / F / T: F / F: n", ""),
    ("Date -> n / n", "Date: n / n", "MayBeBar?"),
    ("S -> a S || b", "S: a S / S: b", "Bar"),
    ("f -> a || b | c", "f: a || b / f: c", "DoubleBar?"),
    ("E -> E || n | E && n | n", "E: E || n / E: E && n / E: n", ""),
    ("s -> a||b | c", "s: a / s: / s: b / s: c", "DoubleBar?"),
    ("Op -> |\nOp -> +", "Op: | / Op: +", "LoneBar"),
    ("S -> A #\nA -> a A | b #", "S: A # / A: a A / A: b #", ""),
    ("t -> int / float / char", "t: int / t: float / t: char", "Bar"),
    ("A -> a | ...", "A: a / A: ...", "Dots?"),
];

/// The empty string, and terminals that look like it.
#[rustfmt::skip]
const EMPTY_STRINGS: Readings = &[
    ("S -> A B C D\nA -> ϵ\nB -> b | epsilon\nC -> c |\nD -> ''", "S: A B C D / A: / B: b / B: / C: c / C: / D:", ""),
    ("s -> a b c d\na -> lambda\nb -> eps\nc -> %empty\nd -> \"\"", "s: a b c d / a: / b: / c: / d:", ""),
    ("f -> lambda x", "f: x", "NeedlessEmpty?"),
    ("s : 'a' s | /* empty */ ;", "s: a s / s:", "Comment Terminator"),
    ("s -> a | EPSILON", "s: a / s:", "Empty"),
    ("s -> a s | ∈", "s: a s / s:", "Empty"),
    ("S -> aS | Є", "S: a S / S:", "Unspaced Empty"),
    ("s -> a | Empty", "s: a / s:", "Empty"),
    ("<s> -> a | <empty>", "s: a / s:", "Empty"),
    ("S -> aS | (empty)", "S: a S / S:", "Unspaced Empty"),
    ("s -> a | #", "s: a / s:", "Empty"),
    ("s -> a s | ^", "s: a s / s:", "Empty"),
    ("S -> a | ^ | ( L )\nL -> S", "S: a / S: ^ / S: ( L ) / L: S", "MayBeEmpty?"),
    ("Sign -> + | - | #", "Sign: + / Sign: - / Sign:", "Empty"),
    ("Op -> + | & | ^", "Op: + / Op: & / Op: ^", ""),
    ("Rel -> = | # | <", "Rel: = / Rel: # / Rel: <", ""),
    ("Rel -> ⊂ | ∈", "Rel: ⊂ / Rel: ∈", ""),
    ("s -> x ∈ s | ∈", "s: x ∈ s / s: ∈", ""),
    ("s -> a s | e", "s: a s / s: e", "MayBeEmpty?"),
    ("s -> a s | 0", "s: a s / s: 0", "MayBeEmpty?"),
    ("s -> a s | null", "s: a s / s: null", "MayBeEmpty?"),
    ("e\ns -> a s | e", "s: a s / s:", "Prose Empty"),
    ("s -> a s | e | ε", "s: a s / s: e / s:", ""),
    ("s -> e s | e", "s: e s / s: e", ""),
    ("s -> 1 s | 0", "s: 1 s / s: 0", ""),
    ("v -> n v | null | true", "v: n v / v: null / v: true", ""),
    ("l -> b | c | d | e", "l: b / l: c / l: d / l: e", ""),
    ("s -> a s | empty | λ", "s: a s / s: empty / s:", ""),
    ("s -> a s | '#'", "s: a s / s: #", ""),
    ("s -> a s | ??", "s: a s / s: ??", "Garbled?"),
    ("s -> a s | \u{FFFD}", "s: a s / s: \u{FFFD}", "Garbled?"),
    ("A -> a A B C | r\nB -> b | r\nC -> c | r", "A: a A B C / A: r / B: b / B: r / C: c / C: r", "MayBeEmpty?"),
    ("s -> a s | the empty string", "s: a s / s:", "Empty"),
    ("s -> empty string ∣ a s", "s: / s: a s", "Empty"),
    ("P -> _ | id | ( P , P )", "P: _ / P: id / P: ( P , P )", "MayBeEmpty?"),
    ("Op -> + | * | ∈", "Op: + / Op: * / Op: ∈", ""),
];

/// Symbols without spaces.
#[rustfmt::skip]
const SPACING: Readings = &[
    ("S → aSb | ab | if S then S | (id)num | eps", "S: a S b / S: a b / S: if S then S / S: ( id ) num / S:", "Unspaced"),
    ("S->if(S)S|int", "S: if ( S ) S / S: int", "Unspaced"),
    ("S -> aS | loop", "S: a S / S: l o o p", "Unspaced MayBeWord?"),
    ("S -> A_1A2\nA_1 -> a\nA2 -> b", "S: A_1 A2 / A_1: a / A2: b", "Unspaced"),
    ("S -> aB | bS", "S: a B / S: b S", "NoRule? Unspaced"),
    ("S -> AB\nA -> a", "S: AB / A: a", "NoRule? Unreachable?"),
    ("E->E+T|T\nT->ID", "E: E + T / E: T / T: ID", "Split"),
    ("E->E||a|a&&E|a", "E: E || a / E: a && E / E: a", "Unspaced"),
    ("Terminals: a, plus\nS -> SplusS | a", "S: S plus S / S: a", "Prose Unspaced"),
    ("S -> ab | ac", "S: ab / S: ac", "MayBeLetters? MayBeLetters?"),
    ("S -> id | if S", "S: id / S: if S", ""),
    ("Expr -> (Expr) | x; | a-b | id=id", "Expr: ( Expr ) / Expr: x ; / Expr: a-b / Expr: id = id", "Split"),
    ("sum->sum-term|term\nterm->n", "sum: sum - term / sum: term / term: n", "Split"),
    ("s -> foo=bar | System.out | #if", "s: foo=bar / s: System.out / s: #if", "OneTerminal?"),
    ("f : '('f')' | 'n' ;", "f: ( f ) / f: n", "Terminator"),
    ("S -> TE'T'\nT -> a\nE' -> b\nT' -> c", "S: T E' T' / T: a / E': b / T': c", "Unspaced"),
    ("s -> ‘a’ “b” '\\'' '\\' '\\\\' \"'\" `c` `d' ‘(‘", "s: a b ' \\ \\ ' c d (", ""),
    ("s -> \" x", "s: \" x", "LoneQuote?"),
    ("s -> \" t \"\nt -> a", "s:  t  / t: a", "QuotedNonterminal? Unreachable?"),
    ("S->id:=S<=n|n", "S: id := S <= n / S: n", "Unspaced"),
];

/// Operators, classes and ranges.
#[rustfmt::skip]
const EBNF: Readings = &[
    ("S -> { a } ( b ) * [ c ] +", "S: { a } ( b ) * [ c ] +", ""),
    ("s -> 'a'* b+ (c | d)? [f] {g h}", "s: s_1 b s_2 s_3 s_4 s_5 / s_1: a s_1 / s_1: / s_2: b s_2 / s_2: / s_3: c / s_3: d / s_3: / s_4: f / s_4: / s_5: g h s_5 / s_5:", "Ebnf"),
    ("s -> ('a' s_1)+", "s: s_2 s_3 / s_2: a s_1 / s_3: s_2 s_3 / s_3:", "Ebnf"),
    ("s -> 'a'+?", "s: s_1 / s_1: a s_1 / s_1:", "Ebnf"),
    ("f -> ( g ) | 'x'", "f: g / f: x", "Ebnf NeedlessGroup?"),
    ("t -> t + f | 'x'\nf -> y", "t: t + f / t: x / f: y", "Unquoted?"),
    ("op -> '-' | +", "op: - / op: +", "NoOperand?"),
    ("E -> T { + T }\nT -> ( E ) | id", "E: T E_1 / T: ( E ) / T: id / E_1: + T E_1 / E_1:", "EvidentEbnf"),
    ("list -> item { , item }\nitem -> id [ n ]", "list: item list_1 / item: id item_1 / list_1: , item list_1 / list_1: / item_1: n / item_1:", "EvidentEbnf Brackets?"),
    ("prog -> stmt* (end n)?\nstmt -> { x }", "prog: prog_1 prog_2 / stmt: { x } / prog_1: stmt prog_1 / prog_1: / prog_2: end n / prog_2:", "EvidentEbnf Brackets?"),
    ("prog -> stmt*\nstmt -> x", "prog: stmt * / stmt: x", "Split MayBeEbnf?"),
    ("R -> R* | (R) | a", "R: R * / R: ( R ) / R: a", "Unspaced"),
    ("P -> ( | ) | [ P ]", "P: ( / P: ) / P: [ P ]", ""),
    ("(* a list *)\nlist = [ 'x' ], 'x', rest ; (* end *)\nrest = ? any letter ? | ',' ;", "list: list_1 x rest / rest: ? any letter ? / rest: , / list_1: x / list_1:", "Ebnf Commas Terminator Opaque"),
    ("a number = one digit, white space ;\none digit = '1' ;", "a number: one digit white space / one digit: 1", "Commas NoRule? Terminator"),
    ("decl = id\n    [\"=\" n].", "decl: id decl_1 / decl_1: = n / decl_1:", "Ebnf Terminator"),
    ("s = letter - 'x' ;", "s: letter", "Exception? Terminator"),
    ("s = 3 * 'x' ;", "s: s_1 x / s_1: 3 s_1 / s_1:", "MayBeInfix? Ebnf Terminator"),
    ("s ::= 'a' 'b' . 'c'", "s: a b . c", "Unquoted?"),
    ("n ::= [0-2]+ [eE] [+-]", "n: n_1 n_2 n_3 n_4 / n_1: 0 / n_1: 1 / n_1: 2 / n_2: n_1 n_2 / n_2: / n_3: E / n_3: e / n_4: + / n_4: -", "Class EvidentEbnf"),
    ("s ::= 'a' [else-part]", "s: a s_1 / s_1: else-part / s_1:", "Ebnf"),
    ("d ::= '0' ... '2' | '1' 'x'", "d: 0 / d: 1 / d: 2 / d: 1 x", "Class"),
    ("d -> 0 | 1 | ... | 3", "d: 0 / d: 1 / d: 2 / d: 3", "Class"),
    ("d -> a..c | \"x\"-\"z\" | #x41", "d: a / d: b / d: c / d: x / d: y / d: z / d: A", "Class"),
    ("r -> a .. b | 1 | ... | n", "r: a .. b / r: 1 / r: ... / r: n", "Dots?"),
    ("s ::= '\"' [^\"]", "s: \" s_1 / s_1: [#x0-!] / s_1: [#-#x10FFFF]", "Class"),
    ("id -> /[a-z]+/", "id: /[a-z]+/", "Opaque"),
    ("E -> E + T | T\nT -> '(' E ')' | id", "E: E + T / E: T / T: ( E ) / T: id", "Unquoted?"),
    ("d ::= [0-1] | '1'", "d: d_1 / d: 1 / d_1: 0 / d_1: 1", "Class"),
    ("a ::= 'x' [ WFC: Unique ]", "a: x", "Actions"),
];

/// Grammars that are read, but are probably not what was meant.
#[rustfmt::skip]
const LINTS: Readings = &[
    ("s -> a | 'a'", "s: a", "RepeatedProduction?"),
    ("Start -> a Rset NUM\nRest -> b", "Start: a Rset NUM / Rest: b", "NoRule? Unreachable?"),
    ("<a> -> <b> B", "a: b B", "NoRule?"),
    ("s -> t | a\nt -> s n\nn -> λ", "s: t / s: a / t: s n / n:", "Cyclic? Cyclic?"),
    ("s -> a | t\nt -> t b", "s: a / s: t / t: t b", "Unproductive?"),
    ("s -> a $ b", "s: a $ b", "NotEndMarker?"),
    ("s -> ( s ) $ | x", "s: ( s ) / s: x", "NestedEndMarker?"),
];

/// LaTeX, from one macro to a document.
#[rustfmt::skip]
const LATEX: Readings = &[
    ("S -> aSb \\mid \\epsilon", "S: a S b / S:", "Unspaced"),
    ("S -> { S } & | \\varepsilon", "S: { S } & / S:", ""),
    ("$S → aSb ∣ ε$", "S: a S b / S:", "Unspaced"),
    ("\\begin{align*}\nE &\\rightarrow T E^{\\prime} \\\\ % sums\nE' &\\to + T E'\n  \\mid \\epsilon \\\\[2pt]\nT &\\to \\text{flt} \\\\\n &\\mid \\{ E \\} \\tag{3}\n\\end{align*}", "E: T E' / E': + T E' / E': / T: flt / T: { E }", ""),
    ("$S \\to A_1A_2$, $A_1 \\to a$\n\\(A_{2} \\to b\\)", "S: A_1 A_2 / A_1: a / A_2: b", "Unspaced SeveralRules"),
    ("- 1) $\\langle S \\rangle \\to 'b' \\langle S \\rangle$\n- 2) $\\langle S \\rangle \\to \\lambda$", "S: b S / S:", ""),
    ("\\documentclass{article}\n\\begin{document}\nMy answer:\n\n$S \\to a \\oplus S \\mid b$\n\nThat is all.\n\\end{document}", "S: a \\oplus S / S: b", "Prose UnknownMacro?"),
    ("$Stmt \\to do~Stmt~od \\mid x$", "Stmt: do Stmt od / Stmt: x", ""),
    ("s -> '\\to' a", "s: \\to a", ""),
];

/// Code blocks and running text.
#[rustfmt::skip]
const MARKDOWN: Readings = &[
    ("# Title\n\nIt reads: sums.\n\n```\nS -> n R\n```\n\n```sh\nx=1\n```\n\n> ```\n> R -> + n\n> ```", "S: n R / R: + n", ""),
    ("```\nS -> S a | b\n```\nbecomes\n```\nS -> b R\nR -> a R | ε\n```", "S: S a / S: b", "OtherGrammar?"),
    ("```yacc\ns : 'a' { $$ = 1; } ;\n```", "s: a", ""),
    ("```\nmake\n```\n\n- `S -> a S`\n- **S** → *b* \\| c", "S: a S / S: b / S: c", "Prose"),
    ("**S** → a **S** \\| b", "S: a S / S: b", ""),
];

/// yacc, CUP, ANTLR and JFLAP, told by their content.
#[rustfmt::skip]
const TOOLS: Readings = &[
    ("%{\nint depth; /* } */\n%}\n%union { int n; }\n%token <n> NUM\n%left '+'\n%start input\n%%\nsum : sum '+' NUM { puts(\"};\"); c = '}'; }\n | '-' { depth++; } NUM %prec '+' ;\ninput : %empty | input sum[s] ';'\n%%\nint main(void) { ' }", "[input] sum: sum + NUM / sum: - NUM / input: / input: input sum ;", "Precedence?"),
    ("list : | list ID { $$ = $1; }", "list: / list: list ID", ""),
    ("%token LE 300 \"<=\" INT\n%%\ns : LE | \"<=\" INT \"INT\" | error", "s: LE / s: LE INT \"INT\" / s: error", "ErrorToken"),
    ("%%\ns : error ;\nerror : X", "s: error / error: X", ""),
    ("import java_cup.runtime.*;\nparser code {: s = \"::= ;\"; :}\nterminal List<Token> ID, COMMA;\nnon terminal list, more;\nprecedence left COMMA;\nstart with list;\nmore ::= COMMA list:l {: RESULT = l; :} | ;\nlist ::= ID:i more ;", "[list] more: COMMA list / more: / list: ID more", "Precedence?"),
    ("grammar Calls;\noptions { language = Java; }\n@parser::members { int n; }\ncall returns [int v] : name=ID '(' args+=ID*? RP {n++;} # Plain | {ok}? ')' ;\nfile : call EOF ;\nRP : ')' ;\nID : [a-z;\\]]+ ;\nfragment D : '0'..'9' ;\nWS : [ \\t] -> skip ;", "[file] call: ID ( call_1 RP / call: RP / file: call EOF / call_1: ID call_1 / call_1:", "Predicate?"),
    ("grammar G;\ns : (: A) (options { k = 1; } : B) ;", "s: A B", ""),
    ("grammar G;\nimport Other;\ns : ~(A | B) . ;", "s: ~(A|B) .", "Import? Wildcard? Wildcard?"),
    ("<?xml version=\"1.0\"?><structure><type>grammar</type><production><left>S</left><right>&lt;S a</right></production><production><left>S</left><right/></production></structure>", "S: < S   a / S:", ""),
    ("<structure>\r\n<left>S</left><right>a</right></structure>", "S: a", ""),
    ("%token NUM\n%%\ns : NUM | t ;", "s: NUM / s: t", "NoRule?"),
];
