// A predictive parser in CSX itself, for the grammar S -> ( S ) S | empty.
class brackets {
    char text[7];
    int at = 0;

    bool match(char expected) {
        if (text[at] != expected)
            return false;
        at++;
        return true;
    }

    bool balanced() {
        if (text[at] == '(')
            return match('(') && balanced() && match(')') && balanced();
        return text[at] == ')' || text[at] == '$';
    }

    void main() {
        text = "(())()$";
        print(balanced() && match('$'), '\n');
    }
}
