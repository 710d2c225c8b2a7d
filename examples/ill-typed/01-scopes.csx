// Rule 1: the class, each method and each block are scopes.
class scopes {
    int count;

    int twice(int n) {
        int n;               // wrong: the parameter is in this scope too
        bool count;          // right: it hides the field
        return 2 * n;
    }

    void main() {
        { int inner; }
        print(inner);        // wrong: its block has ended
        print(n);            // wrong: it belongs to twice
    }
}
