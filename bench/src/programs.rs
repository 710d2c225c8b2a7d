//! Seeded programs that look like written ones: indented, with names of mixed length and some
//! comments.

use fastrand::Rng;

const NAMES: [&str; 12] =
    ["a", "b", "i", "n", "x1", "sum", "next", "total", "count", "offset", "balance", "last_value"];

/// A core program of at least this many bytes.
pub fn core(bytes: usize) -> String {
    format!("{{\n{}}}\n", statements(bytes, ""))
}

/// An extended program without errors of names or types.
pub fn extended(bytes: usize) -> String {
    let declarations: String = NAMES.iter().map(|name| format!("    int {name};\n")).collect();
    format!("{{\n{declarations}{}}}\n", statements(bytes, " != 0"))
}

/// A program in full CSX of at least this many bytes, with methods of a few lines.
pub fn full(bytes: usize) -> String {
    let mut random = Rng::with_seed(1);
    let mut text = "class generated {\n    int items[100];\n".to_owned();
    for number in 0.. {
        if text.len() >= bytes {
            break;
        }
        let [limit, step, bound] = [(); 3].map(|()| random.u8(1..100));
        text += &format!(
            "    int method{number}(int count, char mark) {{
        int total = 0;
        scan: while (count < {limit} && !(mark == 'q')) {{
            if (items[count] * {step} > total) total = total + items[count - 1] / 2;
            else break scan;
            count++;
        }}
        print(\"total: \", total, '\\n'); // report it
        return method{number}(total - {bound}, (char) count);
    }}\n"
        );
    }
    text + "    void main() { }\n}\n"
}

/// A core program that lacks fifty of its semicolons, evenly spread.
pub fn damaged(bytes: usize) -> String {
    let program = core(bytes);
    let gap = program.matches(';').count() / 50;
    let pieces = program.split_inclusive(';').enumerate();
    pieces
        .map(|(index, piece)| if index % gap == 0 { piece.trim_end_matches(';') } else { piece })
        .collect()
}

/// A program in full CSX with fifty mistakes of five kinds, evenly spread. One lies in its braces.
pub fn damaged_full(bytes: usize) -> String {
    let mistakes = [
        ("count++;", "count++"),
        ("count++;", "count += 1;"),
        ("[count - 1]", "[-1]"),
        ("break scan", "break"),
    ];
    let program = full(bytes);
    let methods: Vec<&str> = program.split_inclusive("\n    }\n").collect();
    let gap = methods.len() / 50;
    let damage = |(index, method): (usize, &&str)| match (index % gap, index / gap) {
        (0, 0) => method.replacen("        }\n", "", 1),
        (0, number @ 1..50) => method.replacen(mistakes[number % 4].0, mistakes[number % 4].1, 1),
        _ => method.to_string(),
    };
    methods.iter().enumerate().map(damage).collect()
}

/// Tokens and other characters in no order.
pub fn garbage(bytes: usize) -> String {
    let mut random = Rng::with_seed(2);
    std::iter::repeat_with(|| char::from(b"ab if(){}=+-;@ \n"[random.usize(..16)]))
        .take(bytes)
        .collect()
}

fn statements(bytes: usize, comparison: &str) -> String {
    let mut random = Rng::with_seed(1);
    let mut text = String::new();
    while text.len() < bytes {
        text += "    ";
        if random.u8(..20) == 0 {
            text += "// keep the running total up to date\n    ";
        }
        if random.u8(..5) == 0 {
            text += &format!("if ({}{comparison})\n        ", expression(&mut random));
        }
        text += &format!("{} = {};\n", name(&mut random), expression(&mut random));
    }
    text
}

fn expression(random: &mut Rng) -> String {
    let mut text = name(random).to_owned();
    for _ in 0..random.u8(..4) {
        text += if random.bool() { " + " } else { " - " };
        text += name(random);
    }
    text
}

fn name(random: &mut Rng) -> &'static str {
    NAMES[random.usize(..NAMES.len())]
}
