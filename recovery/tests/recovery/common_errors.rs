//! Which repair a mistake gets, where several would parse.

use csx_diagnostics::Applicability::{Guess, Recovery};
use csx_parser::Dialect::{self, Core, Extended};

use crate::{diagnostics, fixed};

/// The dialect, a text, the codes of its diagnostics, and the text with their fixes made.
/// A code has `?` after it if its fix is a guess, and `!` if it is only for recovery.
#[rustfmt::skip]
const CASES: &[(Dialect, &str, &str, &str)] = &[
    (Core, "{ a = b }", "missing-token", "{ a = b; }"),
    (Core, "{a=b}", "missing-token", "{a=b; }"),
    (Core, "{ a = b ) }", "wrong-token?", "{ a = b; }"),
    (Core, "{ a = b c = d; }", "missing-token?", "{ a = b; c = d; }"),
    (Core, "{ a = b\nc = d\ne = f\n}", "missing-token missing-token missing-token", "{ a = b;\nc = d;\ne = f;\n}"),
    (Core, "{ a = b\nfi (c) d = e; }", "missing-token misspelt-keyword?", "{ a = b;\nif (c) d = e; }"),
    (Core, "{ a = b +\n; }", "missing-token?", "{ a = b + name\n; }"),
    (Core, "{ a = b + ;\nc d; }", "missing-token? missing-token?", "{ a = b + name;\nc = d; }"),
    (Core, "{ a = b b; }", "unexpected-token?", "{ a = b ; }"),
    (Core, "{ a = b c; }", "missing-token?", "{ a = b + c; }"),
    (Core, "{ a = b;; }", "unexpected-token", "{ a = b; }"),
    (Core, "{ a = b; };", "unexpected-token", "{ a = b; }"),
    (Core, "{ a = b; } c", "unexpected-token!", "{ a = b; } "),
    (Core, "{ if (a} b = c; }", "wrong-token?", "{ if (a) b = c; }"),
    (Core, "( a = b; }", "wrong-token?", "{ a = b; }"),
    (Core, "x { a = b; }", "unexpected-token!", "{ a = b; }"),
    (Core, "{ (a) b = c; }", "missing-token?", "{ if(a) b = c; }"),
    (Core, "{ if a) b = c; }", "missing-token?", "{ if (a) b = c; }"),
    (Core, "{ a = = b ) ; }", "unexpected-token!", "{ a = name; }"),
    (Core, "{ a = b; ) ) ) ) ) ) c = d; }", "unexpected-token!", "{ a = b; c = d; }"),
    (Core, "{ a = b; ) ) ) ) ) ) }", "unexpected-token!", "{ a = b; }"),
    (Core, "{ a = ) ) ) ) ) { b = c; } d = e; }", "unexpected-token!", "{ a = name; d = e; }"),
    (Core, "{ a = b", "unclosed-delimiter!", "{ a = b; }"),
    (Core, "{ if", "unclosed-delimiter!", "{ if(name) name = name; }"),
    (Core, "{\r\n  a = b; // c\r\n", "unclosed-delimiter", "{\r\n  a = b; // c\r\n}\r\n"),
    (Core, "", "empty-program!", "{ }"),
    (Core, "a = b;", "missing-braces", "{ a = b; }"),
    (Core, "if (a) b = c; // d", "missing-braces", "{ if (a) b = c; } // d"),
    (Core, "a = b", "missing-braces missing-token", "{ a = b; }"),
    (Core, "program p { }", "program-header!", "{ }"),
    (Core, "{ } $", "eof-typed", "{ } "),
    (Core, "{ if (a) then b = c; }", "foreign-keyword", "{ if (a) b = c; }"),
    (Core, "{ if (a) b = c; else if (d) e = f; }", "foreign-keyword!", "{ if (a) b = c; }"),
    (Core, "{ if (a) b = c; elif (d) e = f; }", "foreign-keyword!", "{ if (a) b = c; }"),
    (Core, "{ if a then b = c; }", "foreign-keyword", "{ if (a) b = c; }"),
    (Core, "{ if a + b: c = d; }", "colon", "{ if (a + b) c = d; }"),
    (Core, "{ if (a = b) c = d; }", "assignment-for-comparison!", "{ if (a ) c = d; }"),
    (Core, "{ a := b; }", "foreign-operator", "{ a = b; }"),
    (Core, "{ a--; }", "foreign-operator!", "{ }"),
    (Core, "{ a = -b; }", "unary-minus", "{ a = b - b - b; }"),
    (Core, "{ a = b*c/d; }", "foreign-operator! foreign-operator!", "{ a = b + c + d; }"),
    (Core, "{ if (!a) b = c; }", "foreign-operator!", "{ if (a) b = c; }"),
    (Core, "{ a = b # c; }", "invalid-character!", "{ a = b + c; }"),
    (Core, "{ a = b\u{37E} }", "look-alike", "{ a = b; }"),
    (Core, "{ a = 'b'; }", "quotes!", "{ a = name; }"),
    (Core, "{ a = \"*\"; }", "quotes!", "{ a = name; }"),
    (Core, "{ a = 日本; }", "non-ascii-name!", "{ a = name; }"),
    (Core, "{ a = /* b */ c; }", "foreign-comment", "{ a = // b\n c; }"),
    (Core, "{ if = a; }", "keyword-as-name!", "{ name = a; }"),
    (Core, "{ int a; a = b }", "extended-construct! missing-token", "{ a = b; }"),
    (Core, "{ print(a); a = b }", "extended-construct! missing-token", "{ a = b; }"),
    (Core, "{ if (a == b) a = b }", "extended-construct! missing-token", "{ if (a - b) a = b; }"),
    (Core, "{ int a = b; }", "extended-construct!", "{ a = b; }"),
    (Core, "{ a = b; } c = d; }", "unexpected-token?", "{ a = b; c = d; }"),
    (Core, "{ a = b; } no more, thank you", "unexpected-token!", "{ a = b; } "),
    (Core, "{ a = b; } c = d;", "unexpected-token!", "{ a = b; } "),
    (Core, "{ if (a); b = c; }", "unexpected-token?", "{ if (a) b = c; }"),
    (Core, "{ = a; }", "missing-token?", "{ name = a; }"),
    (Core, "{ a == b; }", "comparison-for-assignment?", "{ a = b; }"),
    (Core, "{ a += b; }", "foreign-operator", "{ a = a + b; }"),
    (Core, "{ a = 1 }", "extended-construct! missing-token", "{ a = name; }"),
    (Core, "{ a = “b”; }", "quotes!", "{ a = name; }"),
    (Core, "{ größe = b; \u{7} }", "non-ascii-name! invalid-character?", "{ name = b; }"),
    (Core, "{\n  # why\n  /* a\n b */\n}", "foreign-comment foreign-comment", "{\n  // why\n  // a\n  // b\n}"),
    (Core, "{ return a; for (;;) b = c; }", "foreign-keyword! foreign-keyword!", "{  }"),
    (Extended, "{ print(9999999999) }", "literal-too-large! missing-token", "{ print(name); }"),
    (Extended, "{ print a; a = (a; }", "missing-parentheses unclosed-delimiter?", "{ print (a); a = (a); }"),
    (Extended, "{\n  a = 1;\n  int a;\n}", "late-declaration", "{\n  int a;\n  a = 1;\n  \n}"),
    (Extended, "a = 1; int a;", "missing-braces! late-declaration!", "{ int a; a = 1; } "),
    (Core, "{ a = else b; }", "missing-token?", "{ a = else + b; }"),
    (Core, "{ iffy (a) b = c; }", "wrong-token!", "{ if (a) b = c; }"),
    (Core, "{ if a + ; }", "missing-parentheses unexpected-token!", "{ if (a) name = name; }"),
    (Core, "{ a = b; == c; }", "unexpected-token!", "{ a = b; }"),
    (Core, "{ a + - b; }", "assignment-target!", "{ }"),
    (Core, "{ x = y; a -= b; }", "foreign-operator", "{ x = y; a = a - b; }"),
    (Core, "{ a = b + - c; }", "unary-minus", "{ a = b - c; }"),
    (Core, "{ a = ) b; }", "unexpected-token?", "{ a = b; }"),
    (Core, "{ a = } b; }", "unexpected-token?", "{ a = b; }"),
    (Core, "{ a = b; } }", "unexpected-token?", "{ a = b; } "),
    (Core, "{ if (a b = c; }", "unclosed-delimiter?", "{ if (a) b = c; }"),
    (Core, "{ a = b\n c; }", "missing-token?", "{ a = b +\n c; }"),
    (Core, "{ a = b + c = d; }", "wrong-token!", "{ a = b + c + d; }"),
    (Core, "{ a = b ( c = d; }", "wrong-token?", "{ a = b; c = d; }"),
    (Core, "{ a = 'b + c'; }", "quotes!", "{ a = name; }"),
    (Core, "{ a = 1é; }", "non-ascii-name!", "{ a = name; }"),
    (Core, "{ a b c d e; f = g; }", "unexpected-token!", "{ a = name; f = g; }"),
    (Core, "{ a = ) ) ) ) ); b c; d = e; }", "unexpected-token! missing-token?", "{ a = name; b = c; d = e; }"),
    (Core, "{ a = ) ) ) ) ) b c d; e = f; }", "unexpected-token!", "{ a = name; e = f; }"),
    (Core, "{ a = b; /* c */} ", "foreign-comment", "{ a = b; // c\n} "),
    (Core, "a = b; c =", "missing-braces unclosed-delimiter!", "{ a = b; c = name; }"),
    (Core, "a = b; if", "missing-braces unclosed-delimiter!", "{ a = b; if(name) name = name; }"),
    (Extended, "{ printline(a); }", "foreign-keyword", "{ print(a); }"),
    (Extended, "{ int a = b = c; }", "wrong-token?", "{ int a; b = c; }"),
    (Extended, "{ { a = 1; b = 2; }", "unclosed-delimiter?", "{ { a = 1; b = 2; } }"),
    (Extended, "{ a = 1;int b;c d; }", "late-declaration missing-token?", "{ int b; a = 1; c = d; }"),
    (Extended, "{a; b = 1; int c; }", "assignment-target! late-declaration", "{ int c; b = 1; }"),
    (Extended, "{\n  {\n    a = 1;\n  }\n  b = 1;\n  {\n    c = 1;\n}\n", "unclosed-delimiter?", "{\n  {\n    a = 1;\n  }\n  b = 1;\n  {\n    c = 1;\n  }\n}\n"),
    (Extended, "{\n  {\n    a = 1;\n  b = 1\n}\n", "unclosed-delimiter? missing-token", "{\n  {\n    a = 1;\n  }\n  b = 1;\n}\n"),
    (Extended, "{\n  {\n    a = 1; /* b\n  */ c = 1;\n  d = 1;\n}\n", "unclosed-delimiter? foreign-comment", "{\n  {\n    a = 1; } // b\n    //\n c = 1;\n  d = 1;\n}\n"),
    (Extended, "{\n  {\n    a = ) ) ) ) ) {\n  ) ) }; b = 1;\n}\n", "unexpected-token! unclosed-delimiter?", "{\n  {\n    a = \n  name; b = 1;\n}\n}\n"),
    (Core, "a = b; Eof", "missing-braces eof-typed", "{ a = b; } "),
    (Core, "{ while (a) { b = c; } }", "foreign-keyword!", "{ }"),
    (Extended, "{ if (a); }", "unexpected-token!", "{ if (a) name = name; }"),
    (Core, "a = b;\n}", "missing-token?", "{ a = b;\n}"),
    (Core, "{ a + b; }", "assignment-target!", "{ }"),
    (Extended, "{ { a = 1;\n; b = 2; }", "unclosed-delimiter?", "{ { a = 1; }\n; b = 2; }"),
    (Core, "{ a = = b + ) c; }", "unexpected-token? unexpected-token?", "{ a = b + c; }"),
    (Core, "{ a = b c ) + d; }", "unexpected-token!", "{ a = b; }"),
    (Extended, "{ int a, 5, b; }", "invalid-character!", "{ int a; }"),
    (Extended, "{ { } x y = 1; }", "unexpected-token!", "{ { } x = 1; }"),
    (Extended, "{\n\t{\n        a = 1;\n    b = 1;\n}", "unclosed-delimiter?", "{\n\t{\n        a = 1;\n\t}\n    b = 1;\n}"),
    (Extended, "{\n {\n  a = 1;\n b = 1; ; c = 1;\n}", "unclosed-delimiter?", "{\n {\n  a = 1;\n b = 1; } ; c = 1;\n}"),
    (Core, "{ a = ) b + ) c; }", "unexpected-token!", "{ a = name; }"),
    (Extended, "{ a = b = c; }", "chained-assignment", "{ b = c; a = b; }"),
    (Extended, "{ a = b +\nc = d; }", "wrong-token?", "{ a = b;\nc = d; }"),
    (Extended, "{ a = - 1; }", "unary-minus", "{ a = 0 - 1; }"),
    (Extended, "{ println(a); }", "foreign-keyword", "{ print(a); }"),
    (Extended, "{ bol a; }", "misspelt-keyword?", "{ bool a; }"),
    (Extended, "{ int a int b; }", "missing-token", "{ int a; int b; }"),
    (Extended, "{ int a, b, c; }", "crowded-declaration", "{ int a; int b; int c; }"),
    (Extended, "{ a = 1; int b; int c; }", "late-declaration late-declaration", "{ int b; int c; a = 1;  }"),
    (Extended, "{ a = 1; int b = 2; }", "crowded-declaration", "{ int b; a = 1; b = 2; }"),
    (Extended, "{ if (a) int b; }", "late-declaration!", "{ if (a) name = name; }"),
    (Extended, "{ a = 1; int b; b = 2; } }", "missing-token?", "{ a = 1; { int b; b = 2; } }"),
    (Extended, "{ if (a) { b = 1; } else { b = 2; } }", "foreign-keyword!", "{ if (a) { b = 1; } }"),
    (Extended, "{ if a == 1 { } }", "missing-parentheses", "{ if (a == 1) { } }"),
    (Extended, "{ print(a; }", "unclosed-delimiter?", "{ print(a); }"),
    (Extended, "{\n if (a) {\n  b = 1; // c\n}\n", "unclosed-delimiter?", "{\n if (a) {\n  b = 1; // c\n }\n}\n"),
    (Extended, "{\n\t{\n\t\ta = 1;\n\tb = 1;\n}", "unclosed-delimiter?", "{\n\t{\n\t\ta = 1;\n\t}\n\tb = 1;\n}"),
    (Extended, "{\n{\na = 1;\nb = 1;\n}", "unclosed-delimiter?", "{\n{\na = 1;\nb = 1;\n}\n}"),
    (Extended, "{\n {\n  a = 1 +\n 2;\n }\n", "unclosed-delimiter?", "{\n {\n  a = 1 +\n 2;\n }\n}\n"),
    (Core, "{ a -= b + c - d; }", "foreign-operator", "{ a = a - b - c + d; }"),
    (Extended, "{ a -= b + c; }", "foreign-operator", "{ a = a - (b + c); }"),
    (Extended, "{ a += b; --a; inc(a); }", "foreign-operator foreign-operator foreign-operator", "{ a = a + b; a = a - 1; a = a + 1; }"),
    (Extended, "{ a *= b + 1; }", "foreign-operator!", "{ }"),
    (Extended, "{ a = -1; if (a == -b) a = b - -1; }", "unary-minus unary-minus unary-minus", "{ a = 0 - 1; if (a == (0 - b)) a = b + 1; }"),
    (Extended, "{ a = +1; }", "unexpected-token?", "{ a = 1; }"),
    (Extended, "{ if (x) a = b = c = 0; }", "chained-assignment", "{ if (x) { c = 0; b = c; a = b; } }"),
    (Core, "{ if (x) a = b = c; }", "chained-assignment!", "{ if (x) b = c; a = b; }"),
    (Extended, "{ int a; bool ok; ok = a = 1; }", "assignment-for-comparison?", "{ int a; bool ok; ok = a == 1; }"),
    (Extended, "{ int a = 1, b, c = a + 2; bool d; }", "crowded-declaration", "{ int a; int b; int c; bool d; a = 1; c = a + 2; }"),
    (Extended, "{\n  int a = 1;\n  int b = 2;\n}", "crowded-declaration crowded-declaration", "{\n  int a;\n  int b;\n  a = 1;\n  b = 2;\n}"),
    (Extended, "{ var a, b: integer; c: boolean; }", "declaration-form", "{ int a; int b; bool c; }"),
    (Extended, "{ var x = 5; let y = x == 1; const int z = 3; }", "foreign-keyword? foreign-keyword? foreign-keyword?", "{ int x; bool y; int z; x = 5; y = x == 1; z = 3; }"),
    (Extended, "{ int a; let a = 1; }", "foreign-keyword", "{ int a; a = 1; }"),
    (Core, "{ let a = b; }", "foreign-keyword", "{ a = b; }"),
    (Extended, "int a;\n{ a = 1; }", "late-declaration", "{ int a;\n a = 1; }"),
    (Extended, "{ while (a) { a++ } a = 1;; --a; }", "foreign-keyword! unexpected-token foreign-operator", "{ a = 1; a = a - 1; }"),
    (Extended, "{ try { a = 1; } catch (E e) { } again:\n a = (int) b; }", "foreign-keyword! colon! foreign-keyword!", "{  \n a = b; }"),
    (Core, "{\na = b\nreturn a; }", "missing-token foreign-keyword!", "{\na = b;\n }"),
    (Extended, "{ int a, b; int c = 1; }", "crowded-declaration crowded-declaration", "{ int a; int b; int c; c = 1; }"),
    (Extended, "{ var a: int, b, c: bool; }", "declaration-form", "{ int a; bool b; bool c; }"),
    (Extended, "{ let a = 1, b = a == 1; }", "foreign-keyword?", "{ int a; bool b; a = 1; b = a == 1; }"),
    (Extended, "{ boolean b; }", "foreign-keyword", "{ bool b; }"),
    (Extended, "{ int a; { print(a); int a = 2; } }", "crowded-declaration?", "{ int a; { int a; print(a); a = 2; } }"),
    (Extended, "{ float x = 1.5; s: string; int *p; }", "foreign-keyword! foreign-keyword! pointer!", "{   }"),
    (Extended, "{ if (a <> b + 1) a = 1; if (a === b) a = 1; if (a is not b) a = 1; }", "foreign-operator foreign-operator foreign-operator", "{ if (a != (b + 1)) a = 1; if (a == b) a = 1; if (a != b) a = 1; }"),
    (Extended, "{ a <- 1; }", "foreign-operator", "{ a = 1; }"),
    (Extended, "{ System.out.println(a); printf(\"%d\\n\", a); cout << a << endl; puts a; }", "foreign-keyword foreign-keyword foreign-keyword foreign-keyword", "{ print(a); print(a); print(a); print(a); }"),
    (Extended, "{ printf(\"a=%d\", a); writeln; print(\"a; b, (c)\"); print(a, b); }", "foreign-keyword! foreign-keyword! quotes! several-values!", "{    }"),
    (Core, "{ console.log(a); }", "foreign-keyword!", "{ }"),
    (Extended, "{ do { a = 1; } while (a != 1); repeat a = 1; until a = 1; }", "foreign-keyword! foreign-keyword!", "{  }"),
    (Extended, "{ for (int i = 0; i < 9; i++) { a = i; } }", "foreign-keyword!", "{ }"),
    (Extended, "{\n  while a < 9:\n    a = 1;\n  for i := 1 to 9 do begin a = i; end;\n}", "foreign-keyword! foreign-keyword!", "{\n  \n    \n  \n}"),
    (Extended, "{ switch (a) { case 1: b = 1; break; } case a of 1: b = 1; end; }", "foreign-keyword! foreign-keyword!", "{  }"),
    (Extended, "{ a = b > c ? b : c; a = b if c else d; }", "conditional-expression! conditional-expression!", "{ a = name; a = name; }"),
    (Extended, "{ a.b = 1; p->x = 1; a = Math.max(a, b * 2); show(a); }", "field! field! call! call!", "{ name = 1; name = 1; a = name; }"),
    (Extended, "{ int v[2]; v[0] = 1; a = v[i + 1] + v[0]; w = [1, 2]; }", "array! array!", "{ a = name + name; }"),
    (Extended, "{ a = 3.14; a = 0xFF; a = 1,000; }", "number-form! number-form! several-values!", "{ a = name; a = name; a = 1; }"),
    (Extended, "{ a, b = b, a; 5 = a; a + b = c; my-total = 1; }", "assignment-target! assignment-target! assignment-target! name-form!", "{    name = 1; }"),
    (Extended, "{ a = b++; }", "foreign-operator!", "{ a = b; }"),
    (Extended, "{ a = b mod c; if (a >= b and not c) a = 1; if (a) || (b) a = 1; }", "foreign-operator! foreign-operator! foreign-operator! foreign-operator! foreign-operator!", "{ a = b + c; if (a - b + c) a = 1; if(name) a = 1; }"),
    (Extended, "{\n  a = n // 2\n  b = n // the half\n}", "foreign-operator! missing-token", "{\n  a = n; // 2\n  b = n; // the half\n}"),
    (Extended, "{ scanf(\"%d\", &a); a = int(input(\"a?\")); a = in.nextInt(); }", "foreign-keyword! foreign-keyword! foreign-keyword!", "{ a = name; a = name; }"),
    (Extended, "{\n  if a == b:\n    a = 1;\n    b = 2;\n  c = 3;\n}", "colon", "{\n  if (a == b) {\n    a = 1;\n    b = 2;\n  }\n  c = 3;\n}"),
    (Extended, "{\n  if a == b then\n    a = 1;\n    b = 2;\n}", "foreign-keyword?", "{\n  if (a == b) {\n    a = 1;\n    b = 2;\n  }\n}"),
    (Core, "{\n  if a:\n    a = b;\n    b = c;\n}", "colon!", "{\n  if (a)\n    a = b;\n    b = c;\n}"),
    (Extended, "{ if (a) begin b = 2 end else begin c = 1; end; }", "foreign-keyword missing-token foreign-keyword!", "{ if (a) { b = 2; } }"),
    (Extended, "{ if (a) print(a) else print(b); }", "foreign-keyword!", "{ if (a) print(a) ; }"),
    (Extended, "{ if (a) b = 1; end if; }", "foreign-keyword!", "{ if (a) b = 1; }"),
    (Extended, "program p;\nvar a: integer;\nbegin\n  { read it in }\n  (* to one *)\n  a = 1;\nend.", "program-header! declaration-form foreign-keyword foreign-comment! foreign-comment!", "\n{ int a;\n\n  \n  \n  a = 1;\n}"),
    (Extended, "{ a = 1; end.", "foreign-keyword?", "{ a = 1; }"),
    (Extended, "{ a = 1, b = 2; a = 1. }", "separator? separator", "{ a = 1; b = 2; a = 1; }"),
    (Extended, "#include <stdio.h>\nint main() {\n  a = 1;\n  return 0;\n}", "foreign-keyword! program-header!", "// include <stdio.h>\n {\n  a = 1;\n  \n}"),
    (Extended, "public class A {\n  public static void main(String[] args) {\n    a = 1;\n  }\n}", "program-header!", "{\n  \n    a = 1;\n  \n}"),
    (Extended, "import math\ndef main():\n  a = 1;\nmain()", "foreign-keyword! program-header!", "\n\n  { a = 1; }\n"),
    (Extended, "def f(a):\n  return a\n\"\"\"Why\"\"\"\n{ }", "call! foreign-comment!", "\n  \n\n{ }"),
    (Extended, "int f(int a) { return a; } { }", "call!", "{ }"),
    (Extended, "int a = 1;\nint b = 2;", "missing-braces! crowded-declaration! crowded-declaration!", "{ int a; int b; a = 1;\n b = 2;\n}"),
    (Extended, "{\n  if (a)\n    b = 1;\n    c = 1;\n  }\n  d = 1;\n}", "missing-token?", "{\n  if (a) {\n    b = 1;\n    c = 1;\n  }\n  d = 1;\n}"),
    (Extended, "{\n  if (a) {\n    if (b) {\n      c = 1;\n  d = 1;\n}", "unclosed-delimiter? unclosed-delimiter?", "{\n  if (a) {\n    if (b) {\n      c = 1;\n    }\n  }\n  d = 1;\n}"),
    (Extended, "{\n  if (a) {\n    c = 1;\n  else {\n    d = 1;\n  }\n}", "unclosed-delimiter? foreign-keyword!", "{\n  if (a) {\n    c = 1;\n  }\n  \n    \n  \n}"),
    (Core, "{ a = (1 + b) - 2; if (a) { b = 3 } }", "extended-construct! extended-construct! extended-construct! missing-token", "{ a = name + b - name; if (a) b = name; }"),
];

