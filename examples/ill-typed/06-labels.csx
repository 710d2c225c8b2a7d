// Rule 6: break and continue name a loop around them.
class labels {
    void main() {
        int n;
        scan: while (n < 3) n++;
        while (n > 0) break scan;       // wrong: that loop has ended
        while (n > 0) continue n;       // wrong: a variable is not a label
        scan: while (n > 0) {           // wrong: this block has that label already
            break scan;                 // wrong too, for the same reason
        }
    }
}
