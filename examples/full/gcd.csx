// Euclid's algorithm. CSX has no remainder operator, so a method computes it.
class gcd {
    int remainder(int a, int b) {
        return a - a / b * b;
    }

    void main() {
        int a;
        int b;
        read(a, b);
        while (b != 0) {
            int rest = remainder(a, b);
            a = b;
            b = rest;
        }
        print(a, '\n');
    }
}
