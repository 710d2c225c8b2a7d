// Rule 7: initializers, constants and sizes.
class declarations {
    int digit = '7';            // wrong: a char is not an int
    const greeting = "hello";   // wrong: a string is not a scalar
    int nothing[0];             // wrong: the size is not above 0
    void main() { }
}
