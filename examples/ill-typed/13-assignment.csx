// Rule 13: the target and the value of an assignment.
class assignment {
    const limit = 10;
    char name[3];
    int small[2];
    int large[5];

    void main() {
        name = "Ada";       // right
        limit = 20;         // wrong: it is a constant
        name = "Grace";     // wrong: the string is too long
        large = small;      // wrong: the lengths differ
        large = 0;          // wrong: an int is not an array
    }
}
