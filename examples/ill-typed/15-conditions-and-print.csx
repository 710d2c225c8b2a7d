// Rule 15: a condition is a bool, and print takes an array only if it holds chars.
class output {
    void main() {
        int left;
        int scores[3];
        char name[3];
        print(name, ": ", left);    // right
        while (left) left--;        // wrong: the condition is an int
        print(scores);              // wrong: it holds ints
    }
}
