// Rule 10: comparisons, &&, || and ! give a bool.
class comparisons {
    void main() {
        int n;
        char name[3];
        print(n < 'a');             // right
        print(n == true);           // wrong: an int and a bool
        print(name == "Ada");       // wrong: neither is a scalar
        print(n == 1 || 2);         // wrong: 2 is not a bool
        print(!n == 0);             // wrong: ! takes only n
    }
}
