// The towers of Hanoi: a method that calls itself twice.
class hanoi {
    void move(int discs, char from, char to, char spare) {
        if (discs == 0)
            return;
        move(discs - 1, from, spare, to);
        print(from, " -> ", to, '\n');
        move(discs - 1, spare, to, from);
    }

    void main() {
        move(3, 'A', 'C', 'B');
    }
}
