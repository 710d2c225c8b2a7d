// Rule 12: a call fits its method.
class calls {
    void fill(char text[], char mark) { }
    int larger(int a, int b) { return a; }
    int larger(int items[]) { return items[0]; }

    void main() {
        char row[3];
        print(fill(row, '-'));      // wrong: a void method gives no value
        larger(1, 2);               // wrong: the result is not used
        fill(row);                  // wrong: an argument is missing
        fill("abc", '-');           // wrong: a string is not an array
        print(larger(1, 'b'));      // wrong: neither method takes a char
    }
}
