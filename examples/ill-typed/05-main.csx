// Rule 5: the last method is void main().
class late {
    void main() { }
    void greet() { print("hello"); }    // wrong: it comes after main
}
