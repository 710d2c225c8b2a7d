// Rule 9: + - * / take ints and chars, and give an int.
class arithmetic {
    void main() {
        char c = 'a';
        bool done;
        c = (char) (c + 1);     // right
        c = c + 1;              // wrong: the sum is an int
        print(done * 2);        // wrong: an operand is a bool
        print("ab" + "cd");     // wrong: the operands are strings
    }
}
