// The levels of precedence. Each comment shows how its line groups.
class precedence {
    void main() {
        print(2 + 3 * 4);               // 2 + (3 * 4)
        print(10 - 4 - 3);              // (10 - 4) - 3
        print(1 + 1 == 2);              // (1 + 1) == 2
        print((int) 'a' + 1);           // ((int) 'a') + 1
        print(!true == false);          // (!true) == false
        print(true || false && false);  // (true || false) && false, unlike in Java
    }
}