#[test]
fn each_mistake_gets_the_likeliest_repair() {
    let mut wrong = Vec::new();
    for &(dialect, text, codes, repaired) in CASES {
        let all = diagnostics(text, dialect);
        let marked = all.iter().map(|error| match error.applicability {
            Some(Guess) => format!("{}?", error.code),
            Some(Recovery) => format!("{}!", error.code),
            _ => error.code.to_owned(),
        });
        let got = (marked.collect::<Vec<_>>().join(" "), fixed(text, &all));
        if (got.0.as_str(), got.1.as_str()) != (codes, repaired) {
            wrong.push(format!(
                "{text:?}\n  should give {:?}\n  but gave    {got:?}",
                (codes, repaired)
            ));
        }
    }
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
}

#[test]
fn each_mistake_is_put_into_words() {
    let mut report = String::new();
    for &(dialect, text, ..) in CASES {
        report += &format!("{text:?}\n");
        for error in diagnostics(text, dialect) {
            let labels = error
                .labels
                .iter()
                .map(|label| format!(" [{:?} {}]", label.span.range(), label.text));
            report += &format!(
                "  {}.{} Help: {}\n",
                error.message,
                labels.collect::<String>(),
                error.help.unwrap()
            );
        }
    }
    insta::assert_snapshot!(report);
}

