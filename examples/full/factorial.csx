// A recursive method: n! is n times (n - 1)!.
class factorial {
    int fact(int n) {
        if (n <= 1)
            return 1;
        return n * fact(n - 1);
    }

    void main() {
        print("10! = ", fact(10), '\n');
    }
}
