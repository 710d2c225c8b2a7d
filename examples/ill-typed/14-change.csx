// Rule 14: ++, -- and read change an int or a char.
class change {
    const limit = 10;

    void main() {
        bool done;
        char line[80];
        line[0]++;      // right
        limit--;        // wrong: it is a constant
        done++;         // wrong: it is a bool
        read(line);     // wrong: it is an array
    }
}
