// Rule 4: a scope declares a name once, but methods may share a name.
class overloads {
    void show(int n) { }
    void show(int items[]) { }          // right: an array is another type
    void show(int count) { }            // wrong: only the parameter's name differs
    int show(bool flag) { return 0; }   // wrong: the result type differs
    void main() { }
}
