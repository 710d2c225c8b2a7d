// Rule 3: a name is declared before its use.
class order {
    int paid = paid + 1;     // wrong: it is not declared yet
    int owed = price;        // wrong: it is declared later
    int price = 20;

    void report() {
        line();              // wrong: it is declared later
        print(owed - payed); // wrong: it is misspelt
    }

    void line() { print('\n'); }
    void main() { report(); }
}