#[test]
fn the_note_names_who_called_syntax_error() {
    let note = |text| diagnostics(text, Core).remove(0).note.unwrap();
    assert_eq!(
        note("{ + }"),
        "Stmts() called SyntaxError, as `+` is in none of its predict sets:\n  \
         Stmts → Stmt Stmts   on  id if\n  Stmts → λ            on  }"
    );
    assert!(
        note("{ a = b ) }")
            .starts_with("Stmt() called Match for `;`, which called SyntaxError on `)`.")
    );
}

#[test]
fn a_brace_that_a_fix_adds_is_not_what_was_found() {
    assert_eq!(diagnostics("a = b", Core)[1].found.as_ref().unwrap().token, "Eof");
}

#[test]
fn the_balance_of_braces_takes_earlier_repairs_into_account() {
    let rest = "a = b;\n".repeat(200);
    for (start, end) in [("{ a = { b;", "}"), ("a = b;", "")] {
        for (closer, repaired) in [("", "{ x = y; } a"), ("}", "{ x = y; a")] {
            let text = format!("{start} {rest} {{ x = y; ) {rest}{closer}{end}");
            let all = diagnostics(&text, Extended);
            assert!(all.len() == 2 && fixed(&text, &all).contains(repaired), "{start} {closer}");
        }
    }
}

#[test]
fn an_extraneous_brace_is_removed_even_if_the_end_is_far_away() {
    let rest = "a = b;\n".repeat(200);
    let text = format!("{{ {{ = b;\n{rest}}}");
    assert_eq!(fixed(&text, &diagnostics(&text, Extended)), format!("{{ name = b;\n{rest}}}"));
}
