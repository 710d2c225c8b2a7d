// Rule 11: a cast takes any scalar.
class casts {
    void main() {
        char word[3];
        print((int) true, (bool) 'a');  // right
        print((int) word);              // wrong: an array is not a scalar
    }
}
