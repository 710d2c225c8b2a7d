// Methods may share a name if their parameters differ.
class overloading {
    int largest(int a, int b) {
        if (a > b) return a; else return b;
    }

    int largest(int a, int b, int c) {
        return largest(largest(a, b), c);
    }

    void main() {
        print(largest(~4, 7, 2), '\n');
    }
}
