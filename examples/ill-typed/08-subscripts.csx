// Rule 8: only an array takes a subscript, which is an int or a char.
class subscripts {
    int counts[128];
    int total;

    void main() {
        counts['a'] = 1;            // right
        total[0] = 1;               // wrong: it is not an array
        counts[total > 0] = 1;      // wrong: the subscript is a bool
    }
}
