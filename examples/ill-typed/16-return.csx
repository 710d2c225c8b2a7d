// Rule 16: return has a value exactly in a method that is not void.
class results {
    char next(char c) {
        if (c == 'z') return;   // wrong: the value is missing
        return c + 1;           // wrong: the sum is an int
    }

    void main() {
        return 0;               // wrong: the method is void
    }
}
